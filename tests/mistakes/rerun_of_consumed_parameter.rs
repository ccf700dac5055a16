use decorum::{decorate, decorator};

decorator! {
    struct twice;
    call<A: Clone>(&self, mut f, args: A) { f(args.clone()); f(args) }
}

decorate!(twice => fn join(text: &str, #[skip] prefix: String) -> String { prefix + text });

fn main() {}
