use decorum::{builtin::retry, decorate};

struct App {
    policy: retry,
}

decorate!(retry {} in app.policy => fn get(app: App) -> Result<u8, ()> { Ok(1) });

fn main() {}
