//! The stages of `decorator!` that write code.

mod implement;
mod lifetimes;
mod methods;
mod types;
