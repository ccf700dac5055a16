use decorum::{builtin::memoize, decorate};

#[derive(Hash, PartialEq, Eq)]
struct Connection;

decorate!(memoize => fn count(_connection: &Connection) -> u8 { 0 });

fn main() {}
