use decorum::{builtin::retry, decorate};

struct Client { policy: retry }

impl Client {
    decorate!(retry in self.policy => fn send(&mut self) -> Result<(), ()> { Ok(()) });
}

fn main() {}
