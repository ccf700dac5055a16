//! How often each cache misses on six kinds of work.

use crate::Result;
use decorum::{build, builtin::memoize, decorate};
use std::cell::{Cell, RefCell};

const CAPACITY: usize = 1024;

type Body<'a> = &'a dyn Fn() -> u64;

/// Gives a key's value, from the cache or else from the body, which may use the cache itself.
type Cache<'a> = &'a dyn Fn(u64, Body<'_>) -> u64;

/// Runs some work on a new cache.
type Contender = fn(&dyn Fn(Cache<'_>));

fn with_memoize(work: &dyn Fn(Cache<'_>)) {
    let cache = build!(memoize(CAPACITY));
    work(&decorate!(&cache => |_key: u64, #[skip] body: Body<'_>| body()));
}

/// The store that `#[cached(max_size = ..)]` uses, as that attribute uses it.
fn with_cached(work: &dyn Fn(Cache<'_>)) {
    use cached::Cached;
    let cache = RefCell::new(cached::LruCache::new(CAPACITY));
    work(&|key, body| {
        let found = cache.borrow_mut().cache_get(&key).copied();
        found.unwrap_or_else(|| {
            let value = body();
            cache.borrow_mut().cache_set(key, value);
            value
        })
    });
}

fn with_moka(work: &dyn Fn(Cache<'_>)) {
    let cache = moka::sync::Cache::new(CAPACITY as u64);
    work(&|key, body| cache.get_with(key, body));
}

/// Keys of 100,000 ranks, each as likely as one over its rank.
fn zipf() -> Vec<u64> {
    let sums: Vec<f64> = (1..=100_000)
        .scan(0.0, |sum, rank| {
            *sum += 1.0 / f64::from(rank);
            Some(*sum)
        })
        .collect();
    let mut random = fastrand::Rng::with_seed(7);
    let mut key = || {
        let point = random.f64() * sums[sums.len() - 1];
        sums.partition_point(|sum| *sum < point) as u64
    };
    (0..200_000).map(|_| key()).collect()
}

fn again() -> Vec<u64> {
    (0..50_000).flat_map(|n| [n + 450, n]).collect()
}

/// 500 popular keys, four times over, and then 3,000 that never come again.
fn scans() -> Vec<u64> {
    let round = |n: u64| (0..2000).map(|key| key % 500).chain((n + 1) * 3000..(n + 2) * 3000);
    (0..50).flat_map(round).collect()
}

/// Twenty sets of 900 keys, one after another.
fn moving() -> Vec<u64> {
    let mut random = fastrand::Rng::with_seed(7);
    (0..200_000).map(|call| call / 10_000 * 1000 + random.u64(..900)).collect()
}

/// A cache that cannot hold the recursion would never end, so it is stopped here.
const MOST_RUNS: u64 = 2_000_000;

fn paths(cache: Cache<'_>, runs: &Cell<u64>, x: u64, y: u64) -> u64 {
    if runs.get() >= MOST_RUNS {
        return 0;
    }
    cache(x << 32 | y, &|| {
        runs.set(runs.get() + 1);
        if x == 0 || y == 0 {
            return 1;
        }
        paths(cache, runs, x - 1, y).wrapping_add(paths(cache, runs, x, y - 1))
    })
}

fn edit_distance(cache: Cache<'_>, runs: &Cell<u64>, i: u64, j: u64) -> u64 {
    if runs.get() >= MOST_RUNS {
        return 0;
    }
    cache(i << 32 | j, &|| {
        runs.set(runs.get() + 1);
        if i == 0 || j == 0 {
            return i + j;
        }
        let edits = [(i - 1, j, 1), (i, j - 1, 1), (i - 1, j - 1, i * j % 2)];
        edits
            .map(|(i, j, cost)| edit_distance(cache, runs, i, j) + cost)
            .into_iter()
            .fold(i + j, u64::min)
    })
}

fn compare(what: &str, work: impl Fn(Cache<'_>, &Cell<u64>)) {
    let contenders: [Contender; 3] = [with_memoize, with_cached, with_moka];
    let [ours, lru, moka] = contenders.map(|contender| {
        let runs = Cell::new(0);
        contender(&|cache| work(cache, &runs));
        runs.get()
    });
    println!("{what}: memoize {ours}, cached {lru}, {:.2}x; moka {moka}", ours as f64 / lru as f64);
}

pub fn report() -> Result {
    let traces = [
        ("Zipf keys", zipf()),
        ("each key again after 450 new ones", again()),
        ("popular keys between scans", scans()),
        ("a working set that moves", moving()),
    ];
    for (what, keys) in traces {
        compare(what, |cache, runs| {
            keys.iter().for_each(|&key| _ = cache(key, &|| runs.replace(runs.get() + 1)));
        });
    }
    compare("recursion over a 400 by 400 grid", |cache, runs| _ = paths(cache, runs, 400, 400));
    compare("edit distance of 450 letters", |cache, runs| _ = edit_distance(cache, runs, 450, 450));
    Ok(())
}
