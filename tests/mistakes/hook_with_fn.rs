use decorum::decorator;

decorator! {
    struct pass;
    fn call(&self, f, args) { f(args) }
}

fn main() {}
