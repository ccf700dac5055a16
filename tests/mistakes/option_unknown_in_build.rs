use decorum::{build, decorator};

decorator! {
    struct repeat { times: usize = 2, separator: &'static str = " " }
}

fn main() {
    build!(repeat(count = 3));
}
