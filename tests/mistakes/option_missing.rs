use decorum::{decorate, decorator};

decorator! {
    struct route { path: &'static str, method: &'static str = "GET" }
}

decorate!(route => fn greet() {});

fn main() {}
