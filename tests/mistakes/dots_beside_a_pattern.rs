use decorum::{builtin::memoize, decorate};

decorate!(memoize { .. } => fn area((width, height): (u8, u8)) -> u8 { width * height });

fn main() {}
