//! The stages of `decorate!` that read tokens.

mod async_trait;
mod block;
mod body;
mod closure;
mod generics;
mod item;
mod layers;
mod list;
mod neighbours;
mod next_end;
mod output;
mod own_layers;
mod parameters;
mod pattern;
mod receiver;
mod returned_closure;
mod short_cut;
mod split;
mod stack;
mod tail;
mod watched;
