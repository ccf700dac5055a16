//! The stages that write an everyday function, from its signature to its body.

mod body;
mod call;
mod describe;
mod function;
mod instance;
mod kept;
mod nest;
mod places;
mod reruns;
mod signature;
mod start;
mod stored_body;
