//! The plain Rust that expansions call, and that so runs in the user's program.

pub mod admission;
pub mod capture;
pub mod declaration;
pub mod doc;
pub mod exports;
pub mod in_field;
pub mod inference;
pub mod instance;
pub mod listed_name;
pub mod once;
pub mod option_check;
pub mod runs;
pub mod setting;
pub mod slot;
pub mod turns;
