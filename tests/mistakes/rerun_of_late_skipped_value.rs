use decorum::{decorate, decorator};

decorator! {
    struct twice;
    call<A: Clone>(&self, mut f, args: A) { f(args.clone()); f(args) }
}

decorate!(twice => fn show(text: String, #[skip] prefix: String) { println!("{prefix}{text}") });

fn main() {}
