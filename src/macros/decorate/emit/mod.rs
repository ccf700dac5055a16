//! The stages of `decorate!` that write code.

mod body;
mod call;
mod closure;
mod closure_hints;
mod describe;
mod function;
mod handles;
mod instance;
mod move_or_borrow;
mod nest;
mod readings;
mod routes;
mod view;
