//! `memoize` beside a least-recently-used cache, and its removals.

use crate::common::{FakeClock, panic_message};
use decorum::builtin::{memoize, memoize_ok};
use decorum::{build, decorate};
use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::thread;
use std::time::Duration;
use tokio::time::{Instant, sleep};

const CAPACITY: usize = 128;

/// The misses of `memoize` for each miss of LRU.
fn beside_lru(keys: impl Iterator<Item = u64>) -> f64 {
    let cache = build!(memoize(CAPACITY));
    let echo = decorate!(&cache => |key: u64| key);
    let (mut lru, mut misses) = (VecDeque::new(), 0);
    for key in keys {
        assert_eq!(echo(key), key);
        let at = lru.iter().position(|&kept| kept == key);
        misses += u32::from(at.and_then(|at| lru.remove(at)).is_none());
        lru.push_front(key);
        lru.truncate(CAPACITY);
    }
    cache.stats().misses as f64 / f64::from(misses)
}

#[test]
fn it_is_never_much_worse_than_lru() {
    for gap in [1, 25, 55] {
        let ratio = beside_lru((0..5000).flat_map(|n| [n + gap, n]));
        assert!(ratio <= 1.1, "a key that comes again after {gap}: {ratio}");
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for size in [40, 100] {
        let ratio = beside_lru((0..20_000).map(|n| n / 1500 * 1000 + rng.u64(..size)));
        assert!(ratio <= 1.1, "a set of {size} keys that moves: {ratio}");
    }
}

#[test]
fn it_is_better_on_popular_keys() {
    let mut rng = fastrand::Rng::with_seed(1);
    let ratio = beside_lru((0..30_000).map(|_| 12_000_f64.powf(rng.f64()) as u64));
    assert!(ratio <= 0.88, "{ratio}");
}

#[test]
fn a_recursion_over_a_grid_runs_each_cell_about_once() {
    decorate!(memoize(CAPACITY) as WAYS => fn ways(x: u8, y: u8) -> u128 {
        assert!(WAYS.stats().misses < 2860, "LRU needs 2,600 runs");
        if x == 0 || y == 0 { 1 } else { ways(x - 1, y) + ways(x, y - 1) }
    });
    assert_eq!(ways(50, 50), 100_891_344_545_564_193_334_812_497_256);
}

#[test]
fn an_expired_result_goes_before_a_live_one() {
    let cache = build!(memoize(2, Duration::from_secs(10), FakeClock::now));
    let echo = decorate!(&cache => |key: u8| key);
    _ = [1, 1, 1].map(&echo);
    FakeClock::advance(6);
    echo(2);
    FakeClock::advance(6);
    _ = [3, 2].map(&echo);
    assert_eq!((cache.stats().misses, cache.stats().size), (3, 2));
}

#[test]
fn nothing_old_is_served_once_clear_has_returned() {
    static VERSION: AtomicU64 = AtomicU64::new(0);
    decorate!(memoize as READ => fn read<T: 'static>(depth: u8) -> u64 {
        match depth {
            0 => VERSION.load(SeqCst),
            _ if size_of::<T>() == 0 => read::<u8>(depth - 1),
            _ => read::<()>(depth - 1),
        }
    });
    let done = AtomicBool::new(false);
    let old = thread::scope(|scope| {
        scope.spawn(|| {
            while !done.load(SeqCst) {
                read::<()>(5);
            }
        });
        let old = (1..500).find(|&version| {
            VERSION.store(version, SeqCst);
            READ.clear();
            read::<()>(5) != version
        });
        done.store(true, SeqCst);
        old
    });
    assert_eq!(old, None);
}

#[tokio::test(start_paused = true)]
async fn removing_a_key_again_and_again_does_not_queue_its_callers() {
    const BODY: Duration = Duration::from_secs(10);
    decorate!(memoize as SLOW => async fn slow() { sleep(BODY).await });
    let mut calls = tokio::task::JoinSet::new();
    for second in 0..200 {
        let start = Instant::now();
        calls.spawn(async move { (slow().await, start.elapsed()).1 });
        sleep(Duration::from_secs(1)).await;
        _ = second % 3 == 0 && SLOW.remove(());
    }
    assert_eq!(calls.join_all().await.into_iter().max(), Some(BODY));
}

#[test]
fn what_remove_does_depends_on_types_alone() {
    decorate!(memoize as SIZE => fn size(name: Arc<str>) -> usize { name.len() });
    size("a".into());
    for is_there in [true, false] {
        assert!(panic_message(|| SIZE.remove((1_u8,))).contains("Arc<str>"));
        assert_eq!(SIZE.remove(("a",)), is_there);
    }
}

#[test]
fn numbers_of_any_sign_and_size_keep_their_places_in_a_key() {
    let cache = build!(memoize);
    let pair = decorate!(&cache => |a: i64, b: i64| (a, b));
    let numbers = [0, 1, 5, -1, -5, i64::MAX, 1 << 32, i64::MIN];
    let pairs = numbers.map(|a| numbers.map(|b| pair(a, b))).concat();
    for (gone, (a, b)) in pairs.into_iter().enumerate() {
        // In another type, so that only the hash tells the keys apart.
        assert!(cache.remove((i128::from(a), i128::from(b))));
        assert_eq!(cache.stats().size, 63 - gone);
    }
}

#[test]
fn memoize_ok_keeps_only_some() {
    decorate!(memoize_ok as HALF => fn half(n: u8) -> Option<u8> { (n % 2 == 0).then_some(n / 2) });
    assert_eq!([2, 2, 3, 3].map(half), [Some(1), Some(1), None, None]);
    assert_eq!((HALF.stats().misses, HALF.stats().size), (3, 1));
}
