//! Layers that change the result's type, as in `status -> Result<(), Error>`.
//!
//! The marker says what the layers inside this one, and the body, return. `parse/layers.rs` turns
//! to `read` for it, which comes straight back. The function then goes the way of one with a list,
//! and `lists/names.rs` has `outputs` give each layer and the body its return type.

mod outputs;
mod read;
