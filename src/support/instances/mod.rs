//! Makes a layer's instance of its options, keeps it, and finds it for a call.

pub mod declaration;
pub mod instance;
pub mod once;
pub mod setting;
pub mod sharing;
pub mod slot;
pub mod source;
