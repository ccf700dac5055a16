//! The plain Rust that expansions call, and that so runs in the user's program.

pub mod admission;
pub mod bare_name;
pub mod capture;
pub mod carrying;
pub mod declaration;
pub mod doc;
// Only this attribute on the module itself keeps the compiler from suggesting its re-exports.
#[doc(hidden)]
pub mod exports;
pub mod fields;
pub mod fit;
pub mod handing;
pub mod held_body;
pub mod inference;
pub mod instance;
pub mod names;
pub mod once;
pub mod option_check;
pub mod path;
pub mod role;
pub mod runs;
pub mod saving;
pub mod setting;
pub mod sharing;
pub mod slot;
pub mod source;
pub mod turns;
