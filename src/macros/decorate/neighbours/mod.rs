//! Other macros on a decorated function.
//!
//! `async_trait` is for a method that `#[async_trait]` has already rewritten. It leaves the main
//! path at `parse/body.rs`, and comes back there as an `async fn`.
//!
//! `signature` is for a macro that runs after ours, such as `#[instrument]`. It stands in for
//! `emit/signature.rs`, and comes back at `emit/function.rs`.

mod async_trait;
mod signature;
