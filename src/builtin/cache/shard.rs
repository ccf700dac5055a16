//! One lock's worth of the cache.

use super::flight::Flight;
use super::key::{Call, Erased, Key, KeyReceiver};
use hashlink::LinkedHashMap;
use hashlink::linked_hash_map::{RawEntryMut, RawOccupiedEntryMut};
use std::any::TypeId;
use std::hash::{BuildHasherDefault, Hash, Hasher};
use std::sync::Arc;
use std::time::Instant;

#[derive(Default)]
pub struct Shard {
    /// From the least to the most recently used.
    pub answers: Table<Answer>,
    /// The calls that are running. One that is no longer here must not leave an answer.
    pub flights: Table<Arc<Flight>>,
    pub hits: u64,
    pub misses: u64,
}

pub struct Answer {
    pub value: Erased,
    pub expires: Option<Instant>,
}

impl Answer {
    #[inline]
    pub fn has_expired(&self, now: Option<Instant>) -> bool {
        self.expires.is_some_and(|expires| Some(expires) <= now)
    }
}

pub type Table<V> = LinkedHashMap<KeptKey, V, Prehashing>;

type Prehashing = BuildHasherDefault<Prehashed>;

#[inline]
pub fn find<V>(
    table: &mut Table<V>,
    hash: u64,
    matches: impl FnMut(&KeptKey) -> bool,
) -> Option<RawOccupiedEntryMut<'_, KeptKey, V, Prehashing>> {
    match table.raw_entry_mut().from_hash(hash, matches) {
        RawEntryMut::Occupied(entry) => Some(entry),
        RawEntryMut::Vacant(_) => None,
    }
}

/// A key that the cache owns. It equals only its own clones; `is` compares its contents.
#[derive(Clone)]
pub struct KeptKey {
    pub hash: u64,
    pub instantiation: TypeId,
    pub arguments: Erased,
}

impl KeptKey {
    #[inline]
    pub fn is<S: KeyReceiver, A: Key<H>, H>(&self, call: &Call<S, A, H>) -> bool {
        self.instantiation == call.instantiation && call.has_arguments(&self.arguments)
    }
}

impl PartialEq for KeptKey {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.arguments, &other.arguments)
    }
}

impl Eq for KeptKey {}

impl Hash for KeptKey {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.hash);
    }
}

/// Hands on the hash that a `KeptKey` already has.
#[derive(Default)]
pub struct Prehashed(u64);

impl Hasher for Prehashed {
    fn write_u64(&mut self, hash: u64) {
        self.0 = hash;
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("a `KeptKey` writes one `u64`")
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
