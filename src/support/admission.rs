//! Reports an argument that lacks a trait once, at that argument, and with the cure.
//!
//! Left to itself, the compiler blames the whole tuple, and an async hook's bounds are checked
//! again on its future and on the `await`. So each argument is first given to `__admit`, whose
//! result `Out` has two impls to choose from. If neither applies, `Out` is an error, and the
//! compiler says no more about a call that has one.

use crate::support::inference::Moved;
use core::fmt::Debug;

/// Nothing implements it.
pub trait Impossible {}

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
