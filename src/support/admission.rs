//! Reports an argument that lacks a trait once, at that argument, and with the cure.
//!
//! The compiler points at a tuple's element only through an impl that is written for tuples. So a
//! plain hook's `A: Clone` becomes `A: CloneEach`, and likewise for `Debug`.
//!
//! An async hook's bounds are checked again on its future, and on the `await`. So each argument is
//! first given to `__admit`, whose result `Out` has two impls to choose from. If neither applies,
//! `Out` is an error, and the compiler says no more about a call that has one.

use crate::macros::tuples::for_each_tuple;
use crate::support::inference::{Moved, Output};
use core::fmt::Debug;
use core::hash::Hash;

/// Nothing implements it.
pub trait Impossible {}

/// Names a type a second time.
pub trait Twin {
    type Same;
}

impl<T> Twin for T {
    type Same = T;
}

/// What `__admit` asks of an argument when the hook asks nothing.
pub trait AnyArgument<Out> {}

impl<T> AnyArgument<Moved<T>> for T {}

#[diagnostic::on_unimplemented(
    message = "this decorator clones its arguments, but `{Self}` is not `Clone`: mark the \
               parameter `#[skip]`, or give the layer an argument list without it",
    label = "not `Clone`"
)]
pub trait CloneArgument<Out>: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> CloneArgument<Moved<T>> for T {}

#[diagnostic::do_not_recommend]
impl<T: Clone + Impossible> CloneArgument<()> for T {}

#[diagnostic::on_unimplemented(
    message = "this decorator shows its arguments, but `{Self}` is not `Debug`: mark the \
               parameter `#[skip]`, or give the layer an argument list without it",
    label = "not `Debug`"
)]
pub trait DebugArgument<Out>: Debug {}

#[diagnostic::do_not_recommend]
impl<T: Debug> DebugArgument<Moved<T>> for T {}

#[diagnostic::do_not_recommend]
impl<T: Debug + Impossible> DebugArgument<()> for T {}

/// `Returns` is `()` when a hook is called by hand or by its child, with any type as `args`.
#[diagnostic::on_unimplemented(
    message = "this decorator cannot clone the arguments `{Self}`",
    note = "it takes up to 32: mark some `#[skip]`, or list the ones to clone"
)]
pub trait CloneEach<Returns>: Clone {}

impl<A: Clone> CloneEach<()> for A {}

#[diagnostic::on_unimplemented(
    message = "this decorator cannot show the arguments `{Self}`",
    note = "a tuple is `Debug` up to 12: mark some `#[skip]`, or list the ones to show"
)]
pub trait DebugEach<Returns>: Debug {}

impl<A: Debug> DebugEach<()> for A {}

/// Nothing implements it, which the compiler cannot tell of a type that it has yet to infer.
pub trait Unknown {
    type Args: Clone + Debug + Hash;
}

/// While `Returns` is unknown, two impls with this in its place seem to apply. They keep the
/// compiler from giving up on the whole tuple before it has looked into the impl for tuples.
pub struct Undecided<X, const WHICH: bool>(X);

impl<X: Unknown> CloneEach<Undecided<X, false>> for X::Args {}
impl<X: Unknown> CloneEach<Undecided<X, true>> for X::Args {}
impl<X: Unknown> DebugEach<Undecided<X, false>> for X::Args {}
impl<X: Unknown> DebugEach<Undecided<X, true>> for X::Args {}

macro_rules! clone_each {
    ($($type:ident $hint:ident $index:tt)*) => {
        impl<R, $($type: CloneArgument<Moved<$type>>),*> CloneEach<Output<R>> for ($($type,)*) {}
    };
}

macro_rules! debug_each {
    ($($type:ident $hint:ident $index:tt)*) => {
        impl<R, $($type: DebugArgument<Moved<$type>>),*> DebugEach<Output<R>> for ($($type,)*) {}
    };
}

for_each_tuple!(clone_each up to 32);
for_each_tuple!(debug_each up to 12);
