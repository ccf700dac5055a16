use decorum::{builtin::memoize, decorate};

struct Database;

impl Database {
    decorate!(memoize => fn count(&self) -> u8 { 0 });
}

fn main() {}
