use decorum::{builtin::memoize, decorate};

struct Counter(u8);

impl Counter {
    decorate!(memoize => fn next(&mut self) -> u8 { self.0 });
}

fn main() {}
