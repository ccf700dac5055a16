use decorum::decorator;

#[derive(Default)]
struct Meter;

decorator! {
    impl Meter;
    state { calls: usize = 0 }
}

fn main() {}
