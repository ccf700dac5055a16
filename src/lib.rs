//! Function decorators made of `macro_rules!` macros.
//!
//! [`decorator!`] declares a decorator and [`decorate!`] applies it. The decorated function keeps
//! its signature and its meaning; what cannot be kept is a compile error.
//!
//! ```
//! use decorum::{decorate, decorator};
//!
//! decorator! {
//!     struct repeat { times: usize = 2 }
//!     call(&self, f, args) -> String { vec![f(args); self.times].join(" ") }
//! }
//!
//! decorate!(repeat(times = 3) => fn parrot(word: &str) -> String { word.to_owned() });
//!
//! assert_eq!(parrot("hi"), "hi hi hi");
//! ```
//!
//! [`build!`] makes an instance to share or to test, and a [`Handle`] inspects a layer in use.
//! Ready-made decorators, such as a cache and a retry, are in the `builtin` module.

#![no_std]
#![warn(clippy::pedantic, clippy::allow_attributes_without_reason)]

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "std")]
pub mod builtin;

// The hidden modules hold only what `__private` exports.
mod assigned;
mod attributes;
mod build;
mod context;
#[doc(hidden)]
mod declaration;
mod decorate;
mod decorator;
#[doc(hidden)]
mod doc;
mod function;
mod handle;
#[doc(hidden)]
mod inference;
#[doc(hidden)]
mod loan;
mod once;
mod root;
#[doc(hidden)]
mod slot;

pub use assigned::Assigned;
pub use context::Context;
pub use decorator::interface::Decorator;
pub use function::Function;
pub use handle::Handle;
pub use root::{Decorum, DecorumOptions};

/// Runs the Rust blocks of the README and `docs/` as tests.
#[cfg(all(doctest, feature = "memoize", feature = "retry", feature = "tracing"))]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/builtin.md")]
    mod builtin {}
    #[doc = include_str!("../docs/expansion.md")]
    mod expansion {}
    #[doc = include_str!("../docs/from-python.md")]
    mod from_python {}
    #[doc = include_str!("../docs/limits.md")]
    mod limits {}
    #[doc = include_str!("../docs/performance.md")]
    mod performance {}
    #[doc = include_str!("../docs/testing.md")]
    mod testing {}
    #[doc = include_str!("../docs/writing.md")]
    mod writing {}
}

/// What expansions name. None of it is public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::build::check::{DeclaredOption, check_options};
    pub use crate::build::setting::{IntoSetting, NoMorePositions, Positions, Setting};
    pub use crate::build::{OptionsCannotUseParameters, build, wrap};
    pub use crate::declaration::{Declaration, HasAsyncCallHook, HasCallHook, Share, Shareable};
    #[cfg(not(feature = "std"))]
    pub use crate::doc::{padded, text_of};
    pub use crate::inference::{Moved, Output, Returns, Takes, Type, stash};
    pub use crate::loan::{RunsAgain, RunsOnce};
    pub use crate::slot::{SharedSlot, Slot};
    pub use core::marker::{Copy, PhantomData, Sized};
    pub use core::ops::{Deref, DerefMut, Fn, FnMut, FnOnce};
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, u8};
    pub use core::{cfg_select, compile_error, concat, file, line, module_path, stringify};
    pub use core::{default::Default, future::Future, unreachable};
    pub use paste::paste;

    /// Lets us bound a user's generic without drawing clippy's `multiple_bound_locations`.
    pub type Same<T> = T;

    /// What `cx.receiver()` gives for a receiver other than `&self`.
    #[derive(Clone, Copy, Debug)]
    pub struct OpaqueReceiver;
}
