//! Clones what a bare name in a list stands for, so that the body keeps it, or else moves it.
//!
//! The expansion has a branch for each. The compiler would count the move even where it never runs,
//! so a call comes before it that does not return if the type is `Clone`.

use crate::support::values::inference::never;
use core::marker::PhantomData;

/// Stands for the type of a variable.
pub struct BareName<T>(PhantomData<fn() -> T>);

impl<T> BareName<T> {
    pub const NEW: Self = Self(PhantomData);

    /// Fixes the type, in code that never runs.
    pub const fn is(&self, _: &T) {}
}

impl<T: Clone> BareName<T> {
    #[inline]
    #[must_use]
    pub const fn taking(self) -> Cloning {
        Cloning
    }
}

pub trait MoveOtherwise: Sized {
    #[inline]
    fn taking(self) -> Moving {
        Moving
    }
}

impl<T> MoveOtherwise for BareName<T> {}

#[derive(Clone, Copy)]
pub struct Cloning;

#[derive(Clone, Copy)]
pub struct Moving;

#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl Cloning {
    #[inline]
    #[must_use]
    pub const fn clones(self) -> bool {
        true
    }

    #[inline]
    pub fn clone_of<T: Clone>(self, value: &T) -> T {
        value.clone()
    }
}

#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl Moving {
    #[inline]
    #[must_use]
    pub const fn clones(self) -> bool {
        false
    }

    pub fn clone_of<T>(self, _: &T) -> T {
        never()
    }
}

/// The call before the move. It learns only afterwards what it is for, since the compiler would
/// warn of unreachable code if it knew at once that it does not return.
pub struct Ending<Taking>(PhantomData<Taking>);

#[allow(clippy::unused_self, reason = "its type chooses the result")]
impl<Taking: Ends> Ending<Taking> {
    pub const NEW: Self = Self(PhantomData);

    #[inline]
    #[allow(clippy::must_use_candidate, reason = "the expansion drops the result")]
    pub fn reach(&self) -> Taking::Output {
        Taking::end()
    }

    #[inline]
    pub fn is_for(self, _: Taking) {}
}

pub trait Ends {
    type Output;

    fn end() -> Self::Output;
}

impl Ends for Moving {
    type Output = ();

    #[inline]
    fn end() {}
}

impl Ends for Cloning {
    /// Stable Rust has no other way to name the type `!`.
    type Output = <fn() -> ! as Returning>::Output;

    #[inline]
    fn end() -> Self::Output {
        never()
    }
}

pub trait Returning {
    type Output;
}

impl<R> Returning for fn() -> R {
    type Output = R;
}
