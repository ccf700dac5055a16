//! The plain Rust that expansions name. Much of it only steers the compiler, and never runs.

pub mod checks;
pub mod description;
// Only this attribute on the module itself keeps the compiler from suggesting its re-exports.
#[doc(hidden)]
pub mod exports;
pub mod instances;
pub mod reruns;
pub mod values;
