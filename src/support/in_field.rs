//! What a layer that is `in self.field` asks of that field.

use crate::decorator::Decorator;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be `in self.field`, because it or an ancestor has a `wraps` hook",
    note = "an object's instance is made before it meets any function: do that work in `init` or \
            `call`"
)]
pub trait WithoutWraps {}

/// Method lookup would also take a child of the named decorator for it.
#[diagnostic::on_unimplemented(message = "the layer names `{Named}`, but the field is a `{Self}`")]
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
pub fn in_field<D: Decorator + WithoutWraps>(field: &impl IsNamed<D>) -> &D {
    field.named()
}

/// What can be cloned without cloning the decorator, which would lose its state.
#[diagnostic::on_unimplemented(
    message = "on `&mut self` or `self`, a layer's field must be an `Arc`, an `Rc` or a `&`, but \
               it is `{Self}`",
    note = "the body has all of `self` while the hook runs, so the call needs a pointer of its own"
)]
pub trait Pointer: Clone {
    #[inline]
    #[must_use]
    fn another(&self) -> Self {
        self.clone()
    }
}

impl<T: ?Sized> Pointer for &T {}

#[cfg(feature = "std")]
impl<T: ?Sized> Pointer for std::sync::Arc<T> {}

#[cfg(feature = "std")]
impl<T: ?Sized> Pointer for std::rc::Rc<T> {}
