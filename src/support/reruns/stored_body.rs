//! Lets a hook rerun an async body that has captured something.
//!
//! A hook's `f` cannot return futures that borrow from `f`, and an `AsyncFnMut` bound in its place
//! makes futures unspawnable. So the body is an async closure, at which runs take `Turns`. Where no
//! hook reruns, or all captures are `Copy`, `Whole` has the same methods and moves or copies it.
//!
//! The expansion cannot know which of the two it has, so it gives `run` both ways to call the
//! body. The calls are written there because in generic code they too would be unspawnable.

use crate::support::reruns::runs::{RunsAgain, RunsOnce, With};
use crate::support::reruns::turns::Turns;
use crate::support::values::inference::{Output, Type};
use core::future::Ready;
use core::marker::PhantomData;

/// Some layer may rerun the function, whose body has captured what is not `Copy`.
#[derive(Clone, Copy, Default)]
pub struct RunsInTurns;

impl<T: Copy> With<RunsAgain, Type<T>> {
    #[inline]
    #[must_use]
    pub const fn storage(self) -> RunsAgain {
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

pub trait StoreOtherwise: Sized {
    type Runs;
    type Value;

    /// What stores a body that has also captured this.
    #[inline]
    fn storage(self) -> <Self::Runs as BodyStorage>::IfNotCopy
    where
        Self::Runs: BodyStorage,
    {
        Default::default()
    }

    /// How the body takes this argument.
    #[inline]
    fn argument(self) -> AsGiven<Self::Value> {
        AsGiven::NEW
    }
}

impl<Runs, T> StoreOtherwise for With<Runs, T> {
    type Runs = Runs;
    type Value = T;
}

/// How runs share an async body.
pub trait BodyStorage {
    type IfNotCopy: Default;
}

impl BodyStorage for RunsOnce {
    type IfNotCopy = Self;
}

impl BodyStorage for RunsAgain {
    type IfNotCopy = RunsInTurns;
}

impl BodyStorage for RunsInTurns {
    type IfNotCopy = Self;
}

/// Writes `store_body` for one way to run.
macro_rules! store_body {
    ($runs:ty: $bound:ident => $storage:ident) => {
        impl $runs {
            #[inline]
            pub fn store_body<A, R, B>(self, _: Type<A>, _: Output<R>, body: B) -> $storage<B>
            where
                A: for<'run> Arguments<'run>,
                B: for<'run> $bound(<A as Arguments<'run>>::Type) -> R,
            {
                $storage::new(body)
            }
        }
    };
}

store_body!(RunsOnce: AsyncFnOnce => Whole);
store_body!(RunsAgain: AsyncFnOnce => Whole);
store_body!(RunsInTurns: AsyncFnMut => Turns);

/// The types that a stored body takes. One that is lent or reborrowed lives only for the `'run`.
/// `Bound` lets the compiler assume that the referent lives as long.
pub trait Arguments<'run, Bound = &'run Self> {
    type Type;
}

/// An argument whose type is the same in every run.
pub struct AsGiven<T>(PhantomData<T>);

/// A `&mut T` that each run borrows anew.
pub struct Reborrowed<T: ?Sized>(PhantomData<T>);

/// A `&T` that a hook lends.
pub struct Lent<T: ?Sized>(PhantomData<T>);

impl<T> AsGiven<T> {
    pub const NEW: Self = Self(PhantomData);
}

impl<T: ?Sized> AsGiven<Type<&T>> {
    #[must_use]
    #[allow(clippy::unused_self, reason = "its type chooses the method")]
    pub const fn lent(self) -> Lent<T> {
        Lent(PhantomData)
    }
}

impl<T: ?Sized> AsGiven<Type<&mut T>> {
    #[must_use]
    #[allow(clippy::unused_self, reason = "its type chooses the method")]
    pub const fn lent(self) -> Reborrowed<T> {
        Reborrowed::NEW
    }
}

/// Reports a marker on any other argument.
pub trait LendOtherwise: Sized {
    type Argument;

    #[must_use]
    fn lent(self) -> Self
    where
        Self::Argument: Lendable,
    {
        self
    }
}

impl<T> LendOtherwise for AsGiven<Type<T>> {
    type Argument = T;
}

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "only a reference can be marked with `&` or `&mut` in a list, and this parameter is \
               a `{Self}`",
    label = "a marker lets the hook lend another borrow, and does not borrow the parameter",
    note = "take the parameter as a reference; or list its bare name, and let the hook take a \
            `U: Borrow<{Self}>`, which fits both"
)]
pub trait Lendable {}

impl<T: ?Sized> Reborrowed<T> {
    pub const NEW: Self = Self(PhantomData);

    #[must_use]
    pub const fn lent(self) -> Self {
        self
    }
}

impl<T: ?Sized> Lent<T> {
    #[must_use]
    pub const fn lent(self) -> Self {
        self
    }
}

impl<T> Arguments<'_> for AsGiven<Type<T>> {
    type Type = T;
}

impl<'run, T: ?Sized> Arguments<'run> for Reborrowed<T> {
    type Type = &'run mut T;
}

impl<'run, T: ?Sized> Arguments<'run> for Lent<T> {
    type Type = &'run T;
}

macro_rules! tuples {
    ($(($($name:ident)*))*) => {$(
        impl<'run, $($name: Arguments<'run>),*> Arguments<'run> for ($($name,)*) {
            type Type = ($($name::Type,)*);
        }
    )*};
}

tuples!(() (A) (A B) (A B C) (A B C D));

/// Takes the body's place in the way to call it that is not used.
type StandIn<A> = fn(A) -> Ready<()>;

#[derive(Clone, Copy)]
pub struct Whole<B>(B);

impl<B> Whole<B> {
    #[inline]
    const fn new(body: B) -> Self {
        Self(body)
    }

    #[inline]
    pub const fn share(self) -> Self {
        self
    }

    #[inline]
    pub fn run<'a, A: 'a, Run, Unused>(
        self,
        args: A,
        whole: impl FnOnce(B, A) -> Run,
        _in_turn: impl FnOnce(&'a Turns<StandIn<A>>, A) -> Unused,
    ) -> Run {
        whole(self.0, args)
    }
}

impl<T> Turns<T> {
    pub fn run<'a, A, Run>(
        &'a self,
        args: A,
        _whole: impl FnOnce(StandIn<A>, A) -> Ready<()>,
        in_turn: impl FnOnce(&'a Self, A) -> Run,
    ) -> Run {
        in_turn(self, args)
    }
}
