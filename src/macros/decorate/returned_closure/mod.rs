//! Functions that return a closure as `impl Fn(..)`.
//!
//! In a plain function that bound tells the closure its parameter types. A decorated body is itself
//! a closure, where the bound is out of sight, so the expansion must state it again.
//!
//! Such a function leaves the main path at `parse/body.rs` for `find`, which reads the bound and
//! comes straight back. `emit/function.rs` later calls `tell`, which states the bound, once `erase`
//! has taken the names of types out of it.

mod erase;
mod find;
mod tell;
