//! What runs in the compiler: the three public macros, and the hidden ones that are their stages.
//!
//! Stages hand on state as `label: value`, where the value is one token tree: a list in `[..]`, a
//! record in `{ .. }`, or a single token. Tokens that are still to be read have no label. They come
//! last, except where the state holds a second copy of a body: rust-analyzer loses the cursor in a
//! body that ends a macro call and follows a copy of itself, so there they come first, in brackets.
//!
//! `$(word $(@ $marker:tt)?)?` records that a word was there. No input has the `@`, so `$marker` is
//! always empty, but a rule can repeat on it. `docs/expansion.md` has an example.
//!
//! A fragment such as `$type:ty` always travels in brackets. To rustc it is one token tree, but to
//! rust-analyzer it is as many as it was written with.

mod attributes;
mod conditions;
mod decorate;
mod decorator;
mod instance;
pub(crate) mod tuples;
