//! Argument lists and guards, as in `span { id, %path } if verbose`.
//!
//! A function that has one leaves the main path after `emit/function.rs`, and comes back at
//! `emit/places.rs`. In between, `read` reads the lists and `others` spells out `..`, `names` finds
//! which entries are parameters, and `values` evaluates the other entries and the guards. A
//! function with `-> Type` on a layer, or with `in` on more than a field of `self`, comes this way
//! too.
//!
//! `emit/nest.rs` then turns to `call` for each such layer, which takes the arguments that the
//! layer does not list round it with the help of `carried`.

mod call;
mod carried;
mod names;
mod others;
mod read;
mod values;
