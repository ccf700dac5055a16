use decorum::{decorate, decorator};

decorator! {
    struct repeat { times: usize = 2, separator: &'static str = " " }
}

decorate!(repeat(time = 3) => fn greet() {});

fn main() {}
