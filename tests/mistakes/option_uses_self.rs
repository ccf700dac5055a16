use decorum::{builtin::retry, decorate};

struct Client {
    attempts: usize,
}

impl Client {
    decorate!(retry(attempts = self.attempts) => fn get(&self) -> Result<u8, ()> { Ok(1) });
}

fn main() {}
