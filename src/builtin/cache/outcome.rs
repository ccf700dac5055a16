//! What `memoize_ok` takes as a function's result.

/// A `Result` or an `Option`.
#[diagnostic::on_unimplemented(
    message = "`memoize_ok` needs a function that returns a `Result` or an `Option`, not `{Self}`",
    note = "`memoize` keeps any result; in a block, `#[skip(memoize_ok)]` on a function takes \
            this layer away"
)]
pub trait Outcome<T, E> {
    fn into_result(self) -> Result<T, E>;

    fn from_result(result: Result<T, E>) -> Self;
}

impl<T, E> Outcome<T, E> for Result<T, E> {
    #[inline]
    fn into_result(self) -> Self {
        self
    }

    #[inline]
    fn from_result(result: Self) -> Self {
        result
    }
}

impl<T> Outcome<T, ()> for Option<T> {
    #[inline]
    fn into_result(self) -> Result<T, ()> {
        self.ok_or(())
    }

    #[inline]
    fn from_result(result: Result<T, ()>) -> Self {
        result.ok()
    }
}
