//! Async blocks, as in `decorate!(span { id } => async move { .. })`.
//!
//! A block is treated as an async function without parameters, whose body captures the locals. It
//! leaves the main path at `parse/item.rs`, has its layers settled by `parse/stack.rs`, and comes
//! back from `write` at `emit/start.rs`.

mod write;
