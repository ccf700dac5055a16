//! What each run of a function gets, decided by types.
//!
//! Whether some layer may rerun the function is a type. Expansions call the same methods on both,
//! and so pay for reruns only where there are any. Where the type of a value matters too, the two
//! go in a [`With`]: its own methods serve the special cases, and [`Otherwise`] the rest.

use crate::decorator::Decorator;
use crate::support::inference::{Moved, Type};
use crate::support::turns::{AsGiven, Reborrowed, RunsInTurns, Turns};

/// No layer of a stack reruns the function.
#[derive(Clone, Copy, Default)]
pub struct RunsOnce;

/// Some layer of a stack may rerun the function.
#[derive(Clone, Copy)]
pub struct RunsAgain;

/// The same as constants, for each of a decorator's hooks.
pub struct Reruns {
    pub call: bool,
    pub call_async: bool,
}

/// Those of a shared instance, whose type an expansion cannot name.
#[must_use]
pub const fn reruns<D: Decorator>(_: fn() -> &'static D) -> Reruns {
    D::__RERUNS
}

impl RunsOnce {
    /// Keeps a layer's computed values for the one run.
    #[inline]
    pub const fn keep<T>(self, values: T) -> Moved<T> {
        Moved(values)
    }

    /// Makes a closure that takes it `FnOnce`.
    #[inline]
    #[must_use]
    pub const fn token(self) -> Moved<()> {
        Moved(())
    }

    /// Makes a closure take a `&mut` by value.
    pub fn mention<T>(self, _: T) {}
}

impl RunsAgain {
    /// Keeps a layer's computed values for every run.
    #[inline]
    pub const fn keep<T: Clone>(self, values: T) -> Original<T> {
        Original(values)
    }

    /// Leaves it to the compiler whether a closure is `Fn` or `FnMut`.
    #[inline]
    #[must_use]
    pub const fn token(self) -> Self {
        self
    }

    /// Makes a closure reborrow a `&mut`.
    pub const fn mention<T: ?Sized>(self, _: &mut T) {}
}

/// A value or its [`Type`], with how often the function runs.
pub struct With<Runs, T>(pub Runs, pub T);

impl<T> With<RunsOnce, T> {
    #[inline]
    pub fn carry(self) -> Moved<T> {
        Moved(self.1)
    }
}

impl<'a, T: ?Sized> With<RunsAgain, &'a mut T> {
    #[inline]
    #[must_use]
    pub const fn carry(self) -> Unique<'a, T> {
        Unique(self.1)
    }
}

impl<T: Copy> With<RunsAgain, &T> {
    #[inline]
    #[must_use]
    pub const fn save(self) -> Saved<T> {
        Saved(*self.1)
    }
}

impl<T: Copy> With<RunsAgain, Type<T>> {
    #[inline]
    #[must_use]
    pub const fn holder(self) -> RunsAgain {
        self.0
    }
}

impl<T: ?Sized> With<RunsAgain, Type<&mut T>> {
    #[inline]
    #[must_use]
    pub const fn argument(self) -> Reborrowed<T> {
        Reborrowed::NEW
    }
}

/// What a [`With`] does where it has no method of its own.
pub trait Otherwise: Sized {
    type Runs;
    type Value;

    /// Takes an argument round a layer that does not see it.
    fn carry(self) -> Cloned<Self::Value>
    where
        Self::Value: CloneForRerun;

    /// Saves the caller's value of a kept variable.
    #[inline]
    fn save(self) -> Unsaved {
        Unsaved
    }

    /// What holds an async body that has also captured this.
    #[inline]
    fn holder(self) -> <Self::Runs as Holder>::IfNotCopy
    where
        Self::Runs: Holder,
    {
        Default::default()
    }

    /// How a held body takes this argument.
    #[inline]
    fn argument(self) -> AsGiven<Self::Value> {
        AsGiven::NEW
    }
}

impl<Runs, T> Otherwise for With<Runs, T> {
    type Runs = Runs;
    type Value = T;

    #[inline]
    fn carry(self) -> Cloned<T> {
        Cloned(self.1)
    }
}

/// How runs share an async body.
pub trait Holder {
    type IfNotCopy: Default;
}

impl Holder for RunsOnce {
    type IfNotCopy = Self;
}

impl Holder for RunsAgain {
    type IfNotCopy = RunsInTurns;
}

impl Holder for RunsInTurns {
    type IfNotCopy = Self;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Clone`, but it goes round a layer that reruns the function, and \
               another layer sees it",
    note = "mark the parameter `#[skip]`, or leave it out of every layer's list"
)]
pub trait CloneForRerun: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> CloneForRerun for T {}

// What is carried has `take` for a sync run. For an async one it has `for_futures` and `share`
// outside the layer, `start` in its `f`, and `turn` and `take` in the future.
impl<T> Moved<T> {
    #[inline]
    pub fn take(self) -> T {
        self.0
    }

    #[inline]
    #[must_use]
    pub const fn for_futures(self) -> Self {
        self
    }

    #[inline]
    #[must_use]
    pub const fn share(self) -> Self {
        self
    }

    #[inline]
    #[must_use]
    pub const fn start(self) -> Self {
        self
    }

    #[inline]
    #[must_use]
    pub const fn turn(self) -> Self {
        self
    }
}

pub struct Cloned<T>(T);

impl<T: Clone> Cloned<T> {
    #[inline]
    pub fn take(&self) -> T {
        self.0.clone()
    }

    #[inline]
    pub const fn for_futures(self) -> Self {
        self
    }

    #[inline]
    pub const fn share(self) -> Self {
        self
    }

    #[inline]
    pub fn start(&self) -> Moved<T> {
        Moved(self.take())
    }
}

pub struct Unique<'a, T: ?Sized>(&'a mut T);

impl<'a, T: ?Sized> Unique<'a, T> {
    #[inline]
    pub const fn take(&mut self) -> &mut T {
        self.0
    }

    pub const fn for_futures(self) -> Turns<&'a mut T> {
        Turns::new(self.0)
    }
}

/// Computed values, which closures at any depth share.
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
