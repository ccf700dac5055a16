//! Function decorators made of `macro_rules!` macros.
//!
//! [`decorator!`] declares a decorator and [`decorate!`] applies it. It takes a function, a whole
//! `impl` or a closure. A decorated function keeps its signature, its result and its drop order;
//! `docs/limits.md` has the differences that we know of.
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
//! Ready-made decorators, such as a span, a cache and a retry, are in the `builtin` module.

#![no_std]
#![warn(clippy::pedantic, clippy::allow_attributes_without_reason)]

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "std")]
pub mod builtin;

mod assigned;
mod context;
mod debug_args;
mod decorator;
mod field;
mod function;
mod handle;
mod macros;
mod root;
#[doc(hidden)]
mod support;

#[cfg(feature = "std")]
#[doc(hidden)]
pub use __doc_lines as __doc;
pub use assigned::Assigned;
pub use context::Context;
pub use debug_args::DebugArgs;
pub use decorator::Decorator;
pub use field::{Field, FieldValue};
pub use function::Function;
pub use handle::Handle;
pub use root::{Decorum, DecorumOptions};
#[doc(hidden)]
pub use support::exports as __private;

/// Runs the Rust blocks of the README and `docs/` as tests.
#[cfg(all(doctest, feature = "memoize", feature = "retry", feature = "tracing"))]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/applying.md")]
    mod applying {}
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
    #[doc = include_str!("../docs/recipes.md")]
    mod recipes {}
    #[doc = include_str!("../docs/testing.md")]
    mod testing {}
    #[doc = include_str!("../docs/writing.md")]
    mod writing {}
}
