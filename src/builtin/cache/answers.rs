//! One shard's answers, which `quick_cache` stores and evicts.

use crate::builtin::clock::Time;
use crate::builtin::lock;
use quick_cache::{Equivalent, Lifecycle, OptionsBuilder, Weighter, unsync::Cache};
use std::hash::{BuildHasherDefault, Hash, Hasher};
use std::sync::{Arc, Mutex};
use std::vec::Vec;

/// Each answer's weight. `set_capacity` rounds down the share of the capacity that is kept for
/// popular answers, and with a weight of 1 that would soon leave none.
const WEIGHT: u64 = 1 << 30;

pub struct Answer<K, V> {
    pub hash: u64,
    pub key: K,
    pub value: V,
    pub expires: Option<Time>,
}

impl<K, V> Answer<K, V> {
    #[inline]
    pub fn is_fresh(&self, now: Option<Time>) -> bool {
        self.expires.is_none() || now < self.expires
    }
}

/// Takes answers that are let go, to drop them when no lock is held: that runs the user's code.
pub struct Bin<K, V>(Arc<Mutex<Vec<Arc<Answer<K, V>>>>>);

impl<K, V> Bin<K, V> {
    pub fn new() -> Self {
        Self(Arc::default())
    }

    pub fn put(&self, answer: Arc<Answer<K, V>>) {
        lock(&self.0).push(answer);
    }

    pub fn empty(&self) {
        let answers = std::mem::take(&mut *lock(&self.0));
        drop(answers);
    }
}

impl<K, V> Lifecycle<Stored<K, V>, Arc<Answer<K, V>>> for Bin<K, V> {
    type RequestState = ();

    fn on_evict(&self, (): &mut (), key: Stored<K, V>, answer: Arc<Answer<K, V>>) {
        drop(key);
        self.put(answer);
    }
}

type Storage<K, V> =
    Cache<Stored<K, V>, Arc<Answer<K, V>>, Heavy, BuildHasherDefault<Prehashed>, Bin<K, V>>;

pub struct Answers<K, V>(Storage<K, V>);

impl<K, V> Answers<K, V> {
    pub fn new(bin: &Bin<K, V>) -> Self {
        // Remembering as many evicted keys as there are answers lets a new set of keys in soon.
        let options = OptionsBuilder::new().weight_capacity(WEIGHT).ghost_allocation(1.0).build();
        let (options, bin) = (options.expect("it has a capacity"), Bin(Arc::clone(&bin.0)));
        Self(Cache::with_options(options, Heavy, BuildHasherDefault::new(), bin))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Arc<Answer<K, V>>> {
        self.0.iter().map(|(_, answer)| answer)
    }

    /// Counts as a use of the answer.
    #[inline]
    pub fn get(&self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<&Arc<Answer<K, V>>> {
        self.0.get(&Probe(hash, is_key))
    }

    pub fn take(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<Arc<Answer<K, V>>> {
        // `remove` would also forget that the key was evicted lately.
        self.0.remove_if(&Probe(hash, is_key), |_| true).map(|(_, answer)| answer)
    }

    /// Evicts answers now and in `insert`, so as to hold no more than `count`.
    pub fn hold_at_most(&mut self, count: usize) {
        // The half lets even a single answer fit in the share for popular ones.
        self.0.set_capacity(count as u64 * WEIGHT + WEIGHT / 2);
    }

    pub fn insert(&mut self, answer: &Arc<Answer<K, V>>) {
        self.0.insert(Stored(Arc::clone(answer)), Arc::clone(answer));
    }
}

/// Equals only itself, so that an insertion never calls the user's `Hash` or `Eq`.
pub struct Stored<K, V>(Arc<Answer<K, V>>);

impl<K, V> PartialEq for Stored<K, V> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<K, V> Eq for Stored<K, V> {}

impl<K, V> Hash for Stored<K, V> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.hash);
    }
}

/// A hash and a test of the key, which need not own it.
struct Probe<F>(u64, F);

impl<F> Hash for Probe<F> {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0);
    }
}

impl<K, V, F: Fn(&K) -> bool> Equivalent<Stored<K, V>> for Probe<F> {
    #[inline]
    fn equivalent(&self, Stored(answer): &Stored<K, V>) -> bool {
        answer.hash == self.0 && self.1(&answer.key)
    }
}

struct Heavy;

impl<K, V> Weighter<K, V> for Heavy {
    fn weight(&self, _: &K, _: &V) -> u64 {
        WEIGHT
    }
}

/// Hands on the hash that a key already has.
#[derive(Default)]
struct Prehashed(u64);

impl Hasher for Prehashed {
    #[inline]
    fn write_u64(&mut self, hash: u64) {
        self.0 = hash;
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("a key writes one `u64`")
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
