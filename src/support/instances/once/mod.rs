//! The synchronisation that the platform has: `Once`, a cell that is filled once, and `Lock`.
//!
//! `Once::fill` runs one builder at a time, leaves the cell empty if the builder panics, and
//! returns `None` to a builder that asks for its own cell.

#[cfg_attr(feature = "std", path = "threads.rs")]
#[cfg_attr(all(not(feature = "std"), feature = "critical-section"), path = "bare_metal.rs")]
#[cfg_attr(not(any(feature = "std", feature = "critical-section")), path = "unsynchronised.rs")]
mod platform;

pub use platform::{Lock, Once};

/// Whether a `Once` can hold anything.
pub const AVAILABLE: bool = cfg!(any(feature = "std", feature = "critical-section"));
