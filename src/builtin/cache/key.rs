//! How a call's receiver and arguments are hashed, compared and kept.

use std::borrow::{Borrow, ToOwned};
use std::hash::Hash;
use std::string::String;

/// A tuple of up to 12 arguments that [`memoize`](super::memoize) can use as a key.
///
/// Each is `Hash + Eq`, and one of:
///
/// | Argument | Kept as | Needs |
/// |---|---|---|
/// | `T` | a clone | `Clone + Send + Sync + 'static` |
/// | `&T`, such as `&str`, `&[u8]` or `&Path` | `to_owned()` | the same of the owned form |
/// | `Option<&T>` | an option of that | the same |
///
/// Nothing is cloned for a hit. `Hints` are those of the call's [`Context`](crate::Context). A
/// decorator that inherits from `memoize` passes them on:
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
    note = "it takes up to 12; mark those that the result does not depend on `#[skip]`"
)]
pub trait Key<Hints>: Hash {
    #[doc(hidden)]
    type __Kept: Eq + Send + Sync + 'static;

    #[doc(hidden)]
    fn __keep(&self) -> Self::__Kept;

    #[doc(hidden)]
    fn __is(&self, kept: &Self::__Kept) -> bool;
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
    note = "if the result does not depend on the receiver, mark it: `#[skip] &mut self`"
)]
pub trait KeyReceiver: Copy + Hash {
    #[doc(hidden)]
    type __Way: Way<Self>;
}

impl KeyReceiver for () {
    type __Way = ByValue;
}

#[diagnostic::do_not_recommend]
impl<T> KeyReceiver for &T
where
    T: ?Sized + Hash + Eq + ToOwned<Owned: Eq + Send + Sync + 'static>,
{
    type __Way = ByReference;
}

/// A tuple of arguments for [`memoize::remove`](super::memoize::remove).
///
/// Give integers with their type, `bool`, `char` and `String` as they are, and anything else by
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
    type Hint = Borrowed;
}

impl<T: ?Sized> LookupPart for Option<&T> {
    type Hint = Borrowed;
}

macro_rules! looked_up_by_value {
    ($($type:ty)*) => {
        $(impl LookupPart for $type { type Hint = Owned; })*
    };
}

looked_up_by_value!(u8 u16 u32 u64 u128 usize i8 i16 i64 i128 isize bool char String);

// See "Telling borrowed from owned" in `decorator!`.
type Owned = u8;
type Borrowed = i32;

/// Picks the way to keep an argument. It has no bounds, so that a reference that cannot be kept is
/// an error about that, and is not taken for an owned value.
pub trait Argument<Hint> {
    type Way;
}

impl<T> Argument<Owned> for T {
    type Way = ByValue;
}

impl<T: ?Sized> Argument<Borrowed> for &T {
    type Way = ByReference;
}

impl<T: ?Sized> Argument<Borrowed> for Option<&T> {
    type Way = ByReference;
}

#[diagnostic::on_unimplemented(
    message = "`memoize` cannot keep an argument of type `{T}` in a key",
    label = "it must be `Clone + Hash + Eq + Send + Sync`, or a reference to what is",
    note = "if the result does not depend on it, mark it `#[skip]`"
)]
pub trait Way<T> {
    type Kept: Eq + Send + Sync + 'static;

    fn keep(value: &T) -> Self::Kept;

    fn is(value: &T, kept: &Self::Kept) -> bool;
}

pub struct ByValue;

pub struct ByReference;

#[diagnostic::do_not_recommend]
impl<T: Clone + Eq + Send + Sync + 'static> Way<T> for ByValue {
    type Kept = T;

    fn keep(value: &T) -> T {
        value.clone()
    }

    #[inline]
    fn is(value: &T, kept: &T) -> bool {
        value == kept
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Eq + ToOwned<Owned: Eq + Send + Sync + 'static>> Way<&T> for ByReference {
    type Kept = T::Owned;

    fn keep(value: &&T) -> T::Owned {
        T::to_owned(value)
    }

    #[inline]
    fn is(value: &&T, kept: &T::Owned) -> bool {
        *value == kept.borrow()
    }
}

#[diagnostic::do_not_recommend]
#[allow(clippy::ref_option_ref, reason = "the trait's signature")]
impl<T: ?Sized + Eq + ToOwned<Owned: Eq + Send + Sync + 'static>> Way<Option<&T>> for ByReference {
    type Kept = Option<T::Owned>;

    fn keep(value: &Option<&T>) -> Self::Kept {
        value.map(T::to_owned)
    }

    #[inline]
    fn is(value: &Option<&T>, kept: &Self::Kept) -> bool {
        *value == kept.as_ref().map(Borrow::borrow)
    }
}

/// Implements `Key` and `Lookup` for a tuple.
macro_rules! tuple {
    ($($index:tt $type:ident $hint:ident)*) => {
        impl<$($type, $hint),*> Key<($($hint,)*)> for ($($type,)*)
        where
            $($type: Hash + Argument<$hint, Way: Way<$type>>,)*
        {
            type __Kept = ($(<$type::Way as Way<$type>>::Kept,)*);

            #[allow(clippy::unused_unit, reason = "the empty tuple")]
            fn __keep(&self) -> Self::__Kept {
                ($($type::Way::keep(&self.$index),)*)
            }

            #[inline]
            #[allow(unused_variables, reason = "the empty tuple")]
            fn __is(&self, kept: &Self::__Kept) -> bool {
                true $(&& $type::Way::is(&self.$index, &kept.$index))*
            }
        }

        impl<$($type: LookupPart),*> Lookup for ($($type,)*) {
            type Hints = ($($type::Hint,)*);
        }
    };
}

/// The same for each tuple up to the given one, and for `Context::default()`, which has no hints.
macro_rules! tuples {
    ($done:tt) => {};
    ([$($index:tt $type:tt $hint:tt)*] $i:tt $t:tt $h:tt $($rest:tt)*) => {
        tuple!($($index $type $hint)* $i $t $h);

        impl<$($type,)* $t> Key<()> for ($($type,)* $t,)
        where
            Self: Hash + Clone + Eq + Send + Sync + 'static,
        {
            type __Kept = Self;

            fn __keep(&self) -> Self {
                self.clone()
            }

            fn __is(&self, kept: &Self) -> bool {
                self == kept
            }
        }

        tuples!([$($index $type $hint)* $i $t $h] $($rest)*);
    };
}

tuple!();
tuples!([] 0 A HA 1 B HB 2 C HC 3 D HD 4 E HE 5 F HF 6 G HG 7 H HH 8 I HI 9 J HJ 10 K HK 11 L HL);
