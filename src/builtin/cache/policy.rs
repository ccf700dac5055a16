//! What goes when the cache is full: the adaptive replacement cache of Megiddo and Modha (2003).
//!
//! Items that have been used once are `Recent`, and the others `Frequent`. The hashes of evicted
//! items are remembered in two such lists too. A miss on one of those shows which list was too
//! short, and moves the `target` length of the recent list.
//!
//! In a recursion each miss causes more misses, so any eviction that differs from LRU's can
//! multiply. The cache of a recursive function therefore evicts the least recently used.

use super::two_lists::{List, TwoLists};

/// The hashes of this many evicted items are remembered however few items are held.
const ALWAYS_REMEMBERED: usize = 4096;

/// Past that, this many are remembered for each that is held.
const REMEMBERED_FOR_EACH: usize = 4;

pub struct Policy<T> {
    capacity: usize,
    is_lru: bool,
    target: usize,
    held: TwoLists<T>,
    evicted: TwoLists<()>,
}

impl<T> Policy<T> {
    pub fn new(capacity: usize) -> Self {
        Self { capacity, is_lru: false, target: 0, held: TwoLists::new(), evicted: TwoLists::new() }
    }

    pub const fn capacity(&self) -> usize {
        self.capacity
    }

    pub fn len(&self) -> usize {
        self.held.total()
    }

    pub const fn is_lru(&self) -> bool {
        self.is_lru
    }

    /// From now on all new items go in one list.
    #[cold]
    pub fn become_lru(&mut self) {
        (self.is_lru, self.evicted) = (true, TwoLists::new());
    }

    pub fn iter(&self) -> impl Iterator<Item = &(u64, T)> {
        self.held.iter()
    }

    /// Counts as a use.
    #[inline]
    pub fn get(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<&T> {
        self.held.promote(hash, is_wanted)
    }

    /// An item that is taken is not remembered: the cache was not too small for it.
    #[inline]
    pub fn take(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<T> {
        let (_, item) = self.held.take(hash, is_wanted)?;
        // A cache that empties gives back the memory for what it has evicted too.
        let most = ALWAYS_REMEMBERED.max(self.len().saturating_mul(REMEMBERED_FOR_EACH));
        for _ in 0..self.evicted.total().saturating_sub(most).min(REMEMBERED_FOR_EACH) {
            self.evicted.drop_oldest(self.evicted.first_list());
        }
        Some(item)
    }

    /// Adds an item in the place of one that has just been taken, which counts as a use.
    pub fn renew(&mut self, hash: u64, item: T) {
        self.held.push(List::Frequent, hash, item);
    }

    /// Adds an item that is not held, and returns the one that had to go.
    #[inline]
    pub fn insert(&mut self, hash: u64, item: T) -> Option<T> {
        let remembered = if self.evicted.total() == 0 { None } else { self.recall(hash) };
        let list = if self.is_lru || remembered.is_some() { List::Frequent } else { List::Recent };
        if self.len() < self.capacity {
            self.held.push(list, hash, item);
            self.forget();
            return None;
        }
        let recent = self.held.len(List::Recent);
        let is_tie = recent == self.target && remembered == Some(List::Frequent);
        let is_too_long = self.is_lru || recent > self.target || is_tie || recent == self.len();
        let from = if is_too_long { self.held.first_list() } else { List::Frequent };
        let (gone_hash, gone) = self.held.replace_oldest(from, list, hash, item);
        // Otherwise `forget` would drop it again at once.
        if !self.is_lru && (recent < self.capacity || remembered.is_some()) {
            self.evicted.push(from, gone_hash, ());
        }
        self.forget();
        Some(gone)
    }

    /// The list that an item was evicted from, if that is remembered. That list gets more room.
    fn recall(&mut self, hash: u64) -> Option<List> {
        let [recent, frequent] = [List::Recent, List::Frequent].map(|list| self.evicted.len(list));
        let (list, ()) = self.evicted.take(hash, |()| true)?;
        self.target = match list {
            List::Recent => (self.target + (frequent / recent).max(1)).min(self.capacity),
            List::Frequent => self.target.saturating_sub((recent / frequent).max(1)),
        };
        Some(list)
    }

    /// Keeps the recent lists within the capacity, and all four within twice that.
    #[inline]
    fn forget(&mut self) {
        if self.held.len(List::Recent) + self.evicted.len(List::Recent) > self.capacity {
            self.evicted.drop_oldest(List::Recent);
        } else if self.evicted.total() > self.capacity {
            self.evicted.drop_oldest(List::Frequent);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Policy;
    use std::vec::Vec;

    /// The algorithm as its paper gives it, on vectors whose first element is the oldest.
    #[derive(Default)]
    struct Model {
        p: usize,
        t1: Vec<u64>,
        t2: Vec<u64>,
        b1: Vec<u64>,
        b2: Vec<u64>,
    }

    fn remove(list: &mut Vec<u64>, key: u64) -> bool {
        list.iter().position(|&other| other == key).map(|at| list.remove(at)).is_some()
    }

    impl Model {
        fn is_hit(&mut self, c: usize, key: u64) -> bool {
            if remove(&mut self.t1, key) || remove(&mut self.t2, key) {
                self.t2.push(key);
                return true;
            }
            let (t1, t2, b1, b2) = (self.t1.len(), self.t2.len(), self.b1.len(), self.b2.len());
            if remove(&mut self.b1, key) {
                self.p = (self.p + (b2 / b1).max(1)).min(c);
                self.replace(false);
                self.t2.push(key);
            } else if remove(&mut self.b2, key) {
                self.p = self.p.saturating_sub((b1 / b2).max(1));
                self.replace(true);
                self.t2.push(key);
            } else {
                if t1 == c {
                    self.t1.remove(0);
                } else if t1 + t2 == c {
                    if t1 + b1 == c {
                        self.b1.remove(0);
                    } else if b1 + b2 == c {
                        self.b2.remove(0);
                    }
                    self.replace(false);
                }
                self.t1.push(key);
            }
            false
        }

        fn replace(&mut self, was_in_b2: bool) {
            let t1 = self.t1.len();
            if t1 > 0 && (t1 > self.p || (was_in_b2 && t1 == self.p) || self.t2.is_empty()) {
                self.b1.push(self.t1.remove(0));
            } else {
                self.b2.push(self.t2.remove(0));
            }
        }
    }

    #[test]
    fn it_hits_and_misses_as_a_plain_model_does() {
        for seed in 0..200 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let capacity = rng.usize(1..24);
            let (mut policy, mut model) = (Policy::new(capacity), Model::default());
            for step in 0..2000 {
                let spread = rng.u64(1..80);
                let key = step / 500 * 20 + rng.u64(..spread);
                let is_hit = policy.get(key, |held| *held == key).is_some();
                if !is_hit {
                    policy.insert(key, key);
                }
                assert_eq!(is_hit, model.is_hit(capacity, key), "seed {seed}, step {step}");
                assert_eq!(policy.len(), model.t1.len() + model.t2.len());
            }
        }
    }

    #[test]
    fn taking_items_keeps_every_bound() {
        for seed in 0..100 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let capacity = rng.usize(1..12);
            let mut policy = Policy::new(capacity);
            for _ in 0..2000 {
                let key = rng.u64(..40);
                if rng.u8(..4) == 0 {
                    policy.take(key, |held| *held == key);
                } else if policy.get(key, |held| *held == key).is_none() {
                    let was_full = policy.len() == capacity;
                    assert_eq!(policy.insert(key, key).is_some(), was_full);
                }
                assert!(policy.len() <= capacity && policy.evicted.total() <= 2 * capacity);
            }
        }
    }
}
