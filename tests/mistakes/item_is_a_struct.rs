use decorum::decorate;

decorate!(decorum::Decorum => struct Point { x: u8 });

fn main() {}
