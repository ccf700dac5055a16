//! Takes values and their types from the function to its hooks and its body.

pub mod bare_name;
pub mod capture;
pub mod fields;
pub mod inference;
