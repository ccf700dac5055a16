use decorum::{decorate, decorator};

decorator! {
    struct again;
    async call<A, R>(&self, mut f: impl AsyncFnMut(A) -> R, args: A) -> R { f(args).await }
}

decorate!(again { &text } =>
    async fn size(text: &str, end: &str) -> usize { str::len(text) + str::len(end) }
);

fn send(_: impl Future + Send) {}

fn spawn(text: String) {
    send(async move { size(&text, &text).await });
}

fn main() {}
