use decorum::{decorate, decorator};

decorator! {
    struct pass;
    async call(&self, f, args) { f(args).await }
}

decorate!(pass => fn greet() {});

fn main() {}
