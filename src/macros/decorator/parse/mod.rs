//! The stages of `decorator!` that read tokens.

mod call_hook;
mod fields;
mod header;
mod hooks;
