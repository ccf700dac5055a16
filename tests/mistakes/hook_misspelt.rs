use decorum::decorator;

decorator! {
    struct pass;
    cal(&self, f, args) { f(args) }
}

fn main() {}
