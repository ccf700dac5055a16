use decorum::{decorate, decorator};

decorator! {
    struct some;
    async call<A, Run: Future>(&self, f: impl FnOnce(A) -> Run, args: A) -> Option<Run::Output> {
        Some(f(args).await)
    }
}

decorate!(some => async fn one() -> Option<u8> { 1 });

fn main() {}
