//! Gives each run its values. `runs` says how types choose, so that only a rerun pays for any of
//! it.

pub mod carrying;
pub mod closure_captures;
pub mod runs;
pub mod saving;
pub mod stored_body;
pub mod turns;
