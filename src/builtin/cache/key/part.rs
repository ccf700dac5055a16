//! Compares the first arguments of stored keys with those that `remove_starting_with` is given.

use super::hashing::hasher;
use super::way::Way;
use foldhash::fast::RandomState;
use std::any::Any;
use std::hash::Hasher;
use std::vec::Vec;

/// The receiver or one argument of a stored key.
pub struct Part<'a> {
    value: &'a dyn Any,
    equals: fn(&dyn Any, &dyn Any) -> bool,
    hash: fn(&dyn Any, &RandomState) -> Option<u64>,
}

impl<'a> Part<'a> {
    pub fn of<T, W: Way<T>>(stored: &'a W::Stored) -> Self {
        Self {
            value: stored,
            equals: |one, other| one.downcast_ref::<W::Stored>() == other.downcast_ref(),
            hash: |value, seed| {
                let mut hasher = hasher(seed);
                W::hash(value.downcast_ref()?, &mut hasher);
                Some(hasher.finish())
            },
        }
    }
}

/// A receiver and the first arguments, each with its hash.
pub struct Prefix<'a> {
    parts: Vec<(Part<'a>, Option<u64>)>,
    seed: &'a RandomState,
}

impl<'a> Prefix<'a> {
    pub fn new(part: impl Fn(usize) -> Option<Part<'a>>, seed: &'a RandomState) -> Self {
        let parts = (0..).map_while(part).map(|part| {
            let hash = (part.hash)(part.value, seed);
            (part, hash)
        });
        Self { parts: parts.collect(), seed }
    }

    /// Whether a key with these parts starts so. Parts of two types are compared by their hashes.
    pub fn starts<'key>(&self, part: impl Fn(usize) -> Option<Part<'key>>) -> bool {
        self.parts.iter().enumerate().all(|(index, (given, hash))| {
            part(index).is_some_and(|stored| {
                if stored.value.type_id() == given.value.type_id() {
                    (given.equals)(given.value, stored.value)
                } else {
                    (stored.hash)(stored.value, self.seed) == *hash
                }
            })
        })
    }
}
