use core::error::Error;
use core::fmt::{self, Debug};

#[cfg(feature = "std")]
mod capture;

/// What `name = value`, `%name` or `?name` in a layer's list puts in `args`.
///
/// It holds no borrow. [`value`](Self::value) gives it with its type, and its `Debug` text is what
/// a log would show. That text is empty for `None`, for `tracing`'s `Empty`, and for a field that
/// its layer has said it does not use.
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
pub struct Field(#[cfg(feature = "std")] pub(crate) capture::MaybeCaptured);

impl Field {
    #[cfg(not(feature = "std"))]
    #[doc(hidden)]
    pub const __UNUSED: Self = Self();

    /// The value with its type, so that a logger of any kind can record a number as a number.
    ///
    /// ```
    /// use decorum::{Field, FieldValue, decorate, decorator};
    ///
    /// decorator! {
    ///     struct counted;
    ///     call(&self, _f, (count,): (Field,)) -> Option<u64> {
    ///         if let FieldValue::U64(count) = count.value() { Some(count) } else { None }
    ///     }
    /// }
    ///
    /// decorate!(counted { size = text.len() } => fn typed(text: &str) -> Option<u64> { None });
    /// decorate!(counted { size = %text.len() } => fn shown(text: &str) -> Option<u64> { None });
    /// assert_eq!([typed("abc"), shown("abc")], [Some(3), None]);
    /// ```
    #[inline]
    #[must_use]
    pub fn value(&self) -> FieldValue<'_> {
        #[cfg(feature = "std")]
        if let Some(captured) = self.0.get() {
            return captured.value();
        }
        FieldValue::Empty
    }
}

/// What [`Field::value`] gives. A narrower number is widened, as `tracing` widens it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum FieldValue<'a> {
    /// `None`, `tracing`'s `Empty`, or a field that its layer has said it does not use.
    Empty,
    /// A `bool`.
    Bool(bool),
    /// A signed integer of up to 64 bits.
    I64(i64),
    /// An unsigned integer of up to 64 bits.
    U64(u64),
    /// An `i128`.
    I128(i128),
    /// A `u128`.
    U128(u128),
    /// An `f32` or an `f64`.
    F64(f64),
    /// A string.
    Str(&'a str),
    /// What `Display` has written for `%value`, or `Debug` for `?value`.
    Text(&'a str),
    /// A `&[u8]`. A field takes one only with the feature `tracing`.
    Bytes(&'a [u8]),
    /// The texts of a `&dyn Error` and its sources. A field takes one only with `tracing`.
    Error(&'a (dyn Error + 'static)),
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
