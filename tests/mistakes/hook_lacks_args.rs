use decorum::decorator;

decorator! {
    struct pass;
    call(&self, f) { f(()) }
}

fn main() {}
