use decorum::{builtin::memoize, decorate};

struct Client { cache: memoize }

impl Client {
    decorate!(memoize {} as Self::A in self.cache => fn first(&self) -> u8 { 1 });
    decorate!(memoize {} in self.cache as Self::B => fn second(&self) -> u8 { 2 });
}

fn main() {}
