//! Gives each run the caller's value of a `mut` parameter that is `Copy` and that no layer sees.
//!
//! The body changes such a parameter where it stands. So its value is saved before the layers, and
//! put back at the start of each run. For any other parameter, both steps do nothing.

use crate::support::reruns::runs::{RunsAgain, With};

impl<T: Copy> With<RunsAgain, &T> {
    #[inline]
    #[must_use]
    pub const fn save(self) -> Saved<T> {
        Saved(*self.1)
    }
}

pub trait SaveOtherwise: Sized {
    #[inline]
    fn save(self) -> Unsaved {
        Unsaved
    }
}

impl<Runs, T> SaveOtherwise for With<Runs, T> {}

#[derive(Clone, Copy)]
pub struct Saved<T>(T);

impl<T: Copy> Saved<T> {
    #[inline]
    pub const fn restore(self, variable: &mut T) {
        *variable = self.0;
    }
}

#[derive(Clone, Copy)]
pub struct Unsaved;

impl Unsaved {
    #[inline]
    #[allow(clippy::unused_self, reason = "it stands in for `Saved`")]
    pub const fn restore<T>(self, _: &mut T) {}
}
