//! The stages that read an everyday function, from its layers to its parameters.

mod body;
mod generics;
mod item;
mod layers;
mod own_layers;
mod parameters;
mod receiver;
mod stack;
mod tail;
