//! What expansions need to know of a decorator, beyond the public `Decorator` trait.

use crate::decorator::Decorator;
use crate::function::Function;
use crate::support::option_check::{DeclaredOption, Given};

/// Constant facts about a decorator.
pub struct Declaration {
    pub name: &'static str,
    pub doc: &'static str,
    pub module_path: &'static str,
    pub options: &'static [DeclaredOption],
    /// The parent's options that it gives new defaults.
    pub presets: Given,
    pub parent: Option<&'static Self>,
}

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

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`{D}` has no plain `call` hook, so it cannot decorate a function that is not async",
    label = "this function is not async",
    note = "add a `call` hook, or write `async? call` to serve both kinds of function",
    note = "in a block, `#[skip]` on a function takes the block's layers away"
)]
pub trait HasCallHook<D> {}

/// Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`{D}` has no `async call` hook, so it cannot decorate an async function",
    label = "this function is async",
    note = "add an `async call` hook, or write `async? call` to serve both kinds of function",
    note = "in a block, `#[skip]` on a function takes the block's layers away"
)]
pub trait HasAsyncCallHook<D> {}
