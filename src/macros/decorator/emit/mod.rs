//! The stages of `decorator!` that write code.

mod fits;
mod hidden;
mod implement;
mod lifetimes;
mod methods;
mod types;
