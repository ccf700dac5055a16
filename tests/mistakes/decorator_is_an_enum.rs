use decorum::decorator;

decorator! {
    enum pass {}
}

fn main() {}
