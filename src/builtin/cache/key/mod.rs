//! What a call's receiver and arguments must be, to serve as a key.
//!
//! A `call` still borrows what its function does. On a miss it is stored, each argument in the
//! `way` that suits its type. `hashing` lets `remove` find a key by other types than its own,
//! `part` compares one argument at a time, and `family` tells when types can never match.

mod call;
mod family;
mod hashing;
mod part;
mod way;

pub use call::{Call, CallOf, Signature};
pub use family::never_match;
pub use part::{Part, Prefix};

use crate::macros::tuples::for_each_tuple;
use crate::support::checks::admission::admission;
use crate::support::checks::fit::Inner;
use family::Family;
use std::hash::Hash;
use std::string::String;
use std::vec::Vec;
use way::{Argument, ByReference, ByValue, Nested, No, Referent, Way, Yes};

/// A tuple of up to 12 arguments that [`memoize`](super::memoize) can use as a key.
///
/// Each is `Hash + Eq`, and one of:
///
/// | Argument | Stored as | Needs |
/// |---|---|---|
/// | `T` | a clone | `Clone + Send + Sync + 'static` |
/// | `&T`, such as `&str`, `&[u8]` or `&Path` | `to_owned()` | the same of the owned form |
/// | `Option<&T>` | an option of that | the same |
/// | `Cow<T>`, `&&T` | the owned form | the same |
/// | a slice, array or `Vec` of `&T` | a `Vec` of the owned form | the same |
///
/// Nothing is cloned for a hit. `Hints` are those of the call's [`Context`](crate::Context). A
/// decorator that inherits from `memoize` and has a `call` hook of its own passes them on. It takes
/// the last two kinds of argument only if what they borrow is `'static`.
///
/// ```
/// use decorum::builtin::{Key, KeyReceiver, memoize};
/// use decorum::{Context, decorate, decorator};
///
/// decorator! {
///     struct capped: memoize;
///     call<A: Key<H>, H, S: KeyReceiver>(&self, f, args: A, cx: Context<S, H>) -> usize {
///         self.parent.call(f, args, cx).min(3)
///     }
/// }
///
/// decorate!(capped => fn length(text: &str, extra: usize) -> usize { text.len() + extra });
/// assert_eq!(length("four", 1), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`memoize` cannot use the arguments `{Self}` as a key",
    note = "it takes up to 12: mark some `#[skip]`, or give the layer an argument list"
)]
pub trait Key<Hints, InnerHints = ()>: Hash {
    #[doc(hidden)]
    type __Stored: Eq + Send + Sync + 'static;

    #[doc(hidden)]
    fn __store(&self) -> Self::__Stored;

    #[doc(hidden)]
    fn __is(&self, stored: &Self::__Stored) -> bool;

    #[doc(hidden)]
    fn __families() -> Vec<Option<Family>>;

    #[doc(hidden)]
    fn __part(stored: &Self::__Stored, index: usize) -> Option<Part<'_>>;
}

/// A receiver that [`memoize`](super::memoize) can use in a key: none, or a `&self` that meets the
/// needs of a borrowed [`Key`] argument.
///
/// ```
/// use decorum::{builtin::memoize, decorate};
///
/// #[derive(Clone, Hash, PartialEq, Eq)]
/// struct Tax { percent: u32 }
///
/// impl Tax {
///     decorate!(memoize as Self::ON =>
///         fn on(&self, price: u32) -> u32 { price * self.percent / 100 }
///     );
/// }
///
/// let (low, high) = (Tax { percent: 5 }, Tax { percent: 20 });
/// assert_eq!((low.on(200), high.on(200)), (10, 40));
/// assert!(Tax::ON.remove_for(&low, (200_u32,)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`memoize` cannot use this method's receiver in a key",
    label = "only a `&self` that is `Clone + Hash + Eq + Send + Sync` can be",
    note = "if the result does not depend on the receiver, mark it: `#[skip] &self`; or list what \
            it depends on: `memoize {{ id, tenant: self.tenant }}`"
)]
pub trait KeyReceiver: Copy + Hash {
    #[doc(hidden)]
    type __Way: Way<Self>;
}

impl KeyReceiver for () {
    type __Way = ByValue;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Referent> KeyReceiver for &T {
    type __Way = ByReference;
}

/// A tuple of arguments for [`memoize::remove`](super::memoize::remove).
///
/// An integer may have another type than the function's, and a string or a list any form that
/// hashes alike. The integers in a list must have the width of the function's, as in `&[1_u64, 2]`.
///
/// Give integers with a type, `bool`, `char` and `String` as they are, and anything else by
/// reference. An `i32` goes by reference too, so that a literal without a type is a compile error
/// rather than a key that is never found.
///
/// ```
/// use decorum::{builtin::memoize, decorate};
///
/// decorate!(memoize as PAD => fn pad(text: String, fill: Vec<u8>, to: usize) -> usize { to });
///
/// pad("a".into(), vec![0], 8);
/// assert!(PAD.remove(("a", &vec![0_u8], 8_usize)));
/// ```
pub trait Lookup {
    #[doc(hidden)]
    type Hints;
}

#[diagnostic::on_unimplemented(
    message = "`remove` cannot take this `{Self}` by value",
    note = "give an integer its type, as in `10_u64`; pass anything else by reference"
)]
pub trait LookupPart {
    type Hint;
}

impl<T: ?Sized> LookupPart for &T {
    type Hint = Yes;
}

impl<T: ?Sized> LookupPart for Option<&T> {
    type Hint = Yes;
}

macro_rules! looked_up_by_value {
    ($($type:ty)*) => {
        $(impl LookupPart for $type { type Hint = No; })*
    };
}

looked_up_by_value!(u8 u16 u32 u64 u128 usize i8 i16 i64 i128 isize bool char String);

// What each argument is shown to first, for the sake of errors.
admission! {
    KeyArgument, KeyInMember, KeyGate: [Clone + Hash + Eq], patterns: KeyGate,
    message = "`memoize` cannot use `{Self}` in a key: mark the parameter `#[skip]`, or give \
               the layer an argument list without it",
    label = "it must be `Clone + Hash + Eq`",
}

/// The way to keep an argument, by both of its hints.
type WayOf<T, Hint, InnerHint> = <T as Nested<InnerHint>>::Way<<T as Argument<Hint>>::Way>;

/// Implements `Key` for a tuple whose elements go the given ways.
macro_rules! key {
    (
        [$($generic:ident)*] $hints:ty, $inner:ty;
        $($type:ident $index:tt [$($bound:tt)*] $way:ty;)*
    ) => {
        impl<$($type,)* $($generic),*> Key<$hints, $inner> for ($($type,)*)
        where
            $($type: Hash + $($bound)*, $way: Way<$type>,)*
        {
            type __Stored = ($(<$way as Way<$type>>::Stored,)*);

            #[allow(clippy::unused_unit, reason = "the empty tuple")]
            fn __store(&self) -> Self::__Stored {
                ($(<$way>::store(&self.$index),)*)
            }

            #[inline]
            #[allow(unused_variables, reason = "the empty tuple")]
            fn __is(&self, stored: &Self::__Stored) -> bool {
                true $(&& <$way>::is(&self.$index, &stored.$index))*
            }

            #[allow(unused_variables, reason = "the empty tuple")]
            fn __part(stored: &Self::__Stored, index: usize) -> Option<Part<'_>> {
                $(if index == $index {
                    return Some(Part::of::<$type, $way>(&stored.$index));
                })*
                None
            }

            fn __families() -> Vec<Option<Family>> {
                std::vec![$(Family::of::<<$way as Way<$type>>::Stored>()),*]
            }
        }
    };
}

/// Implements `Lookup`, and `Key` with both hints, with the first alone, and with none, as in
/// `Context::default()`.
macro_rules! tuple {
    ($($type:ident $hint:ident $inner:ident $index:tt)*) => {
        key! {
            [Entries $($hint $inner)*] ($($hint,)*), Inner<($($inner,)*), Entries>;
            $($type $index [Argument<$hint> + Nested<$inner>] WayOf<$type, $hint, $inner>;)*
        }
        key! {
            [$($hint)*] ($($hint,)*), ();
            $($type $index [Argument<$hint>] <$type as Argument<$hint>>::Way;)*
        }
        unhinted! { $($type $index)* }

        impl<$($type: LookupPart),*> Lookup for ($($type,)*) {
            type Hints = ($($type::Hint,)*);
        }
    };
}

macro_rules! unhinted {
    () => {};
    ($($type:ident $index:tt)+) => {
        key! { [] (), (); $($type $index [] ByValue;)+ }
    };
}

for_each_tuple!(tuple up to 12);
