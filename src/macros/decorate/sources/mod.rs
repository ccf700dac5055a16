//! Layers whose instance is found at each call, as in `retry in app.policy_for(&host)`.
//!
//! `emit/instance.rs` turns to `write` for such a layer, and goes on with its variable as with any
//! other. It also calls `advice`, which reports a layer that should have been written with `in`.

mod advice;
mod write;
