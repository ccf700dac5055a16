//! The time of a hit and of a miss in a bounded cache.

use crate::{Result, median};
use cached::macros::cached;
use decorum::builtin::memoize;
use decorum::decorate;
use std::hint::black_box;
use std::sync::{Barrier, LazyLock};
use std::thread;
use std::time::Instant;

fn body(n: u64) -> u64 {
    n.wrapping_mul(n)
}

decorate!(memoize(capacity = 1024) => pub fn with_memoize(n: u64) -> u64 { body(n) });

/// It evicts the least recently used.
#[cached(max_size = 1024)]
pub fn with_cached(n: u64) -> u64 {
    body(n)
}

fn with_moka(n: u64) -> u64 {
    static CACHE: LazyLock<moka::sync::Cache<u64, u64>> =
        LazyLock::new(|| moka::sync::Cache::new(1024));
    CACHE.get_with(n, || body(n))
}

type Contender = (&'static str, fn(u64) -> u64);

const CONTENDERS: [Contender; 3] =
    [("#[cached]", with_cached), ("memoize", with_memoize), ("moka", with_moka)];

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
    let rounds: Vec<[f64; 3]> =
        (0..9).map(|round| CONTENDERS.map(|(_, function)| time(function, round))).collect();
    let time = |index: usize| median(rounds.iter().map(|round| round[index]).collect());
    println!("{what}");
    for (index, (name, _)) in CONTENDERS.iter().enumerate() {
        println!("  {name}: {:.1} ns, {:.2}x", time(index), time(index) / time(0));
    }
}

pub fn report() -> Result {
    for (threads, keys) in [(1, 256), (2, 256), (1, 1), (2, 1)] {
        compare(&format!("a hit, {threads} thread(s), {keys} key(s)"), |function, _| {
            let stride = |thread, call| (call * (38 * thread + 7)) & (keys - 1);
            nanoseconds_per_call(function, (threads, 1_000_000), stride)
        });
    }

    compare("a miss in a full cache, 1 thread", |function, round| {
        nanoseconds_per_call(function, (1, 100_000), |_, call| ((round + 1) << 32) + call)
    });
    Ok(())
}
