use decorum::{decorate, decorator};

decorator! { struct base; async? call(&self, f, args) { f!(args) } }
decorator! { struct child: base; call(&self, f, args) { f(args) } }

decorate!(child => async fn greet() {});

fn main() {}
