//! What a layer that is written `&INSTANCE` asks of that instance.

use crate::decorator::Decorator;
use crate::function::Function;
use crate::support::instances::declaration::Reruns;

/// A decorator whose `wraps` hooks all take `&self`.
#[diagnostic::on_unimplemented(
    message = "an instance of `{Self}` cannot be shared: its `wraps` hook, or an ancestor's, takes \
               `&mut self`",
    label = "shared here with `&`",
    note = "write `wraps(&self, ..)`, or give each function an instance of its own"
)]
pub trait Shareable: Decorator {
    const HAS_WRAPS: bool;

    fn wraps_shared(&self, function: &'static Function);
}

/// Finds the decorator behind a `LazyLock`, an `Arc` or a handle, by method lookup.
pub trait Share: Decorator {
    #[inline]
    fn as_decorator(&self) -> &Self {
        self
    }
}

impl<D: Decorator> Share for D {}

/// Whether the instance that a closure finds may rerun the function. An expansion cannot name its
/// type, and a constant cannot call the closure.
#[must_use]
pub const fn reruns<D: Decorator>(_: fn() -> &'static D) -> Reruns {
    D::__RERUNS
}
