use decorum::decorator;

decorator! {
    struct count;
    state { calls: usize }
}

fn main() {}
