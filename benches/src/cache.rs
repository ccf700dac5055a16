//! The time of a hit in a bounded cache.

use crate::{Result, median};
use cached::macros::{cached, concurrent_cached};
use decorum::builtin::memoize;
use decorum::decorate;
use std::hint::black_box;
use std::sync::{Barrier, LazyLock};
use std::thread;
use std::time::Instant;

const CALLS: u64 = 2_000_000;

decorate!(memoize(capacity = 1024) => fn with_memoize(n: u64) -> u64 { n * n });

#[cached(max_size = 1024)]
fn with_cached(n: u64) -> u64 {
    n * n
}

#[concurrent_cached(max_size = 1024)]
fn with_concurrent_cached(n: u64) -> u64 {
    n * n
}

/// With its types known, and no counts or expiry.
fn with_quick_cache(n: u64) -> u64 {
    static CACHE: LazyLock<quick_cache::sync::Cache<u64, u64>> =
        LazyLock::new(|| quick_cache::sync::Cache::new(1024));
    CACHE.get(&n).unwrap_or_else(|| {
        CACHE.insert(n, n * n);
        n * n
    })
}

type Contender = (&'static str, fn(u64) -> u64);

const CONTENDERS: [Contender; 4] = [
    ("#[cached]", with_cached),
    ("memoize", with_memoize),
    ("#[concurrent_cached]", with_concurrent_cached),
    ("bare quick_cache", with_quick_cache),
];

/// `keys` is a power of two. Each thread goes through them with its own stride.
fn nanoseconds_per_hit(function: fn(u64) -> u64, threads: u64, keys: u64) -> f64 {
    (0..keys).for_each(|key| _ = function(key));
    let together = &Barrier::new(threads as usize);
    let start = Instant::now();
    thread::scope(|scope| {
        for thread in 0..threads {
            scope.spawn(move || {
                together.wait();
                for call in 0..CALLS {
                    black_box(function(black_box((call * (38 * thread + 7)) & (keys - 1))));
                }
            });
        }
    });
    start.elapsed().as_secs_f64() * 1e9 / CALLS as f64
}

pub fn report() -> Result {
    for (threads, keys) in [(1, 256), (2, 256), (1, 1), (2, 1)] {
        let rounds: Vec<[f64; 4]> = (0..9)
            .map(|_| CONTENDERS.map(|(_, function)| nanoseconds_per_hit(function, threads, keys)))
            .collect();
        let time = |index: usize| median(rounds.iter().map(|round| round[index]).collect());
        println!("{threads} thread(s), {keys} key(s)");
        for (index, (name, _)) in CONTENDERS.iter().enumerate() {
            println!("  {name}: {:.1} ns, {:.2}x", time(index), time(index) / time(0));
        }
    }
    Ok(())
}
