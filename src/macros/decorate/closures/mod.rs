//! Decorated closures, as in `decorate!(timed => |n: u8| n + 1)`.
//!
//! A closure leaves the main path at `parse/item.rs`, and has its layers settled by
//! `parse/stack.rs`. Then `read` reads its parameters, and `write` writes it. Of the main path it
//! uses only `emit/describe.rs` and `emit/nest.rs` again.

mod read;
mod write;
