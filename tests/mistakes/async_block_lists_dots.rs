#![deny(deprecated)]
use decorum::{builtin::memoize, decorate};

fn inbox(user: u32, page: u8) -> impl Future<Output = u32> {
    decorate!(memoize { page, .. } => async move { user })
}

fn main() {}
