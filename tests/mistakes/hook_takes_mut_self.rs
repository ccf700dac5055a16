use decorum::decorator;

decorator! {
    struct pass;
    call(&mut self, f, args) { f(args) }
}

fn main() {}
