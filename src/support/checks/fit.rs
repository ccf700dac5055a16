//! The bounds by which a hook says that it does not fit a function, in words of our own.
//!
//! In each, `D` is the decorator. It is there only for the message. A member of a block comes as
//! [`InMember`], which leads to a twin of the trait, whose words have the member's `Name`.

use crate::support::checks::admission::{Impossible, Member, Refused};
use crate::support::values::inference::Output;

/// A member's arguments, or the third parameter of its `Context`.
pub struct InMember<Name, T>(pub Member<Name>, pub T);

/// Equates a function's return type with the one that a hook is written for. It is asked of the
/// third parameter of `Context`, which `decorate!` fills with the return type, a second hint for
/// each argument, and whether the layer's list has fields.
#[diagnostic::on_unimplemented(
    message = "this decorator does not fit the function: its `call` hook returns `{R}`",
    label = "the function returns something else",
    note = "if a layer further out changes the result's type, end that layer with `-> Type`, the \
            type that the layers inside it and the body return"
)]
pub trait Returns<R, D> {
    /// What a built-in's `cx: Context<_, _, N>` gets as `N`.
    type InnerHints;
}

/// A second tuple of hints. One tells `&T` from `T`, and a cache must also tell `&[&T]` from `&T`.
pub struct Inner<Hints, Entries>(Hints, Entries);

/// The second hint of a parameter that is a pattern.
pub struct Unnamed<Hint>(pub Hint);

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

/// The same, for a built-in child that hands on its inner hints.
#[cfg(feature = "tracing")]
pub struct HandedOn<InnerHints>(InnerHints);

#[cfg(feature = "tracing")]
#[diagnostic::do_not_recommend]
impl<R, D, InnerHints> Returns<R, D> for HandedOn<InnerHints> {
    type InnerHints = InnerHints;
}

#[diagnostic::on_unimplemented(
    message = "a layer does not fit `{Name}`: its `call` hook returns `{R}`",
    label = "that function returns something else",
    note = "`#[skip]` on `{Name}` takes all the block's layers away; to keep the others, add this \
            layer's name as the block spells it, in parentheses",
    note = "if a layer further out changes the result's type, end that layer with `-> Type`, the \
            type that the layers inside it and the body return"
)]
pub trait MemberReturns<R, Name> {
    type InnerHints;
}

#[diagnostic::do_not_recommend]
impl<R, Name, T: Returns<R, ()>> MemberReturns<R, Name> for T {
    type InnerHints = T::InnerHints;
}

impl<R, D, Name, T: MemberReturns<R, Name>> Returns<R, D> for InMember<Name, T> {
    type InnerHints = T::InnerHints;
}

/// Equates what a layer is told to return with what the hook outside expects of its `f`.
#[diagnostic::on_unimplemented(
    message = "a hook expects `{R}` from the layers inside it, but they are told to return another \
               type: end its layer with `-> Type`, the type that they and the body return",
    label = "a layer here changes the result's type"
)]
pub trait Expected<R> {}

#[diagnostic::do_not_recommend]
impl<R, Hints, Entries> Expected<R> for (Output<R>, Hints, Entries) {}

/// A second impl keeps the compiler from settling on the first before it knows `R`.
#[diagnostic::do_not_recommend]
impl<R, T: Impossible, Hints, Entries> Expected<Refused<(T, R)>> for (Output<R>, Hints, Entries) {}

#[diagnostic::do_not_recommend]
impl<R, Hints, Entries> Expected<R> for (Changed, Hints, Entries) {}

/// What a layer that hands on an async function's future asks in place of [`Returns`].
pub trait Yields<Run> {}

impl<Run: Future, Hints, Entries> Yields<Run> for (Output<Run::Output>, Hints, Entries) {}

impl<Run, Hints, Entries> Yields<Run> for (Changed, Hints, Entries) {}

impl<Run> Yields<Run> for () {}

impl<Run, Name, T: Yields<Run>> Yields<Run> for InMember<Name, T> {}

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

impl<D, Name, T: ReturnsOpaque<D>> ReturnsOpaque<D> for InMember<Name, T> {}

/// Equates a function's arguments with the ones that a hook is written for.
#[diagnostic::on_unimplemented(
    message = "this decorator does not fit the function: its `call` hook takes the arguments `{A}`",
    label = "the function's arguments are `{Self}`",
    note = "give the layer a list of the arguments that its hook takes, or in a block, mark the \
            function `#[skip]`"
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

/// It has no twin, since that would overlap with the impl above.
#[diagnostic::do_not_recommend]
impl<A, D, Name> Takes<A, D> for InMember<Name, A> {
    #[inline]
    fn taken(self) -> A {
        self.1
    }
}

/// Declares the trait that a missing hook asks for, and its twin. Nothing implements the twin.
macro_rules! missing_hook {
    ($name:ident, $twin:ident: $message:tt, $in_member:tt, $cure:tt) => {
        #[diagnostic::on_unimplemented(message = $message, label = "this function", note = $cure)]
        pub trait $name<D> {}

        #[diagnostic::on_unimplemented(
            message = $in_member,
            label = "a function of this block",
            note = $cure,
            note = "`#[skip]` on `{Name}` takes all the block's layers away; to keep the others, \
                    add this layer's name as the block spells it, in parentheses"
        )]
        pub trait $twin<D, Name> {}

        impl<D, Name, T: $twin<D, Name>> $name<D> for InMember<Name, T> {}
    };
}

missing_hook! {
    HasCallHook, MemberHasCallHook:
    "`{D}` has no plain `call` hook, so it cannot decorate a function that is not async",
    "`{D}` has no plain `call` hook, so it cannot decorate `{Name}`, which is not async",
    "add a `call` hook, or write `async? call` to serve both kinds of function"
}

missing_hook! {
    HasAsyncCallHook, MemberHasAsyncCallHook:
    "`{D}` has no `async call` hook, so it cannot decorate an async function",
    "`{D}` has no `async call` hook, so it cannot decorate `{Name}`, which is async",
    "add an `async call` hook, or write `async? call` to serve both kinds of function"
}
