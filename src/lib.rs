//! Function decorators made of `macro_rules!` macros.
//!
//! [`decorator!`] declares a decorator and [`decorate!`] applies it to a function, a whole `impl`,
//! a closure or an async block. A decorated function keeps its signature, its result and its drop
//! order; [Limits](guide::limits) has the differences that we know of.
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
//! The [`guide`] is the manual, and the `builtin` module has ready-made decorators.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | Layers with options or state; fields in lists; `timed` and `spy` |
//! | `memoize` | `memoize`, `memoize_ok` and `memoize_for` |
//! | `retry` | `retry`, `retry_if` and `retry_with` |
//! | `tracing` | `span`, `span_err`, `trace`, `log_ret`, `log_ok`, `log_err` and `log_err_debug` |
//! | `critical-section` | Layers with options or state without `std` or an allocator |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![warn(clippy::pedantic, clippy::allow_attributes_without_reason)]

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "std")]
pub mod builtin;
// Its examples use every feature.
#[cfg(any(
    all(doc, not(doctest)),
    all(doctest, feature = "memoize", feature = "retry", feature = "tracing")
))]
pub mod guide;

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
pub use __checked_doc as __doc;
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
