use decorum::{decorate, decorator};

decorator! {
    struct repeat { times: usize = 2, separator: &'static str = " " }
}

decorate!(repeat(times = N) => fn greet<const N: usize>() {});

fn main() {}
