//! Warnings for stacks that compile and are likely wrong.
//!
//! They leave the main path nowhere. `emit/places.rs`, `lists/names.rs` and `parse/tail.rs` call a
//! macro of `cases` beside their own work, and only for a function of the shape in question. That
//! macro has `raise` write the warning.

mod cases;
mod raise;
