//! The stages of `decorate!` that read tokens.

mod body;
mod closure;
mod generics;
mod layers;
mod parameters;
mod receiver;
mod returned_closure;
mod signature;
