use decorum::{builtin::retry, decorate};

struct Client { policy: retry }

impl Client {
    decorate!(retry(attempts = 2) in self.policy => fn send(&self) -> Result<(), ()> { Ok(()) });
}

fn main() {}
