use decorum::builtin::{memoize, retry, span};
use decorum::decorate;

struct Connection;

decorate!(retry => fn close(_n: u8, _connection: Connection) -> Result<(), ()> { Ok(()) });

decorate!(span => fn show(_n: u8, _connection: &Connection) {});

decorate!(memoize => async fn count(_n: u8, _connection: Connection) {});

fn main() {}
