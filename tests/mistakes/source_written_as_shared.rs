use decorum::{builtin::memoize, decorate};

struct Client { cache: memoize }

impl Client {
    decorate!((&self.cache) { id } => fn first(&self, id: u8) -> u8 { id });
    decorate!(&self.cache => fn second(&self) -> u8 { 2 });
}

fn main() {}
