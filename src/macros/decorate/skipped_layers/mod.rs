//! `#[skip(retry)]`, which takes some of a block's layers away from one member.
//!
//! Only a local macro can compare two names, and an `impl` cannot hold one. So
//! `parse/own_layers.rs` just notes the attribute among the layers, and `emit/function.rs` writes
//! the signature as usual. Inside the function, `spellings` brings the names and the layers into
//! one form, `check` looks at the names, and `filter` takes the layers away. The member comes back
//! to the main path at `emit/start.rs`.

mod check;
mod filter;
mod spellings;
