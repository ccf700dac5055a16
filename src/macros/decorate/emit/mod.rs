//! The stages of `decorate!` that write code.

mod body;
mod call;
mod closure;
mod closure_hints;
mod describe;
mod function;
mod handles;
mod instance;
mod kept;
mod listed;
mod names;
mod nest;
mod pattern;
mod places;
mod values;
