//! One shard's answers, which `quick_cache` stores and evicts.

use crate::builtin::clock::Time;
use crate::builtin::lock;
use quick_cache::{Equivalent, Lifecycle, OptionsBuilder, Weighter, unsync::Cache};
use std::boxed::Box;
use std::hash::{BuildHasherDefault, Hash, Hasher};
use std::sync::{Arc, Mutex};
use std::vec::Vec;

/// Each answer's weight. `set_capacity` rounds down the share of the capacity that is kept for
/// popular answers, and with a weight of 1 that would soon leave none.
const WEIGHT: u64 = 1 << 30;

const MOST_RECENT: usize = 512;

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

pub type Shared<K, V> = Arc<Answer<K, V>>;

/// Collects what is evicted, for it to be dropped when no lock is held: that runs the user's code.
struct Bin<K, V>(Arc<Mutex<Vec<Shared<K, V>>>>);

impl<K, V> Lifecycle<Stored<K, V>, Shared<K, V>> for Bin<K, V> {
    type RequestState = ();

    fn on_evict(&self, (): &mut (), _: Stored<K, V>, answer: Shared<K, V>) {
        lock(&self.0).push(answer);
    }
}

type Recent<K, V> = (u64, Option<Shared<K, V>>);

type Storage<K, V> =
    Cache<Stored<K, V>, Shared<K, V>, Heavy, BuildHasherDefault<Prehashed>, Bin<K, V>>;

/// The order keeps what a hit reads on the lock's cache line.
#[repr(C)]
pub struct Answers<K, V> {
    /// A short cut that takes a fifth off a hit: answers by hash, each with the `round` in which it
    /// was last looked up. A round ends with an insertion, and until then `storage` need not hear
    /// of more uses.
    recent: Box<[Recent<K, V>]>,
    round: u64,
    storage: Storage<K, V>,
    bin: Bin<K, V>,
}

impl<K, V> Answers<K, V> {
    pub fn new() -> Self {
        // Remembering as many evicted keys as there are answers lets a new set of keys in soon.
        let options = OptionsBuilder::new().weight_capacity(WEIGHT).ghost_allocation(1.0).build();
        let (options, bin) = (options.expect("it has a capacity"), Bin(Arc::default()));
        let evicted = Bin(Arc::clone(&bin.0));
        Self {
            recent: Box::new([(0, None)]),
            round: 0,
            storage: Cache::with_options(options, Heavy, BuildHasherDefault::new(), evicted),
            bin,
        }
    }

    pub fn len(&self) -> usize {
        self.storage.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Shared<K, V>> {
        self.storage.iter().map(|(_, answer)| answer)
    }

    /// Counts as a use of the answer.
    #[inline]
    pub fn get(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<&Shared<K, V>> {
        let (round, recent) = &mut self.recent[place(hash, self.recent.len())];
        let is_recent = recent.as_ref().is_some_and(|it| it.hash == hash && is_key(&it.key));
        if is_recent && *round == self.round {
            return recent.as_ref();
        }
        let answer = self.storage.get(&Probe(hash, is_key))?;
        // Of two keys for one place, the first of the round keeps it.
        if recent.is_none() || *round != self.round {
            *round = self.round;
            if !is_recent {
                *recent = Some(Arc::clone(answer));
            }
        }
        Some(answer)
    }

    pub fn take(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<Shared<K, V>> {
        // `remove` would also forget that the key was evicted lately.
        let (_, answer) = self.storage.remove_if(&Probe(hash, is_key), |_| true)?;
        self.recent[place(hash, self.recent.len())].1 = None;
        Some(answer)
    }

    /// Holds no more than `count` answers, with the `new` one. What has to go is added to `gone`.
    pub fn resize(
        &mut self,
        count: usize,
        new: Option<&Shared<K, V>>,
        gone: &mut Vec<Shared<K, V>>,
    ) {
        // The half lets even a single answer fit in the share for popular ones.
        self.storage.set_capacity(count as u64 * WEIGHT + WEIGHT / 2);
        if let Some(answer) = new {
            self.storage.insert(Stored(Arc::clone(answer)), Arc::clone(answer));
        }
        self.round += 1;
        if self.recent.len() < count.min(MOST_RECENT) {
            self.recent = (0..self.recent.len() * 2).map(|_| (0, None)).collect();
        }
        for answer in lock(&self.bin.0).drain(..) {
            self.recent[place(answer.hash, self.recent.len())].1 = None;
            gone.push(answer);
        }
    }
}

#[inline]
#[allow(clippy::cast_possible_truncation, reason = "only the low bits are wanted")]
const fn place(hash: u64, places: usize) -> usize {
    hash as usize & (places - 1)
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
