//! One lock's worth of a table, and which answer goes when the table is full.

use super::flight::Flight;
use hashlink::LinkedHashMap;
use hashlink::linked_hash_map::{RawEntryMut, RawOccupiedEntryMut};
use std::hash::{BuildHasherDefault, Hash, Hasher};
use std::sync::Arc;
use std::time::Instant;

/// The order keeps all that a hit touches on the lock's cache line.
#[repr(C)]
pub struct Shard<K, V> {
    pub hits: u64,
    /// From the oldest to the newest.
    pub answers: Entries<K, Answer<V>>,
    /// The calls that are running. One that is no longer here must not leave an answer.
    pub flights: Entries<K, Arc<Flight>>,
    pub misses: u64,
}

impl<K, V> Default for Shard<K, V> {
    fn default() -> Self {
        Self { answers: Entries::default(), flights: Entries::default(), hits: 0, misses: 0 }
    }
}

impl<K, V> Shard<K, V> {
    /// Takes out the oldest answer that has not been used since it was last passed over. Strict
    /// order of use would have every hit write to the list, which slows threads that share it.
    pub fn evict(&mut self) -> Option<Entry<K, Answer<V>>> {
        loop {
            let mut oldest = self.answers.pop_oldest()?;
            if !std::mem::take(&mut oldest.value.used) {
                return Some(oldest);
            }
            self.answers.push(oldest);
        }
    }
}

pub enum Value<V> {
    /// Owns nothing, so it is quick to copy under the lock.
    Plain(V),
    /// Is cloned after the lock is released, so as not to hold up the shard.
    Shared(Arc<V>),
}

pub struct Answer<V> {
    pub value: Value<V>,
    pub expires: Option<Instant>,
    pub used: bool,
}

impl<V> Answer<V> {
    #[inline]
    pub fn has_expired(&self, now: Option<Instant>) -> bool {
        self.expires.is_some_and(|expires| Some(expires) <= now)
    }
}

/// Entries in the order of their arrival, found by a hash and a test.
pub struct Entries<K, V>(LinkedHashMap<Entry<K, V>, (), Prehashing>);

impl<K, V> Default for Entries<K, V> {
    fn default() -> Self {
        Self(LinkedHashMap::default())
    }
}

impl<K, V> Entries<K, V> {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.0.keys().map(|entry| &entry.value)
    }

    pub fn push(&mut self, entry: Entry<K, V>) {
        self.0.insert(entry, ());
    }

    pub fn pop_oldest(&mut self) -> Option<Entry<K, V>> {
        self.0.pop_front().map(|(entry, ())| entry)
    }

    #[inline]
    pub fn get(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<&mut V> {
        Some(&mut self.find(hash, |entry| is_key(&entry.key))?.into_key().value)
    }

    pub fn take(&mut self, hash: u64, test: impl Fn(&Entry<K, V>) -> bool) -> Option<Entry<K, V>> {
        Some(self.find(hash, test)?.remove_entry().0)
    }

    #[inline]
    fn find(
        &mut self,
        hash: u64,
        test: impl Fn(&Entry<K, V>) -> bool,
    ) -> Option<RawOccupiedEntryMut<'_, Entry<K, V>, (), Prehashing>> {
        match self.0.raw_entry_mut().from_hash(hash, test) {
            RawEntryMut::Occupied(entry) => Some(entry),
            RawEntryMut::Vacant(_) => None,
        }
    }
}

/// Equals only itself, so the map never calls the user's `Hash` or `Eq`.
pub struct Entry<K, V> {
    pub hash: u64,
    pub key: K,
    pub value: V,
}

impl<K, V> PartialEq for Entry<K, V> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl<K, V> Eq for Entry<K, V> {}

impl<K, V> Hash for Entry<K, V> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.hash);
    }
}

type Prehashing = BuildHasherDefault<Prehashed>;

/// Hands on the hash that an `Entry` already has.
#[derive(Default)]
struct Prehashed(u64);

impl Hasher for Prehashed {
    #[inline]
    fn write_u64(&mut self, hash: u64) {
        self.0 = hash;
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("an `Entry` writes one `u64`")
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
