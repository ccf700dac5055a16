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
mod own_layers;
mod parameters;
mod receiver;
mod returned_closure;
mod shapes;
mod split;
mod stack;
mod tail;
mod undecorated;
