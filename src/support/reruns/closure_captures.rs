//! Gets values that are `Copy`, such as a layer and its context, into closures that are not `move`.
//!
//! Such a closure would only borrow them, and so could not be `'static`, as a hook that sends `f`
//! to a thread asks. Wrapped in a type that is not `Copy`, they are moved in. They stay `Copy`
//! where the closure must borrow the body's captures anyway, so that it can be `Fn` or `Copy` too.

use crate::support::reruns::runs::{RunsAgain, RunsOnce, With};
use crate::support::values::inference::{Moved, Type};

impl<Captures: Copy> With<RunsOnce, Type<Captures>> {
    #[inline]
    #[must_use]
    pub const fn capture_mode(self) -> ByCopy {
        ByCopy
    }
}

impl<Captures> With<RunsAgain, Type<Captures>> {
    #[inline]
    #[must_use]
    pub const fn capture_mode(self) -> ByCopy {
        ByCopy
    }
}

pub trait CaptureOtherwise: Sized {
    #[inline]
    fn capture_mode(self) -> ByMove {
        ByMove
    }
}

impl<Runs, T> CaptureOtherwise for With<Runs, T> {}

#[derive(Clone, Copy)]
pub struct ByMove;

#[derive(Clone, Copy)]
pub struct ByCopy;

#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl ByMove {
    #[inline]
    pub const fn wrap<T>(self, values: T) -> Moved<T> {
        Moved(values)
    }
}

#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl ByCopy {
    #[inline]
    pub const fn wrap<T>(self, values: T) -> Copied<T> {
        Copied(values)
    }
}

#[derive(Clone, Copy)]
pub struct Copied<T>(T);

impl<T> Copied<T> {
    #[inline]
    pub fn take(self) -> T {
        self.0
    }
}
