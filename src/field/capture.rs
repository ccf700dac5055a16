//! Copies a value into a [`Field`].

use super::{Field, FieldValue};
use std::fmt::{self, Debug, Display, Write};
use std::mem::ManuallyDrop;
use std::string::String;
use std::sync::Arc;

/// Most texts fit, so they are written with one allocation.
const USUAL_LENGTH: usize = 64;

pub enum Captured {
    Empty,
    Bool(bool),
    Signed(i64),
    Unsigned(u64),
    WideSigned(i128),
    WideUnsigned(u128),
    Float(f64),
    String(String),
    /// What `Display` or `Debug` has written.
    Text(String),
    #[cfg(feature = "tracing")]
    Bytes(std::vec::Vec<u8>),
    #[cfg(feature = "tracing")]
    Error(from_tracing::ErrorText),
}

impl Debug for Captured {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value: &dyn Debug = match self {
            Self::Empty => return Ok(()),
            Self::Text(text) => return formatter.write_str(text),
            Self::Bool(value) => value,
            Self::Signed(value) => value,
            Self::Unsigned(value) => value,
            Self::WideSigned(value) => value,
            Self::WideUnsigned(value) => value,
            Self::Float(value) => value,
            Self::String(value) => value,
            #[cfg(feature = "tracing")]
            Self::Bytes(bytes) => return from_tracing::hex(bytes, formatter),
            #[cfg(feature = "tracing")]
            Self::Error(error) => return Display::fmt(error, formatter),
        };
        value.fmt(formatter)
    }
}

impl Captured {
    #[inline]
    pub fn value(&self) -> FieldValue<'_> {
        match self {
            Self::Empty => FieldValue::Empty,
            Self::Bool(value) => FieldValue::Bool(*value),
            Self::Signed(value) => FieldValue::I64(*value),
            Self::Unsigned(value) => FieldValue::U64(*value),
            Self::WideSigned(value) => FieldValue::I128(*value),
            Self::WideUnsigned(value) => FieldValue::U128(*value),
            Self::Float(value) => FieldValue::F64(*value),
            Self::String(text) => FieldValue::Str(text),
            Self::Text(text) => FieldValue::Text(text),
            #[cfg(feature = "tracing")]
            Self::Bytes(bytes) => FieldValue::Bytes(bytes),
            #[cfg(feature = "tracing")]
            Self::Error(error) => FieldValue::Error(error),
        }
    }
}

/// Keeps what has been written if the value's `fmt` fails, as a subscriber does.
#[inline]
fn written(arguments: fmt::Arguments<'_>) -> String {
    let mut text = String::with_capacity(USUAL_LENGTH);
    _ = text.write_fmt(arguments);
    text
}

#[doc(hidden)]
impl Field {
    pub const __UNUSED: Self = Self(MaybeCaptured(None));

    #[inline]
    pub fn __value<T: ?Sized + Capture>(value: &T) -> Self {
        Self(MaybeCaptured::new(move || value.captured()))
    }

    #[inline]
    pub fn __display<T: ?Sized + Display>(value: &T) -> Self {
        Self(MaybeCaptured::new(move || Captured::Text(written(format_args!("{value}")))))
    }

    #[inline]
    pub fn __debug<T: ?Sized + Debug>(value: &T) -> Self {
        Self(MaybeCaptured::new(move || Captured::Text(written(format_args!("{value:?}")))))
    }
}

/// What was captured, if the field is used. It is one pointer, and all but a test for null is out
/// of line, so that a field that is not used costs a call little.
#[derive(Clone)]
pub struct MaybeCaptured(Option<ManuallyDrop<Arc<Captured>>>);

impl MaybeCaptured {
    #[inline]
    fn new(capture: impl FnOnce() -> Captured) -> Self {
        Self(Some(ManuallyDrop::new(out_of_line(move || Arc::new(capture())))))
    }

    #[inline]
    pub fn get(&self) -> Option<&Captured> {
        Some(self.0.as_ref()?)
    }
}

impl Drop for MaybeCaptured {
    #[inline]
    fn drop(&mut self) {
        if let Some(captured) = self.0.take() {
            out_of_line(move || drop(ManuallyDrop::into_inner(captured)));
        }
    }
}

#[cold]
#[inline(never)]
fn out_of_line<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[diagnostic::on_unimplemented(
    message = "a field cannot take `{Self}` as it is",
    label = "this is no number, `bool` or string, nor an `Option` of one",
    note = "write `name = %value` for its `Display` text, or `name = ?value` for its `Debug` text"
)]
pub trait Capture {
    fn captured(&self) -> Captured;
}

/// Without `tracing`, a part of what is a `tracing::Value`.
#[cfg(not(feature = "tracing"))]
mod plain {
    use super::{Capture, Captured};
    use std::string::String;

    macro_rules! values {
        ($($variant:ident as $wide:ty: $($type:ty)*;)*) => {$($(
            impl Capture for $type {
                #[allow(clippy::cast_lossless, reason = "`usize` has no `From`")]
                #[inline]
                fn captured(&self) -> Captured {
                    Captured::$variant(*self as $wide)
                }
            }
        )*)*};
    }

    values! {
        Bool as bool: bool;
        Signed as i64: i8 i16 i32 i64 isize;
        Unsigned as u64: u8 u16 u32 u64 usize;
        WideSigned as i128: i128;
        WideUnsigned as u128: u128;
        Float as f64: f32 f64;
    }

    impl Capture for str {
        #[inline]
        fn captured(&self) -> Captured {
            Captured::String(self.into())
        }
    }

    impl Capture for String {
        #[inline]
        fn captured(&self) -> Captured {
            self.as_str().captured()
        }
    }

    impl<T: Capture> Capture for Option<T> {
        #[inline]
        fn captured(&self) -> Captured {
            self.as_ref().map_or(Captured::Empty, T::captured)
        }
    }

    impl<T: ?Sized + Capture> Capture for &T {
        #[inline]
        fn captured(&self) -> Captured {
            T::captured(self)
        }
    }

    impl<T: ?Sized + Capture> Capture for &mut T {
        #[inline]
        fn captured(&self) -> Captured {
            T::captured(self)
        }
    }
}

#[cfg(feature = "tracing")]
#[path = "from_tracing.rs"]
mod from_tracing;
