//! Reports an argument that lacks a trait once, at that argument, and with the cure.
//!
//! Left to itself, the compiler blames the whole tuple, and an async hook's bounds are checked
//! again on its future and on the `await`. So each argument is first given to `__admit`, whose
//! result `Out` has two impls to choose from. If neither applies, `Out` is an error, and the
//! compiler says no more about a call that has one.

use core::fmt::Debug;

/// Nothing implements it.
pub trait Impossible {}

/// What the second impl gives.
pub struct Refused<T>(pub T);

/// Declares a trait for `__admit` to ask for, which the types with the given bounds have. `D` is
/// the decorator, for the message.
macro_rules! admission {
    ($(# $attribute:tt)* $name:ident: $($bound:tt)+) => {
        $(# $attribute)*
        pub trait $name<Out, D> {
            fn admitted(self) -> Out;
        }

        #[diagnostic::do_not_recommend]
        impl<T: $($bound)+, D> $name<T, D> for T {
            #[inline]
            fn admitted(self) -> T {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T, D> $name<$crate::support::admission::Refused<T>, D> for T
        where
            T: $crate::__private::Impossible,
        {
            fn admitted(self) -> $crate::support::admission::Refused<T> {
                $crate::support::admission::Refused(self)
            }
        }
    };
}

#[cfg(feature = "memoize")]
pub(crate) use admission;

admission! {
    #[diagnostic::on_unimplemented(
        message = "this decorator clones its arguments, but `{Self}` is not `Clone`: mark the \
                   parameter `#[skip]`, or give the layer an argument list without it",
        label = "not `Clone`",
        note = "in a block, `#[skip({D})]` on a function takes this layer away"
    )]
    CloneArgument: Clone
}

admission! {
    #[diagnostic::on_unimplemented(
        message = "this decorator shows its arguments, but `{Self}` is not `Debug`: mark the \
                   parameter `#[skip]`, or give the layer an argument list without it",
        label = "not `Debug`",
        note = "in a block, `#[skip({D})]` on a function takes this layer away"
    )]
    DebugArgument: Debug
}

admission! {
    #[diagnostic::on_unimplemented(
        message = "this decorator lends the function a borrow, so its layer needs a list that \
                   marks what is lent: write `{{ &name }}` or `{{ &mut name }}`",
        label = "no argument of this layer has a marker"
    )]
    LentArgument: Impossible
}
