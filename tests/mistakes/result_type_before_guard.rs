decorum::decorate!(decorum::Decorum -> u8 if on => fn get(on: bool) -> u8 { 1 });

fn main() {}
