use decorum::decorator;

decorator! {
    struct pass;
    init(&mut self) {}
    init(&mut self) {}
}

fn main() {}
