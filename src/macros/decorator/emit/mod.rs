//! The stages of `decorator!` that write code.

mod fits;
mod implement;
mod lifetimes;
mod methods;
mod types;
