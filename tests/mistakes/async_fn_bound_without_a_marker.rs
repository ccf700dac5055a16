use decorum::{decorate, decorator};

decorator! {
    struct pass;
    async call<A, R>(&self, f: impl AsyncFnOnce(A) -> R, args: A) -> R { f(args).await }
}

decorate!(pass => async fn size(text: &str) -> usize { text.len() });

fn main() {}
