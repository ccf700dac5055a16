use decorum::{decorate, decorator};

decorator! {
    struct pass;
    call(&self, f, args) { f(args) }
}

decorate!(pass => async fn greet() {});

fn main() {}
