use decorum::{decorate, decorator};

decorator! {
    struct twice;
    call(&self, mut f, (): ()) { f(()); f(()) }
}

struct Letter(String);

impl Letter {
    decorate!(twice => fn send(self) -> String { self.0 });
}

fn main() {}
