//! A recursive function runs no more often than under a least-recently-used cache.

use crate::common::{block_on, pause};
use decorum::builtin::memoize;
use decorum::{build, decorate};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};

type Key = (u32, u32);

/// The calls that a key's body makes. `true` sends one to the other of two functions.
type Calls = fn(Key) -> Vec<(bool, Key)>;

fn grid(steps: &[Key], (i, j): Key) -> Vec<(bool, Key)> {
    let steps = steps.iter().filter(|_| i > 0 && j > 0);
    steps.map(|(down, left)| (false, (i - down, j - left))).collect()
}

const RECURSIONS: [(&str, Calls); 7] = [
    ("edit distance", |key| grid(&[(1, 0), (0, 1), (1, 1)], key)),
    ("paths", |key| grid(&[(0, 1), (1, 0)], key)),
    ("binomial", |key| grid(&[(1, 1), (1, 0)], key)),
    ("common subsequence", |(i, j)| {
        grid(if i * 7 % 3 == j * 5 % 3 { &[(1, 1)] } else { &[(1, 0), (0, 1)] }, (i, j))
    }),
    ("knapsack", |(item, room)| grid(&[(1, 0), (1, room.min(item % 5 + 1))], (item, room))),
    ("coins", |(n, m)| {
        [1, 5, 12].iter().filter_map(|coin| Some((false, (n.checked_sub(*coin)?, m)))).collect()
    }),
    ("mutual", |key| {
        let calls = grid(&[(1, 0), (0, 1), (1, 1)], key).into_iter();
        calls.enumerate().map(|(index, (_, key))| (index < 2, key)).collect()
    }),
];

/// A recursion that the cache cannot hold would never end.
const MOST_RUNS: u64 = 20_000;

struct Work {
    calls: Calls,
    runs: Cell<u64>,
    capacity: usize,
    lru: [RefCell<Lru>; 2],
    caches: [memoize; 2],
}

#[derive(Default)]
struct Lru {
    clock: u64,
    used: HashMap<Key, u64>,
    by_use: BTreeMap<u64, Key>,
}

impl Lru {
    fn touch(&mut self, key: Key, capacity: usize) {
        self.clock += 1;
        self.used.insert(key, self.clock).map(|earlier| self.by_use.remove(&earlier));
        self.by_use.insert(self.clock, key);
        if self.used.len() > capacity {
            self.used.remove(&self.by_use.pop_first().unwrap().1);
        }
    }
}

impl Work {
    fn new(calls: Calls, capacity: usize) -> Self {
        let caches = [(); 2].map(|()| build!(memoize(capacity)));
        Self { calls, runs: Cell::new(0), capacity, lru: Default::default(), caches }
    }

    /// Counts a run, and gives each call that it makes, with the function that it goes to.
    fn body(&self, function: usize, key: Key) -> Vec<(usize, Key)> {
        self.runs.set(self.runs.get() + 1);
        let calls = (self.calls)(key).into_iter().filter(|_| self.runs.get() < MOST_RUNS);
        calls.map(|(other, key)| (function ^ usize::from(other), key)).collect()
    }

    fn under_lru(&self, function: usize, key: Key) {
        if !self.lru[function].borrow().used.contains_key(&key) {
            self.body(function, key).into_iter().for_each(|(to, key)| self.under_lru(to, key));
        }
        self.lru[function].borrow_mut().touch(key, self.capacity);
    }

    fn cache(&self, function: usize) -> &memoize {
        &self.caches[function]
    }

    decorate!(memoize { key } in self.cache(function) =>
        fn sync(&self, function: usize, key: Key) {
            self.body(function, key).into_iter().for_each(|(to, key)| self.sync(to, key));
        }

        async fn later(&self, function: usize, key: Key) {
            if key.0 % 16 == 0 && key.1 % 16 == 0 {
                pause().await;
            }
            for (to, key) in self.body(function, key) {
                Box::pin(self.later(to, key)).await;
            }
        }
    );
}

#[test]
fn each_kind_and_size_runs_within_two_percent_of_lru() {
    let mut compared = 0;
    for seed in 0..84 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (name, calls) = RECURSIONS[seed as usize % RECURSIONS.len()];
        let (rows, columns) = (rng.u32(10..45), rng.u32(10..45));
        let capacity = rng.usize(2 * columns as usize..8 * columns as usize);
        // From the bottom up, the inner calls are hits until the cache is full.
        let bottom_up = (0..=rows).flat_map(|i| (0..=columns).map(move |j| (i, j)));
        let keys: Vec<Key> = if rng.bool() { vec![(rows, columns)] } else { bottom_up.collect() };
        let runs = |call: fn(&Work, Key)| {
            let work = Work::new(calls, capacity);
            keys.iter().for_each(|&key| call(&work, key));
            work.runs.get()
        };
        let lru = runs(|work, key| work.under_lru(0, key));
        if lru < MOST_RUNS {
            let ours = [runs(|work, key| work.sync(0, key)), runs(|w, k| block_on(w.later(0, k)))];
            assert!(
                ours.iter().all(|ours| ours * 100 <= lru * 102),
                "{name}, {seed}: {ours:?}, {lru}"
            );
            compared += 1;
        }
    }
    assert!(compared > 60, "{compared}");
}

#[test]
fn a_cache_that_is_called_from_a_recursion_still_survives_a_scan() {
    decorate!(memoize(100) as LEAF => fn leaf(n: u32) -> u32 { n });
    decorate!(memoize => fn descend(depth: u32) -> u64 {
        if depth > 0 {
            return descend(depth - 1);
        }
        (0..100).chain(1000..3000).for_each(|n| _ = leaf(if n < 100 { n % 50 } else { n }));
        let before = LEAF.stats().misses;
        (0..50).for_each(|n| _ = leaf(n));
        LEAF.stats().misses - before
    });
    assert_eq!(descend(20), 0);
}
