//! Ready-made decorators. Each works on sync and async functions and methods, under any executor.
//!
//! | Decorator | Feature | Does |
//! |---|---|---|
//! | `memoize`, `memoize_ok` | `memoize` | Caches results, or only `Ok` and `Some`. |
//! | `memoize_for` | `memoize` | Caches each `Ok` or `Some` for as long as the value says. |
//! | `retry`, `retry_if` | `retry` | Reruns on an error, or on one that matches. |
//! | `retry_with` | `retry` | Reruns when and as a closure says. |
//! | `span`, `span_err` | `tracing` | Opens a span, as `#[instrument]` does. |
//! | `log_ret`, `log_ok`, `log_err`, `log_err_debug` | `tracing` | Logs a result or an error. |
//! | `trace` | `tracing` | Opens a span that also has the result. |
//! | [`timed`] | `std` (default) | Measures calls. |
//! | [`spy`] | `std` (default) | Records calls for a test. |
//!
//! They are written with [`decorator!`](crate::decorator) and some of this crate's internals. Each
//! that has no required option is `Default`, and the retries are `Clone`.

#![allow(clippy::missing_errors_doc, reason = "a hook's errors are those of its function")]

#[cfg(feature = "memoize")]
mod cache;
mod clock;
#[cfg(any(feature = "memoize", feature = "tracing"))]
mod growing_list;
#[cfg(feature = "retry")]
mod retries;
#[cfg(feature = "tracing")]
mod spans;
mod spying;
mod timing;

#[cfg(feature = "memoize")]
pub use cache::{
    CacheStats, Key, KeyReceiver, Lookup, MemoizeForOptions, MemoizeOkOptions, MemoizeOptions,
    memoize, memoize_for, memoize_ok,
};
#[cfg(feature = "retry")]
pub use retries::{RetryIfOptions, RetryOptions, RetryWithOptions, retry, retry_if, retry_with};
#[cfg(feature = "tracing")]
pub use spans::{
    Fields, LogErrDebugOptions, LogErrOptions, LogOkOptions, LogRetOptions, SpanErrOptions,
    SpanOptions, TraceOptions, log_err, log_err_debug, log_ok, log_ret, span, span_err, trace,
};
pub use spying::{SpiedCall, SpyOptions, spy};
pub use timing::{TimedOptions, timed};

use std::sync::{Mutex, MutexGuard, PoisonError};

macro_rules! default_options {
    ($($feature:literal: $($decorator:ident)*;)*) => {$($(
        /// An instance with the default options.
        #[cfg(feature = $feature)]
        impl Default for $decorator {
            #[inline]
            fn default() -> Self {
                crate::build!($decorator)
            }
        }
    )*)*};
}

default_options! {
    "std": spy timed;
    "memoize": memoize memoize_ok;
    "retry": retry;
    "tracing": span span_err trace log_ret log_ok log_err log_err_debug;
}

/// Ignores poison: nothing here leaves its data half changed when a user's code panics.
#[inline]
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
