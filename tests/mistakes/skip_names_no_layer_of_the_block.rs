use decorum::{builtin::{span, timed}, decorate};

struct Client;

decorate!(span, timed => impl Client {
    #[skip(retry)]
    fn charge(&self) {}
});

fn main() {}
