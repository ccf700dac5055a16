use decorum::{decorate, decorator};

struct Connection;

decorator! {
    struct twice;
    call<A: Clone>(&self, mut f, args: A) { f(args.clone()); f(args) }
}

decorate!(twice => fn close(_connection: Connection) {});

fn main() {}
