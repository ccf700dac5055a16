use core::fmt::{self, Debug};

#[cfg(feature = "std")]
mod capture;

#[cfg(feature = "tracing")]
pub(crate) use capture::Captured;

/// What `name = value`, `%name` or `?name` in a layer's list puts in `args`.
///
/// It holds no borrow, and its `Debug` text is what a log would show. That text is empty for
/// `None`, for `tracing`'s `Empty`, and for a field that its layer has said it does not use.
///
/// ```
/// use decorum::{Field, decorate, decorator};
///
/// decorator! {
///     struct labelled { on: bool = true }
///     uses_fields(&self, _cx) -> bool { self.on }
///     call(&self, f, (label,): (Field,)) -> String { format!("{label:?}:") + &f((label,)) }
/// }
///
/// decorate!(labelled { %id } => fn one(id: u8) -> String { "one".into() });
/// decorate!(labelled(false) { %id } => fn two(id: u8) -> String { "two".into() });
/// assert_eq!([one(1), two(2)], ["1:one", ":two"]);
/// ```
#[derive(Clone)]
pub struct Field(#[cfg(feature = "std")] pub(crate) capture::Held);

#[cfg(not(feature = "std"))]
impl Field {
    #[doc(hidden)]
    pub const __UNUSED: Self = Self();
}

impl Debug for Field {
    #[cfg(feature = "std")]
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.get().map_or(Ok(()), |captured| captured.fmt(formatter))
    }

    #[cfg(not(feature = "std"))]
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}
