//! Reports an argument that lacks a trait once, at that argument, and with the cure.
//!
//! Left to itself, the compiler blames the whole tuple, and an async hook's bounds are checked
//! again on its future and on the `await`. So each argument is first given to `__admit`, whose
//! result `Out` has two impls to choose from. If neither applies, `Out` is an error, and the
//! compiler says no more about a call that has one.
//!
//! In a block, `__admit` is first given a [`Member`]. It answers with a gate, whose own `__admit`
//! asks the same, in words that name the function.

use core::fmt::Debug;
use core::marker::PhantomData;

/// Nothing implements it.
pub trait Impossible {}

/// What the second impl gives.
pub struct Refused<T>(pub T);

/// Stands for a member of a block. `Name` is a type with its name. It is also the gate of a layer
/// that admits anything.
pub struct Member<Name>(PhantomData<fn() -> Name>);

#[allow(clippy::unused_self, reason = "it stands in for a layer")]
impl<Name> Member<Name> {
    pub const NEW: Self = Self(PhantomData);

    #[inline]
    pub const fn __admit<T>(&self, argument: T) -> T {
        argument
    }

    #[inline]
    pub const fn __admit_async<T>(&self, argument: T) -> T {
        argument
    }

    #[inline]
    #[must_use]
    pub fn __for_pattern(&self, _: &Self) -> &Self {
        self
    }
}

/// Declares a trait that the types with the given bounds have.
macro_rules! admitting {
    ($name:ident: [$($bound:tt)+] $($words:tt)*) => {
        #[diagnostic::on_unimplemented($($words)*)]
        pub trait $name<Out, About> {
            fn admitted(self) -> Out;
        }

        #[diagnostic::do_not_recommend]
        impl<T: $($bound)+, About> $name<T, About> for T {
            #[inline]
            fn admitted(self) -> T {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T, About> $name<$crate::support::checks::admission::Refused<T>, About> for T
        where
            T: $crate::__private::Impossible,
        {
            fn admitted(self) -> $crate::support::checks::admission::Refused<T> {
                $crate::support::checks::admission::Refused(self)
            }
        }
    };
}

/// Declares a trait for `__admit` to ask for, its twin for members, and the gate that asks for
/// that. The gate passes a pattern on to the one that `patterns` names.
macro_rules! admission {
    (
        $name:ident, $in_member:ident, $gate:ident: $bounds:tt, patterns: $patterns:ident,
        message = $message:tt, label = $label:tt $(,)?
    ) => {
        $crate::support::checks::admission::admitting! {
            $name: $bounds message = $message, label = $label
        }
        $crate::support::checks::admission::admitting! {
            $in_member: $bounds message = $message, label = $label,
            note = "this is a parameter of `{About}`; `#[skip]` on that function takes all the \
block's layers away; to keep the others, add this layer's name as the block \
spells it, in parentheses"
        }

        pub struct $gate<Name>(core::marker::PhantomData<fn() -> Name>);

        #[diagnostic::do_not_recommend]
        impl<Name, D> $name<$gate<Name>, D> for $crate::__private::Member<Name> {
            #[inline]
            fn admitted(self) -> $gate<Name> {
                $gate::NEW
            }
        }

        #[allow(clippy::unused_self, reason = "it stands in for a layer")]
        impl<Name> $gate<Name> {
            const NEW: Self = Self(core::marker::PhantomData);

            #[inline]
            pub fn __admit<T: $in_member<Out, Name>, Out>(&self, argument: T) -> Out {
                argument.admitted()
            }

            #[inline]
            pub fn __admit_async<T: $in_member<Out, Name>, Out>(&self, argument: T) -> Out {
                argument.admitted()
            }

            #[inline]
            pub const fn __for_pattern(&self, _: &Self) -> $patterns<Name> {
                $patterns::NEW
            }
        }
    };
}

#[cfg(any(feature = "memoize", feature = "tracing"))]
pub(crate) use admission;
pub(crate) use admitting;

admission! {
    CloneArgument, CloneInMember, CloneGate: [Clone], patterns: CloneGate,
    message = "this decorator clones its arguments, but `{Self}` is not `Clone`: mark the \
               parameter `#[skip]`, or give the layer an argument list without it",
    label = "not `Clone`",
}

admission! {
    DebugArgument, DebugInMember, DebugGate: [Debug], patterns: DebugGate,
    message = "this decorator shows its arguments, but `{Self}` is not `Debug`: mark the \
               parameter `#[skip]`, or give the layer an argument list without it",
    label = "not `Debug`",
}

admission! {
    LentArgument, LentInMember, LentGate: [Impossible], patterns: LentGate,
    message = "this decorator lends the function a borrow, so its layer needs a list that \
               marks what is lent: write `{{ &name }}` or `{{ &mut name }}`",
    label = "no argument of this layer has a marker",
}
