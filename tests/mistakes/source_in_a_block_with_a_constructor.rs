use decorum::{builtin::retry, decorate};

struct Client {
    policy: retry,
}

decorate!(retry in self.policy => impl Client {
    fn new() -> Result<Self, ()> { Ok(Self { policy: retry::default() }) }

    fn get(&self) -> Result<u8, ()> { Ok(1) }
});

fn main() {}
