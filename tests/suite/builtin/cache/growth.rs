//! What `memoize` costs as its work grows, in counts and bytes.

use crate::common::{FakeClock, pause, poll_once};
use decorum::builtin::{memoize, memoize_ok};
use decorum::{build, decorate};
use std::cell::Cell;
use std::hash::{Hash, Hasher};
use std::time::Duration;

const MINUTE: Duration = Duration::from_secs(60);

thread_local! {
    static DROPS: Cell<usize> = const { Cell::new(0) };
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

#[derive(Clone, Eq)]
struct Counted(u32);

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

impl Hash for Counted {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        DROPS.set(DROPS.get() + 1);
    }
}

fn bytes_kept(work: impl FnOnce()) -> i64 {
    allocation_counter::measure(work).bytes_current
}

#[test]
fn an_entry_of_two_numbers_takes_about_a_hundred_bytes() {
    // As full as a million entries leave the tables.
    const ENTRIES: u64 = 1_000_000 / 16;
    for (ttl, most) in [(None, 90), (Some(MINUTE), 140)] {
        let cache = build!(memoize(None, ttl, FakeClock::now));
        let echo = decorate!(&cache => |key: u64| key);
        let each = bytes_kept(|| (0..ENTRIES).for_each(|key| _ = echo(key))) / ENTRIES as i64;
        println!("{each} bytes for each entry, with the ttl {ttl:?}");
        assert!(each <= most, "{each}");
    }
}

#[test]
fn memory_comes_back_when_a_burst_has_expired() {
    for capacity in [None, Some(40_000)] {
        let cache = build!(memoize(capacity, MINUTE, FakeClock::now));
        let echo = decorate!(&cache => |key: u64| key);
        // Keys that come twice make a bounded cache remember what it evicts.
        let full = bytes_kept(|| (0..160_000).for_each(|call| _ = echo(call / 2)));
        FakeClock::advance(60);
        let left = full + bytes_kept(|| (0..100).for_each(|call| _ = echo(call % 10)));
        assert!(left < full / 10, "{left} of {full}, with {capacity:?}");
    }
}

#[test]
fn no_call_drops_all_that_has_expired_and_the_size_is_exact_meanwhile() {
    decorate!(memoize_ok(None, MINUTE, FakeClock::now, stale = MINUTE) as ECHO =>
        fn echo(key: Counted) -> Option<u32> { Some(key.0) }
    );
    (0..20_000).for_each(|key| _ = echo(Counted(key)));
    FakeClock::advance(70);
    (20_000..30_000).for_each(|key| _ = echo(Counted(key)));
    assert_eq!(ECHO.stats().size, 10_000);
    FakeClock::advance(55);
    DROPS.set(0);
    echo(Counted(0));
    assert!((1000..1100).contains(&DROPS.get()), "{}", DROPS.get());
    assert_eq!(ECHO.stats().size, 10_001);
}

#[test]
fn calls_that_run_beside_each_other_on_one_key_compare_it_a_few_times_each() {
    decorate!(memoize_ok => async fn down(_key: Counted) -> Option<u8> { pause().await; None });
    let mut calls: Vec<_> = (0..3000).map(|_| Box::pin(down(Counted(0)))).collect();
    let kept = bytes_kept(|| {
        while !calls.is_empty() {
            calls.retain_mut(|call| poll_once(call.as_mut()).is_pending());
        }
    });
    assert!(COMPARISONS.get() <= 4 * 3000 && kept < 0, "{}, {kept}", COMPARISONS.get());
}
