//! Turns the compiler's texts into a function's doc, name and path, when those are asked for.

pub mod doc;
pub mod path;
