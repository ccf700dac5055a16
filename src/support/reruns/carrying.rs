//! Takes an argument round a layer that does not list it.
//!
//! If the layer runs the function once, the argument is [`Moved`]. If it may rerun it, a `&mut` is
//! [`Unique`] and reborrowed for each run, and anything else is [`Cloned`]. All three have the
//! methods that the expansion calls, in this order:
//!
//! | Where | Sync | Async | With a guard, also |
//! |---|---|---|---|
//! | Before the layer is called | `carry` | `carry`, `for_futures`, `share` | `split`, last |
//! | In its `f` | `take` | `start` | `rejoin`, first |
//! | In the future that `f` gives | | `turn`, `take` | |
//!
//! `split` puts what would be cloned on a stack of nested pairs, and after a [`Flip`], `rejoin`
//! takes it off in the same order. A call whose guard is false hands on that stack itself, and so
//! clones nothing.

use crate::support::reruns::runs::{RunsAgain, RunsOnce, With};
use crate::support::reruns::turns::Turns;
use crate::support::values::inference::Moved;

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

pub trait CarryOtherwise: Sized {
    type Value;

    fn carry(self) -> Cloned<Self::Value>
    where
        Self::Value: CloneForRerun;
}

impl<Runs, T> CarryOtherwise for With<Runs, T> {
    type Value = T;

    #[inline]
    fn carry(self) -> Cloned<T> {
        Cloned(self.1)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Clone`, but it goes round a layer that reruns the function, and \
               another layer sees it",
    note = "mark the parameter `#[skip]`, or leave it out of every layer's list"
)]
pub trait CloneForRerun: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> CloneForRerun for T {}

/// Writes steps that have nothing to do.
macro_rules! unchanged {
    ($($step:ident)*) => {$(
        #[inline]
        #[must_use]
        pub const fn $step(self) -> Self {
            self
        }
    )*};
}

impl<T> Moved<T> {
    unchanged!(for_futures share start turn);

    #[inline]
    pub const fn split<Clones>(self, clones: Clones) -> (Clones, Self) {
        (clones, self)
    }

    #[inline]
    pub const fn rejoin<Clones>(self, clones: Clones) -> (Clones, Self) {
        (clones, self)
    }
}

pub struct Cloned<T>(T);

impl<T: Clone> Cloned<T> {
    unchanged!(for_futures share);

    #[inline]
    pub fn split<Clones>(self, clones: Clones) -> ((T, Clones), OnStack) {
        ((self.0, clones), OnStack)
    }

    #[inline]
    pub fn start(&self) -> Moved<T> {
        Moved(self.take())
    }

    #[inline]
    pub fn take(&self) -> T {
        self.0.clone()
    }
}

/// Moves a stack of nested pairs onto another, which reverses it.
pub trait Flip<Onto> {
    type Flipped;

    fn flip(self, onto: Onto) -> Self::Flipped;
}

impl<Onto> Flip<Onto> for () {
    type Flipped = Onto;

    #[inline]
    fn flip(self, onto: Onto) -> Onto {
        onto
    }
}

impl<Top, Rest: Flip<(Top, Onto)>, Onto> Flip<Onto> for (Top, Rest) {
    type Flipped = Rest::Flipped;

    #[inline]
    fn flip(self, onto: Onto) -> Rest::Flipped {
        self.1.flip((self.0, onto))
    }
}

/// Stands for an argument that `split` has put on the stack.
#[derive(Clone, Copy)]
pub struct OnStack;

impl OnStack {
    #[inline]
    #[allow(clippy::unused_self, reason = "its type chooses the method")]
    pub fn rejoin<T, Clones>(self, (value, clones): (T, Clones)) -> (Clones, Moved<T>) {
        (clones, Moved(value))
    }
}

pub struct Unique<'a, T: ?Sized>(&'a mut T);

impl<'a, T: ?Sized> Unique<'a, T> {
    pub const fn for_futures(self) -> Turns<&'a mut T> {
        Turns::new(self.0)
    }

    #[inline]
    pub const fn split<Clones>(self, clones: Clones) -> (Clones, Self) {
        (clones, self)
    }

    #[inline]
    pub const fn rejoin<Clones>(&mut self, clones: Clones) -> (Clones, Moved<&mut T>) {
        (clones, Moved(self.0))
    }

    #[inline]
    pub const fn take(&mut self) -> &mut T {
        self.0
    }
}

impl<T> Turns<T> {
    pub const fn split<Clones>(&self, clones: Clones) -> (Clones, &Self) {
        (clones, self)
    }

    pub const fn rejoin<Clones>(&self, clones: Clones) -> (Clones, &Self) {
        (clones, self)
    }

    pub const fn start(&self) -> &Self {
        self
    }
}
