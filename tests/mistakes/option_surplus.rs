use decorum::{decorate, decorator};

decorator! {
    struct repeat { times: usize = 2, separator: &'static str = " " }
}

decorate!(repeat(3, ", ", true) => fn greet() {});

fn main() {}
