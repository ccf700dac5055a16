//! Turns a panic into an error.
//!
//! The async hook uses futures-util. `AssertUnwindSafe` is your promise that a panic leaves nothing half
//! changed that will be used again.

use decorum::{decorate, decorator};
use futures_util::FutureExt;
use std::panic::{AssertUnwindSafe, catch_unwind};

decorator! {
    struct contained;
    call<T>(&self, f, args, cx) -> Result<T, String> {
        let result = catch_unwind(AssertUnwindSafe(|| f(args)));
        result.unwrap_or_else(|_| Err(format!("{} panicked", cx.function().name())))
    }
    async call<T>(&self, f, args, cx) -> Result<T, String> {
        let result = AssertUnwindSafe(async { f(args).await }).catch_unwind().await;
        result.unwrap_or_else(|_| Err(format!("{} panicked", cx.function().name())))
    }
}

decorate!(contained =>
    fn first(all: &[u8]) -> Result<u8, String> { Ok(all[0]) }
    async fn share(n: u8) -> Result<u8, String> { Ok(100 / n) }
);

#[tokio::main]
async fn main() {
    assert_eq!(first(&[]), Err("first panicked".to_owned()));
    assert_eq!(share(0).await, Err("share panicked".to_owned()));
}
