use decorum::{decorate, decorator};

decorator! {
    struct repeat { times: usize = 2, separator: &'static str = " " }
}

decorate!(repeat("three") => fn greet() {});

fn main() {}
