use decorum::{builtin::span_err, decorate};

struct Users;

decorate!(span_err => impl Users {
    fn new() -> Self { Self }
    fn get(&self) -> Result<u8, String> { Ok(1) }
});

fn main() {}
