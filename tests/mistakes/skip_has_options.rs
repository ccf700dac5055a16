use decorum::{builtin::retry, decorate};

struct Client;

decorate!(retry(5) => impl Client {
    #[skip(retry(5))]
    fn charge(&self) -> Result<(), ()> { Ok(()) }
});

fn main() {}
