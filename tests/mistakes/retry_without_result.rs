use decorum::{builtin::retry, decorate};

decorate!(retry => fn one() -> u8 { 1 });

fn main() {}
