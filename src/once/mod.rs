//! The synchronisation that the platform has: `Once`, a cell that is filled once, and `Lock`.
//!
//! `Once::fill` runs one builder at a time, leaves the cell empty if the builder panics, and
//! returns `None` to a builder that asks for its own cell.

core::cfg_select! {
    feature = "std" => {
        mod threads;
        pub use threads::{Lock, Once};
    }
    feature = "critical-section" => {
        mod bare_metal;
        pub use bare_metal::{Lock, Once};
    }
    _ => {
        mod unsynchronised;
        pub use unsynchronised::{Lock, Once};
    }
}

/// Whether a `Once` can hold anything.
pub const AVAILABLE: bool = cfg!(any(feature = "std", feature = "critical-section"));
