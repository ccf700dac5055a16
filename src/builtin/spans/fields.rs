//! Turns arguments into the values of a span's fields.

use crate::FieldValue;
use crate::macros::tuples::for_each_tuple;
use crate::support::checks::admission::{Member, admission};
use crate::support::checks::fit::{Inner, Unnamed};
use castaway::cast;
use std::fmt::Debug;
use std::num::{NonZero, Wrapping};
use std::string::String;
use tracing::Value;
use tracing::field::{self, DebugValue};

/// A tuple of up to 32 `Debug` arguments that [`span`](super::span) can record.
///
/// Numbers, `bool` and strings, and references to them, keep their type. Anything else is recorded
/// as its `Debug` text, and a [`Field`](crate::Field) as `tracing` records it. `Hints` are those of
/// the call's [`Context`](crate::Context). A decorator that inherits from `span` and has a `call`
/// hook of its own passes them on, and then needs a pattern's value to be `Debug` too:
///
/// ```
/// use decorum::builtin::{Fields, span};
/// use decorum::{Context, decorate, decorator};
///
/// decorator! {
///     struct measured: span(fields = &["length"]);
///     call<A: Fields<H>, H, S>(&self, f, args: A, cx: Context<S, H>) -> String where S: Copy {
///         let measure = |args| {
///             let text = f(args);
///             tracing::Span::current().record("length", text.len());
///             text
///         };
///         self.parent.call(measure, args, cx)
///     }
/// }
///
/// decorate!(measured => fn greet(name: &str) -> String { format!("Hello, {name}") });
/// assert_eq!(greet("Ada"), "Hello, Ada");
/// ```
#[diagnostic::on_unimplemented(
    message = "`span` cannot record the arguments `{Self}`",
    note = "it takes up to 32 that are `Debug`: mark some `#[skip]`, or give the layer an argument \
            list"
)]
pub trait Fields<Hints, InnerHints = ()> {
    #[doc(hidden)]
    fn __record<R>(&self, with: impl FnOnce(&[Recorded<'_>]) -> R) -> R;

    /// Whether a field was not computed, because the span was not wanted.
    #[doc(hidden)]
    #[inline]
    fn __has_unused(&self) -> bool {
        false
    }
}

pub enum Recorded<'a> {
    Typed(&'a dyn Value),
    Shown(DebugValue<&'a dyn Debug>),
    Copied(FieldValue<'a>),
}

impl<'a> Recorded<'a> {
    pub const EMPTY: Self = Self::Copied(FieldValue::Empty);

    pub fn of(field: &'a crate::Field) -> Self {
        match field.value() {
            FieldValue::Text(_) => Self::Shown(field::debug(field)),
            typed => Self::Copied(typed),
        }
    }

    pub fn as_value(&self) -> &dyn Value {
        match self {
            Self::Typed(value) => *value,
            Self::Shown(shown) => shown,
            Self::Copied(copied) => match copied {
                FieldValue::Empty => &field::Empty,
                FieldValue::Bool(value) => value,
                FieldValue::I64(value) => value,
                FieldValue::U64(value) => value,
                FieldValue::I128(value) => value,
                FieldValue::U128(value) => value,
                FieldValue::F64(value) => value,
                FieldValue::Str(text) | FieldValue::Text(text) => text,
                FieldValue::Bytes(bytes) => bytes,
                FieldValue::Error(error) => error,
            },
        }
    }
}

/// Takes the `&` off an argument; see "Telling borrowed from owned" in `decorator!`.
pub trait Field<Hint>: Debug {
    fn recorded(&self) -> Recorded<'_>;

    #[inline]
    fn is_unused(&self) -> bool {
        false
    }
}

impl Field<i32> for crate::Field {
    fn recorded(&self) -> Recorded<'_> {
        Recorded::of(self)
    }

    #[inline]
    fn is_unused(&self) -> bool {
        self.0.get().is_none()
    }
}

impl<T: Debug> Field<u8> for T {
    #[inline]
    fn recorded(&self) -> Recorded<'_> {
        recorded(self, self)
    }
}

impl<T: ?Sized + Debug> Field<i32> for &T {
    #[inline]
    fn recorded(&self) -> Recorded<'_> {
        recorded::<T>(self, self)
    }
}

impl<T: ?Sized + Debug> Field<i32> for &mut T {
    #[inline]
    fn recorded(&self) -> Recorded<'_> {
        recorded::<T>(self, self)
    }
}

/// Keeps the types that `#[instrument]` keeps. The compiler settles each test.
#[inline]
fn recorded<'a, T: ?Sized>(value: &'a T, shown: &'a dyn Debug) -> Recorded<'a> {
    macro_rules! keep {
        ($($type:ty),*) => {$(
            if let Ok(typed) = cast!(value, &$type) {
                return Recorded::Typed(typed);
            }
        )*};
    }
    macro_rules! keep_integers {
        ($($type:ty)*) => { $(keep!($type, NonZero<$type>, Wrapping<$type>);)* };
    }
    if let Ok(text) = cast!(value, &str) {
        return Recorded::Copied(FieldValue::Str(text));
    }
    keep!(bool, f32, f64, String);
    keep_integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    Recorded::Shown(field::debug(shown))
}

/// An argument, by both of its hints. One that is a pattern gets no field, and so may be anything.
pub trait Argument<Hint, InnerHint> {
    #[inline]
    fn recorded(&self) -> Recorded<'_> {
        Recorded::EMPTY
    }

    #[inline]
    fn is_unused(&self) -> bool {
        false
    }
}

impl<T, Hint, InnerHint> Argument<Hint, Unnamed<InnerHint>> for T {}

/// One impl serves both integers, so that the compiler need not wait to learn which it has.
pub trait Named {}

impl Named for u8 {}

impl Named for i32 {}

impl<T: Field<Hint>, Hint, InnerHint: Named> Argument<Hint, InnerHint> for T {
    #[inline]
    fn recorded(&self) -> Recorded<'_> {
        Field::recorded(self)
    }

    #[inline]
    fn is_unused(&self) -> bool {
        Field::is_unused(self)
    }
}

// What each argument is shown to first, for the sake of errors.
admission! {
    SpanArgument, SpanInMember, SpanGate: [Debug], patterns: Member,
    message = "this decorator shows its arguments, but `{Self}` is not `Debug`: mark the \
               parameter `#[skip]`, or give the layer an argument list without it",
    label = "not `Debug`",
}

/// Implements `Fields` for a tuple whose elements have the given traits.
macro_rules! fields {
    ([$($generic:ident)*] $hints:ty, $inner:ty; $($type:ident $index:tt $trait:path;)*) => {
        #[doc(hidden)]
        impl<$($type: $trait,)* $($generic),*> Fields<$hints, $inner> for ($($type,)*) {
            #[inline]
            fn __record<R>(&self, with: impl FnOnce(&[Recorded<'_>]) -> R) -> R {
                with(&[$(<$type as $trait>::recorded(&self.$index)),*])
            }

            #[inline]
            fn __has_unused(&self) -> bool {
                false $(|| <$type as $trait>::is_unused(&self.$index))*
            }
        }
    };
}

/// Implements it with both hints, with the first alone, and with none.
macro_rules! tuple {
    ($($type:ident $hint:ident $inner:ident $index:tt)*) => {
        fields! {
            [Entries $($hint $inner)*] ($($hint,)*), Inner<($($inner,)*), Entries>;
            $($type $index Argument<$hint, $inner>;)*
        }
        fields! { [$($hint)*] ($($hint,)*), (); $($type $index Field<$hint>;)* }
        unhinted! { $($type)* }
    };
}

/// For `Context::default()`, which has neither hints nor names.
macro_rules! unhinted {
    () => {};
    ($($type:ident)+) => {
        #[doc(hidden)]
        impl<$($type),+> Fields<()> for ($($type,)+) {
            fn __record<R>(&self, with: impl FnOnce(&[Recorded<'_>]) -> R) -> R {
                with(&[])
            }
        }
    };
}

for_each_tuple!(tuple up to 32);
