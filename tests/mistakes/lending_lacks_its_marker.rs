use decorum::{decorate, decorator};

decorator! {
    struct trimmed;
    async call<R>(&self, f: impl AsyncFnOnce((&str,)) -> R, (text,): (&str,)) -> R {
        f((&text.replace(' ', ""),)).await
    }
}

decorate!(trimmed { text } => async fn size(text: &str) -> usize { text.len() });

fn main() {}
