//! Argument lists and guards, as in `span { id, %path } if verbose`.
//!
//! A function that has one leaves the main path after `emit/function.rs`, and comes back at
//! `emit/places.rs`. In between, `read` reads the lists, `names` finds which entries are
//! parameters, and `values` evaluates the others and the guards.
//!
//! `emit/nest.rs` then turns to `call` for each such layer, which takes the arguments that the
//! layer does not list round it with the help of `carried`.

mod call;
mod names;
mod read;
mod values;
