use decorum::{builtin::memoize, decorate};

struct App {
    cache: memoize,
}

decorate!((&app.cache) {} => fn get(app: &App) -> u8 { 1 });

fn main() {}
