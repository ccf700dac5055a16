use decorum::{decorate, decorator};

decorator! { struct staff; call(&self, f, (user,): (&str,)) { f((user,)) } }
decorator! { struct later; async call(&self, f, args) { f(args).await } }

struct Users;

decorate!(staff => impl Users { fn how_many() {} });
decorate!(later => impl Users { fn is_idle() {} });

fn main() {}
