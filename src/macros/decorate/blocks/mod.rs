//! Blocks: an `impl`, a trait, or several functions in one `decorate!`.
//!
//! A block leaves the main path at `parse/tail.rs`. `header` writes what surrounds the members, and
//! `split` cuts them apart with the help of `next_end`. Each member then starts again at
//! `parse/own_layers.rs`, with the block's layers. One that is no function ends in `undecorated`.
//! `member` has the errors about a layer say which function it does not fit.

mod header;
mod member;
mod next_end;
mod split;
mod undecorated;
