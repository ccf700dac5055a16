//! The time of a hit and of a miss in a bounded cache, and how often it misses.

use crate::{Result, median};
use cached::macros::cached;
use decorum::builtin::memoize;
use decorum::decorate;
use std::cell::Cell;
use std::hint::black_box;
use std::sync::{Barrier, LazyLock};
use std::thread;
use std::time::Instant;

thread_local!(static RUNS: Cell<u64> = const { Cell::new(0) });

fn body(n: u64) -> u64 {
    RUNS.set(RUNS.get() + 1);
    n.wrapping_mul(n)
}

decorate!(memoize(capacity = 1024) => fn with_memoize(n: u64) -> u64 { body(n) });

/// It evicts the least recently used.
#[cached(max_size = 1024)]
fn with_cached(n: u64) -> u64 {
    body(n)
}

/// With its types known, and no counts or expiry.
fn with_quick_cache(n: u64) -> u64 {
    static CACHE: LazyLock<quick_cache::sync::Cache<u64, u64>> =
        LazyLock::new(|| quick_cache::sync::Cache::new(1024));
    let Ok(value) = CACHE.get_or_insert_with(&n, || Ok::<_, std::convert::Infallible>(body(n)));
    value
}

fn with_moka(n: u64) -> u64 {
    static CACHE: LazyLock<moka::sync::Cache<u64, u64>> =
        LazyLock::new(|| moka::sync::Cache::new(1024));
    CACHE.get_with(n, || body(n))
}

type Contender = (&'static str, fn(u64) -> u64);

const CONTENDERS: [Contender; 4] = [
    ("#[cached]", with_cached),
    ("memoize", with_memoize),
    ("quick_cache", with_quick_cache),
    ("moka", with_moka),
];

/// Each thread asks for `key(thread, call)`.
fn nanoseconds_per_call(
    function: fn(u64) -> u64,
    (threads, calls): (u64, u64),
    key: impl Fn(u64, u64) -> u64 + Sync,
) -> f64 {
    let (together, key) = (&Barrier::new(threads as usize), &key);
    let start = Instant::now();
    thread::scope(|scope| {
        for thread in 0..threads {
            scope.spawn(move || {
                together.wait();
                for call in 0..calls {
                    black_box(function(black_box(key(thread, call))));
                }
            });
        }
    });
    start.elapsed().as_secs_f64() * 1e9 / calls as f64
}

/// Alternates between the caches, so that a change in the machine's load hits all.
fn compare(what: &str, time: impl Fn(fn(u64) -> u64, u64) -> f64) {
    let rounds: Vec<[f64; 4]> =
        (0..9).map(|round| CONTENDERS.map(|(_, function)| time(function, round))).collect();
    let time = |index: usize| median(rounds.iter().map(|round| round[index]).collect());
    println!("{what}");
    for (index, (name, _)) in CONTENDERS.iter().enumerate() {
        println!("  {name}: {:.1} ns, {:.2}x", time(index), time(index) / time(0));
    }
}

/// Keys of 100,000 ranks, each as likely as one over its rank.
fn zipf_keys(count: usize) -> Vec<u64> {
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
    (0..count).map(|_| key()).collect()
}

pub fn report() -> Result {
    for (threads, keys) in [(1, 256), (2, 256), (1, 1), (2, 1)] {
        compare(&format!("a hit, {threads} thread(s), {keys} key(s)"), |function, _| {
            let stride = |thread, call| (call * (38 * thread + 7)) & (keys - 1);
            nanoseconds_per_call(function, (threads, 1_000_000), stride)
        });
    }

    let keys = zipf_keys(200_000);
    let misses = CONTENDERS.map(|(_, function)| {
        RUNS.set(0);
        keys.iter().for_each(|&key| _ = function(key));
        RUNS.get() as f64
    });
    println!("popular keys (Zipf), 200,000 calls");
    for ((name, _), missed) in CONTENDERS.iter().zip(misses) {
        let (hits, fewer) = (100.0 - missed / 2000.0, 100.0 - 100.0 * missed / misses[0]);
        println!("  {name}: {hits:.1}% hits, {fewer:.1}% fewer misses than #[cached]");
    }

    compare("a miss in a full cache, 1 thread", |function, round| {
        nanoseconds_per_call(function, (1, 100_000), |_, call| ((round + 1) << 32) + call)
    });
    Ok(())
}
