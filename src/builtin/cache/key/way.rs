//! How one argument is compared and stored, and how the hints choose among the ways.

use crate::support::checks::fit::Unnamed;
use std::borrow::{Borrow, Cow, ToOwned};
use std::hash::{Hash, Hasher};
use std::vec::Vec;

// See "Telling borrowed from owned" in `decorator!`. Each argument has two hints: whether it is a
// reference, and whether it has a borrow further in.
pub type No = u8;
pub type Yes = i32;

/// Picks a way by the first hint. It has no bounds, so that a reference that cannot be kept is an
/// error about that, and is not taken for an owned value.
pub trait Argument<Hint> {
    type Way;
}

impl<T> Argument<No> for T {
    type Way = ByValue;
}

impl<T: ?Sized> Argument<Yes> for &T {
    type Way = ByReference;
}

impl<T: ?Sized> Argument<Yes> for Option<&T> {
    type Way = ByReference;
}

/// Overrules that by the second.
pub trait Nested<Hint> {
    type Way<Otherwise>;
}

impl<T> Nested<No> for T {
    type Way<Otherwise> = Otherwise;
}

impl<T: Nested<Hint>, Hint> Nested<Unnamed<Hint>> for T {
    type Way<Otherwise> = T::Way<Otherwise>;
}

#[diagnostic::on_unimplemented(
    message = "`memoize` cannot keep an argument of type `{T}` in a key: mark the parameter \
               `#[skip]`, or give the layer an argument list without it",
    label = "it must be `Clone + Hash + Eq + Send + Sync`, or a reference to what is"
)]
pub trait Way<T> {
    type Stored: Eq + Send + Sync + 'static;

    fn store(value: &T) -> Self::Stored;

    fn is(value: &T, stored: &Self::Stored) -> bool;

    /// Hashes what is stored as the argument itself would hash.
    fn hash(stored: &Self::Stored, hasher: &mut impl Hasher);
}

pub struct ByValue;

pub struct ByReference;

pub struct Inward;

/// What can be borrowed in a key.
pub trait Referent: Hash + Eq + ToOwned<Owned: Eq + Send + Sync + 'static> {}

impl<T: ?Sized + Hash + Eq + ToOwned<Owned: Eq + Send + Sync + 'static>> Referent for T {}

#[diagnostic::do_not_recommend]
impl<T: Clone + Hash + Eq + Send + Sync + 'static> Way<T> for ByValue {
    type Stored = T;

    fn store(value: &T) -> T {
        value.clone()
    }

    #[inline]
    fn is(value: &T, stored: &T) -> bool {
        value == stored
    }

    fn hash(stored: &T, hasher: &mut impl Hasher) {
        stored.hash(hasher);
    }
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Referent> Way<&T> for ByReference {
    type Stored = T::Owned;

    fn store(value: &&T) -> T::Owned {
        T::to_owned(value)
    }

    #[inline]
    fn is(value: &&T, stored: &T::Owned) -> bool {
        *value == stored.borrow()
    }

    fn hash(stored: &T::Owned, hasher: &mut impl Hasher) {
        T::hash(stored.borrow(), hasher);
    }
}

#[diagnostic::do_not_recommend]
#[allow(clippy::ref_option_ref, reason = "the trait's signature")]
impl<T: ?Sized + Referent> Way<Option<&T>> for ByReference {
    type Stored = Option<T::Owned>;

    fn store(value: &Option<&T>) -> Self::Stored {
        value.map(T::to_owned)
    }

    #[inline]
    fn is(value: &Option<&T>, stored: &Self::Stored) -> bool {
        *value == stored.as_ref().map(Borrow::borrow)
    }

    fn hash(stored: &Self::Stored, hasher: &mut impl Hasher) {
        stored.as_ref().map(Borrow::<T>::borrow).hash(hasher);
    }
}

/// Keeps a type that leads to one `T`, or to a list of `&T`. The bound on `Nested` leaves a list of
/// `&'static` references to what cannot be owned to the other ways.
macro_rules! inward {
    (one: $($one:ty),*; many: $($many:ty $(where $length:ident)?),*) => {
        $(
            impl<T: ?Sized + Referent> Nested<Yes> for $one {
                type Way<Otherwise> = Inward;
            }

            impl<T: ?Sized + Referent> Way<$one> for Inward {
                type Stored = T::Owned;

                fn store(value: &$one) -> T::Owned {
                    T::to_owned(value)
                }

                fn is(value: &$one, stored: &T::Owned) -> bool {
                    T::eq(value, stored.borrow())
                }

                fn hash(stored: &T::Owned, hasher: &mut impl Hasher) {
                    T::hash(stored.borrow(), hasher);
                }
            }
        )*
        $(
            impl<T: ?Sized + Referent $(, const $length: usize)?> Nested<Yes> for $many {
                type Way<Otherwise> = Inward;
            }

            impl<T: ?Sized + Referent $(, const $length: usize)?> Way<$many> for Inward {
                type Stored = Vec<T::Owned>;

                fn store(values: &$many) -> Self::Stored {
                    values.iter().map(|value| T::to_owned(value)).collect()
                }

                fn is(values: &$many, stored: &Self::Stored) -> bool {
                    values.iter().copied().eq(stored.iter().map(Borrow::<T>::borrow))
                }

                fn hash(stored: &Self::Stored, hasher: &mut impl Hasher) {
                    stored.iter().map(Borrow::borrow).collect::<Vec<&T>>().hash(hasher);
                }
            }
        )*
    };
}

inward! {
    one: Cow<'_, T>, &Cow<'_, T>, &&T;
    many: &[&T], &Vec<&T>, Vec<&T>, [&T; N] where N, &[&T; N] where N
}
