#![deny(deprecated)]
use decorum::{build, builtin, decorate};
use std::sync::LazyLock;

static CACHE: LazyLock<builtin::memoize> = LazyLock::new(|| build!(builtin::memoize));

fn inbox(user: u32) -> impl Future<Output = u32> {
    decorate!(builtin::span, builtin::memoize => async move { user })
}

fn outbox(user: u32) -> impl Future<Output = u32> {
    decorate!(&CACHE => async move { user })
}

fn main() {}
