//! The stages of `decorate!` that write code.

mod call;
mod function;
mod handles;
mod move_or_borrow;
mod nest;
