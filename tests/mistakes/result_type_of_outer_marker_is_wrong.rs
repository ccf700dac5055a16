use decorum::{decorate, decorator};

decorator! { struct some; call<A, R>(&self, f: impl FnOnce(A) -> R, args: A) -> Option<R> { Some(f(args)) } }

decorate!(some -> String, some -> u8 => fn twice() -> Option<Option<u8>> { 1 });

fn main() {}
