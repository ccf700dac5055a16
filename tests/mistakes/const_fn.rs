use decorum::decorate;

decorate!(decorum::Decorum => pub const fn one() -> u8 { 1 });

fn main() {}
