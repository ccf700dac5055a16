use decorum::decorate;

decorate!(decorum::Decorum => const LIMIT: u8 = 1;);

fn main() {}
