//! Whether some layer may rerun the function, as a type.
//!
//! Expansions call the same methods on [`RunsOnce`] and [`RunsAgain`], and so pay for reruns only
//! where there are any. Where the type of a value matters too, the two go in a [`With`]. Its own
//! methods serve the special cases, and a trait that is named `..Otherwise` serves the rest, since
//! Rust tries a trait's method only if no inherent one applies. `carrying.rs`,
//! `closure_captures.rs`, `stored_body.rs` and `saving.rs` each have one such choice.

use crate::support::values::inference::Moved;

/// No layer of a stack reruns the function.
#[derive(Clone, Copy, Default)]
pub struct RunsOnce;

/// Some layer of a stack may rerun the function.
#[derive(Clone, Copy)]
pub struct RunsAgain;

/// A value, or what stands for its type, with how often the function runs.
pub struct With<Runs, T>(pub Runs, pub T);

impl RunsOnce {
    /// Stores values for the one run.
    #[inline]
    pub const fn store<T>(self, values: T) -> Moved<T> {
        Moved(values)
    }

    /// Makes a closure take a `&mut` by value.
    pub fn mention<T>(self, _: T) {}
}

impl RunsAgain {
    /// Stores values of which every run gets a clone.
    #[inline]
    pub const fn store<T: Clone>(self, values: T) -> Original<T> {
        Original(values)
    }

    /// Makes a closure reborrow a `&mut`.
    pub const fn mention<T: ?Sized>(self, _: &mut T) {}
}

/// Stored values, which closures at any depth share.
#[derive(Clone, Copy)]
pub struct Original<T>(T);

impl<T: Clone> Original<T> {
    #[inline]
    pub const fn share(&self) -> &Self {
        self
    }

    #[inline]
    pub fn take(&self) -> T {
        self.0.clone()
    }
}
