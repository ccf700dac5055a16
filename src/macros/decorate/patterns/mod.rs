//! Parameters that are patterns, such as `State(db): State<Db>`.
//!
//! A function that has one leaves the main path at `emit/signature.rs` for `shapes`, which finds
//! whether each pattern binds its whole value, and comes back there. Later stages call `walk` for
//! a pattern's variables, or for a second copy of it.

mod quiet;
mod shapes;
mod walk;
