use decorum::{builtin::retry, decorate};

struct Connection;

decorate!(retry => impl Connection {
    async fn merge(&self, _other: Connection) -> Result<(), ()> { Ok(()) }
});

fn main() {}
