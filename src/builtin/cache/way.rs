//! How one argument is compared and kept, and how the hints choose among the ways.

use std::borrow::{Borrow, Cow, ToOwned};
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

#[diagnostic::on_unimplemented(
    message = "`memoize` cannot keep an argument of type `{T}` in a key: mark the parameter \
               `#[skip]`, or give the layer an argument list without it",
    label = "it must be `Clone + Hash + Eq + Send + Sync`, or a reference to what is"
)]
pub trait Way<T> {
    type Kept: Eq + Send + Sync + 'static;

    fn keep(value: &T) -> Self::Kept;

    fn is(value: &T, kept: &Self::Kept) -> bool;
}

pub struct ByValue;

pub struct ByReference;

pub struct Inward;

/// What can be borrowed in a key.
pub trait Referent: Eq + ToOwned<Owned: Eq + Send + Sync + 'static> {}

impl<T: ?Sized + Eq + ToOwned<Owned: Eq + Send + Sync + 'static>> Referent for T {}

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
impl<T: ?Sized + Referent> Way<&T> for ByReference {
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
impl<T: ?Sized + Referent> Way<Option<&T>> for ByReference {
    type Kept = Option<T::Owned>;

    fn keep(value: &Option<&T>) -> Self::Kept {
        value.map(T::to_owned)
    }

    #[inline]
    fn is(value: &Option<&T>, kept: &Self::Kept) -> bool {
        *value == kept.as_ref().map(Borrow::borrow)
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
                type Kept = T::Owned;

                fn keep(value: &$one) -> T::Owned {
                    T::to_owned(value)
                }

                fn is(value: &$one, kept: &T::Owned) -> bool {
                    T::eq(value, kept.borrow())
                }
            }
        )*
        $(
            impl<T: ?Sized + Referent $(, const $length: usize)?> Nested<Yes> for $many {
                type Way<Otherwise> = Inward;
            }

            impl<T: ?Sized + Referent $(, const $length: usize)?> Way<$many> for Inward {
                type Kept = Vec<T::Owned>;

                fn keep(values: &$many) -> Self::Kept {
                    values.iter().map(|value| T::to_owned(value)).collect()
                }

                fn is(values: &$many, kept: &Self::Kept) -> bool {
                    values.iter().copied().eq(kept.iter().map(Borrow::<T>::borrow))
                }
            }
        )*
    };
}

inward! {
    one: Cow<'_, T>, &Cow<'_, T>, &&T;
    many: &[&T], &Vec<&T>, Vec<&T>, [&T; N] where N, &[&T; N] where N
}
