//! The bounds by which a hook says that it does not fit a function, in words of our own.
//!
//! In each, `D` is the decorator. It is there only for the message.

use crate::support::inference::Output;

/// Equates a function's return type with the one that a hook is written for. It is asked of the
/// third parameter of `Context`, which `decorate!` fills with the return type, a second hint for
/// each argument, and whether the layer's list has fields.
#[diagnostic::on_unimplemented(
    message = "this decorator does not fit the function: its `call` hook returns `{R}`",
    label = "the function returns something else",
    note = "in a block, `#[skip({D})]` on a function takes this layer away"
)]
pub trait Returns<R, D> {
    /// What a built-in's `cx: Context<_, _, N>` gets as `N`.
    type InnerHints;
}

/// A second tuple of hints. One tells `&T` from `T`, and a cache must also tell `&[&T]` from `&T`.
pub struct Inner<Hints, Entries>(Hints, Entries);

/// Stands in for the return type at a layer with `-> Type`, whose hook may return anything.
#[derive(Clone, Copy)]
pub struct Changed;

/// These stand in for the methods of [`Output`], where nothing is expected of a layer.
#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl Changed {
    #[inline]
    pub const fn call<R>(self, result: R) -> R {
        result
    }

    #[inline]
    pub const fn call_async<F>(self, future: F) -> F {
        future
    }
}

impl<R, D, Hints, Entries> Returns<R, D> for (Output<R>, Hints, Entries) {
    type InnerHints = Inner<Hints, Entries>;
}

#[diagnostic::do_not_recommend]
impl<R, D, Hints, Entries> Returns<R, D> for (Changed, Hints, Entries) {
    type InnerHints = Inner<Hints, Entries>;
}

/// A hook that is called by hand, or by its child's hook, fits whatever `f` returns.
#[diagnostic::do_not_recommend]
impl<R, D> Returns<R, D> for () {
    type InnerHints = ();
}

/// What a layer that hands on an async function's future asks in place of [`Returns`].
pub trait Yields<Run> {}

impl<Run: Future, Hints, Entries> Yields<Run> for (Output<Run::Output>, Hints, Entries) {}

impl<Run, Hints, Entries> Yields<Run> for (Changed, Hints, Entries) {}

impl<Run> Yields<Run> for () {}

/// What a hook asks in place of [`Returns`] if its result has `impl Trait`, and so has no name.
#[diagnostic::on_unimplemented(
    message = "the hook of `{D}` returns `impl Trait`, so its layer must say what the inside \
               returns: end the layer with `-> _` or `-> Type`",
    label = "this layer has no `->`"
)]
pub trait ReturnsOpaque<D> {}

#[diagnostic::do_not_recommend]
impl<D, Hints, Entries> ReturnsOpaque<D> for (Changed, Hints, Entries) {}

#[diagnostic::do_not_recommend]
impl<D> ReturnsOpaque<D> for () {}

/// Equates a function's arguments with the ones that a hook is written for.
#[diagnostic::on_unimplemented(
    message = "this decorator does not fit the function: its `call` hook takes the arguments `{A}`",
    label = "the function's arguments are `{Self}`",
    note = "in a block, `#[skip({D})]` on a function takes this layer away"
)]
pub trait Takes<A, D> {
    fn taken(self) -> A;
}

impl<A, D> Takes<A, D> for A {
    #[inline]
    fn taken(self) -> A {
        self
    }
}

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`{D}` has no plain `call` hook, so it cannot decorate a function that is not async",
    label = "this function is not async",
    note = "add a `call` hook, or write `async? call` to serve both kinds of function",
    note = "in a block, `#[skip({D})]` on a function takes this layer away"
)]
pub trait HasCallHook<D> {}

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`{D}` has no `async call` hook, so it cannot decorate an async function",
    label = "this function is async",
    note = "add an `async call` hook, or write `async? call` to serve both kinds of function",
    note = "in a block, `#[skip({D})]` on a function takes this layer away"
)]
pub trait HasAsyncCallHook<D> {}
