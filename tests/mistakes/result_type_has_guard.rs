decorum::decorate!(decorum::Decorum if on -> u8 => fn get(on: bool) -> u8 { 1 });

fn main() {}
