//! All tests that can share a process. The folders mirror `src/`.

#[cfg(feature = "std")]
mod builtin;
mod common;
mod faults;
mod fields;
mod handles;
mod macros;
mod paths;
mod user_crates;
