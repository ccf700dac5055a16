//! Adds context to an error.
//!
//! This uses anyhow. The list gives a closure, so the message is made only on an error. That closure can
//! take references and other `Copy` values.

use anyhow::{Context as _, Result};
use decorum::{decorate, decorator};

decorator! {
    struct context;
    async? call<M: Copy + FnOnce() -> String, T>(&self, f, (message,): (M,)) -> Result<T> {
        f!((message,)).with_context(message)
    }
}

decorate!(context { message: move || format!("cannot read `{key}`") } =>
    fn setting(key: &str, text: &str) -> Result<u16> { Ok(text.parse()?) }
);

fn main() {
    let error = setting("port", "").unwrap_err();
    assert_eq!(format!("{error:#}"), "cannot read `port`: cannot parse integer from empty string");
}
