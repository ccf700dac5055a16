use decorum::{decorate, decorator};

decorator! {
    struct repeat { times: usize = 2, separator: &'static str = " " }
}

decorate!(repeat(times = "three") => fn greet() {});

fn main() {}
