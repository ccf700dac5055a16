#![deny(deprecated)]
use decorum::{builtin::timed, decorate};

decorate!(
    #[with(timed)]
    fn rename() {}

    fn delete<T>(_: T) -> impl Sized where T: Copy {}
);

fn main() {}
