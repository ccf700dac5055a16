//! What a layer with `in` asks of its source, and how the call holds on to it.
//!
//! The rule is that the source's first name or its value is a pointer: a `&`, an `Arc` or an `Rc`.
//! [`Source`] stands for the two types, and chooses for each whether it is cloned or borrowed. As
//! little is cloned as can be, since a body may count on being the last owner of an `Arc`.
//!
//! Each choice has three candidates. Rust takes the first that applies: an inherent method, then
//! one of [`SharedFirst`] or [`SharedValue`], and last one of [`OtherSource`], which takes `&self`.

use crate::decorator::Decorator;
use core::marker::PhantomData;
use core::ops::Deref;

#[diagnostic::on_unimplemented(
    message = "a layer of `{Self}` cannot have `in`, because it or an ancestor has a `wraps` hook",
    note = "an object's instance is made before it meets any function: do that work in `init` or \
            `call`"
)]
pub trait WithoutWraps {}

/// Method lookup would also take a child of the named decorator for it.
#[diagnostic::on_unimplemented(message = "the layer names `{Named}`, but its source is a `{Self}`")]
pub trait IsNamed<Named> {
    fn named(&self) -> &Named;
}

impl<D> IsNamed<D> for D {
    #[inline]
    fn named(&self) -> &D {
        self
    }
}

#[inline]
pub fn in_source<D: Decorator + WithoutWraps>(found: &impl IsNamed<D>) -> &D {
    found.named()
}

/// Nothing implements it. `Self` is a type with the function's name.
#[diagnostic::on_unimplemented(
    message = "the layer `{D}` is `in self`, but `fn {Self}` has no receiver",
    label = "this function",
    note = "in a block, `#[skip]` on this function takes all the block's layers away; to keep the \
            others, add this layer's name as the block spells it, in parentheses"
)]
pub trait HasReceiver<D> {}

pub const fn has_receiver<Function: HasReceiver<D>, D>() {}

/// What can be cloned without cloning the decorator, which would lose its state.
#[diagnostic::on_unimplemented(
    message = "the first name after `in`, or the value of the whole source, must be a `&`, an \
               `Arc` or an `Rc`",
    label = "neither is one; found `{Self}`",
    note = "the body has its parameters while the hook runs, so the call needs a pointer of its own"
)]
pub trait Pointer: Clone {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Pointer for &T {}

/// A pointer that keeps its target alive.
pub trait Counted: Pointer {}

/// A value that stays valid when the first name is gone, if it is reached `Via` fields or a call.
pub trait Independent<Via> {}

impl<T: ?Sized> Independent<Fields> for &T {}

#[cfg(feature = "std")]
macro_rules! counted {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized> Pointer for $pointer {}

        impl<T: ?Sized> Counted for $pointer {}

        impl<T: ?Sized, Via> Independent<Via> for $pointer {}
    )*};
}

#[cfg(feature = "std")]
counted!(std::sync::Arc<T>, std::rc::Rc<T>);

/// The source has only fields after its first name.
pub struct Fields;

/// The source has a call, whose result may borrow from the first name, or end with the statement.
pub struct Call;

pub struct Source<First: ?Sized, Value: ?Sized, Via>(Types<First, Value, Via>);

type Types<First, Value, Via> = PhantomData<fn() -> (*const First, *const Value, Via)>;

impl<First: ?Sized, Value: ?Sized> Source<First, Value, Fields> {
    pub const NEW: Self = Self(PhantomData);

    /// Fixes the two types, in code that never runs.
    pub const fn is(self, _: &First, _: &Value) {}
}

impl<First: ?Sized, Value: ?Sized, Via> Source<First, Value, Via> {
    #[inline]
    #[must_use]
    pub const fn with_call(self) -> Source<First, Value, Call> {
        Source(PhantomData)
    }
}

impl<First: ?Sized, Value: Independent<Via>, Via> Source<First, Value, Via> {
    #[inline]
    #[must_use]
    pub const fn first(self) -> ByBorrow {
        ByBorrow
    }
}

impl<First: ?Sized, Value: ?Sized> Source<&First, Value, Fields> {
    #[inline]
    #[must_use]
    pub const fn value(self) -> ByBorrow {
        ByBorrow
    }
}

/// Clones a first name that is an `Arc` or an `Rc`.
pub trait SharedFirst: Sized {
    #[inline]
    fn first(self) -> ByClone {
        ByClone
    }
}

impl<First: Counted, Value: ?Sized, Via> SharedFirst for Source<First, Value, Via> {}

/// Clones a value that is a pointer.
pub trait SharedValue: Sized {
    #[inline]
    fn value(self) -> ByClone {
        ByClone
    }
}

impl<First: ?Sized, Value: Pointer, Via> SharedValue for Source<First, Value, Via> {}

/// Borrows anything else, and reports a source that breaks the rule.
pub trait OtherSource {
    type First: ?Sized;

    #[inline]
    fn first(&self) -> ByBorrow {
        ByBorrow
    }

    #[inline]
    fn value(&self) -> ByBorrow
    where
        Self::First: Pointer,
    {
        ByBorrow
    }
}

impl<First: ?Sized, Value: ?Sized, Via> OtherSource for Source<First, Value, Via> {
    type First = First;
}

impl<First: ?Sized, Value: ?Sized, Via> Copy for Source<First, Value, Via> {}

impl<First: ?Sized, Value: ?Sized, Via> Clone for Source<First, Value, Via> {
    fn clone(&self) -> Self {
        *self
    }
}

pub struct ByBorrow;

pub struct ByClone;

#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl ByBorrow {
    #[inline]
    pub const fn retain<T: ?Sized>(self, value: &T) -> &T {
        value
    }
}

#[allow(clippy::unused_self, reason = "its type chooses the method")]
impl ByClone {
    #[inline]
    pub fn retain<P: Pointer>(self, pointer: &P) -> Owned<P> {
        Owned(pointer.clone())
    }
}

/// A clone that derefs to its own type, as a borrow of the original does.
pub struct Owned<P>(P);

impl<P> Deref for Owned<P> {
    type Target = P;

    #[inline]
    fn deref(&self) -> &P {
        &self.0
    }
}
