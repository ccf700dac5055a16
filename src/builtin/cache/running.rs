//! The calls whose bodies are running, by key. One that is no longer here must leave no answer.

use hashbrown::HashTable;
use std::collections::BTreeMap;
use std::mem;
use std::vec::Vec;

/// Room for this many keys is not worth giving back.
const SMALL: usize = 256;

/// Tells a run from the others of its table. The first has 1.
pub type Serial = u64;

pub struct Running<K>(HashTable<Runs<K>>);

/// The runs on one key. Each has its own copy of the key, which goes into its answer.
pub struct Runs<K> {
    pub hash: u64,
    pub key: K,
    oldest: Serial,
    /// In an outage these may be many, so they are not side by side in the table.
    later: BTreeMap<Serial, K>,
}

impl<K: Eq> Running<K> {
    pub const fn new() -> Self {
        Self(HashTable::new())
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub fn oldest(&self, hash: u64, key: &K) -> Option<Serial> {
        self.0.find(hash, |runs| runs.key == *key).map(|runs| runs.oldest)
    }

    /// Adds a run beside the `oldest` one on its key, if there is one.
    #[inline]
    pub fn add(&mut self, hash: u64, key: K, serial: Serial, oldest: Option<Serial>) {
        let beside = oldest.and_then(|oldest| self.0.find_mut(hash, |runs| runs.oldest == oldest));
        if let Some(runs) = beside {
            runs.later.insert(serial, key);
        } else {
            let runs = Runs { hash, key, oldest: serial, later: BTreeMap::new() };
            self.0.insert_unique(hash, runs, |runs| runs.hash);
        }
    }

    /// Takes a run out, and gives its key, unless that has been removed.
    #[inline]
    pub fn end(&mut self, hash: u64, serial: Serial) -> Option<K> {
        let mut entry = self.0.find_entry(hash, |runs| runs.has(serial)).ok()?;
        if !entry.get().later.is_empty() {
            return entry.get_mut().end_one_of_many(serial);
        }
        let (runs, _) = entry.remove();
        if self.0.len().max(SMALL) < self.0.num_buckets() / 8 {
            self.0.shrink_to_fit(|runs| runs.hash);
        }
        Some(runs.key)
    }

    /// Takes out the runs on the keys that have this hash and pass the test.
    pub fn take(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Vec<Runs<K>> {
        let is_wanted = |runs: &Runs<K>| runs.hash == hash && is_key(&runs.key);
        std::iter::from_fn(|| Some(self.0.find_entry(hash, is_wanted).ok()?.remove().0)).collect()
    }

    pub fn take_where(&mut self, is_key: impl Fn(&K) -> bool) -> Vec<Runs<K>> {
        self.0.extract_if(|runs| is_key(&runs.key)).collect()
    }
}

impl<K> Runs<K> {
    #[inline]
    fn has(&self, serial: Serial) -> bool {
        self.oldest == serial || self.later.contains_key(&serial)
    }

    #[cold]
    fn end_one_of_many(&mut self, serial: Serial) -> Option<K> {
        if serial != self.oldest {
            return self.later.remove(&serial);
        }
        let (next, key) = self.later.pop_first()?;
        self.oldest = next;
        Some(mem::replace(&mut self.key, key))
    }
}
