use decorum::decorator;

decorator! {
    struct pass;
    call(&self, f, args) { f(args) }
    async? call(&self, f, args) { f!(args) }
}

fn main() {}
