//! Handles, as in `retry as RETRY`.
//!
//! `parse/stack.rs` collects them. `emit/function.rs` has `write` put their statics beside the
//! function, and then goes on as for any other.

mod write;
