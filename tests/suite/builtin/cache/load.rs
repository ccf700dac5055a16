//! `memoize` under a service's load: timeouts, failures, and keys that change.

use crate::common;
use crate::common::{FakeClock, Noisy, block_on, notes, pause, poll_once};
use decorum::builtin::{memoize, memoize_ok};
use decorum::{build, decorate};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Barrier};
use std::task::{Context, Poll, Wake, Waker};
use std::thread;
use std::time::Duration;
use tokio::time::{Instant, sleep, timeout};

const SECOND: Duration = Duration::from_secs(1);

#[test]
fn the_newest_waiter_takes_over_and_passes_that_on_if_it_is_cancelled() {
    decorate!(memoize => async fn echo(#[skip] n: u8) -> u8 { pause().await; n });
    let mut calls: Vec<_> = (0..4).map(|n| Box::pin(echo(n))).collect();
    calls.iter_mut().for_each(|call| assert!(poll_once(call.as_mut()).is_pending()));
    drop(calls.remove(0));
    assert!(poll_once(calls[0].as_mut()).is_pending());
    calls.pop();
    let (newer, older) = (calls.pop().unwrap(), calls.pop().unwrap());
    assert_eq!(block_on(async { tokio::join!(older, newer) }), (2, 2));
}

#[tokio::test(start_paused = true)]
async fn one_stuck_call_times_out_few_others() {
    decorate!(memoize => async fn load(#[skip] takes: Duration) { sleep(takes).await });
    let mut calls = tokio::task::JoinSet::new();
    for n in 0..500 {
        calls.spawn(timeout(SECOND, load(if n == 0 { SECOND * 60 } else { SECOND / 5 })));
        sleep(SECOND / 25).await;
    }
    let timed_out = calls.join_all().await.iter().filter(|call| call.is_err()).count();
    assert!((1..=6).contains(&timed_out), "{timed_out}");
}

#[tokio::test(start_paused = true)]
async fn after_two_failures_all_waiters_run_at_once() {
    decorate!(memoize_ok as DOWN => async fn down() -> Result<(), ()> { sleep(SECOND).await; Err(()) });
    let start = Instant::now();
    (0..500).map(|_| down()).collect::<tokio::task::JoinSet<_>>().join_all().await;
    assert_eq!((start.elapsed(), DOWN.stats().misses), (SECOND * 3, 500));
}

#[test]
fn a_cancelled_body_is_gone_before_the_next_is_woken() {
    struct Noted;
    impl Wake for Noted {
        fn wake(self: Arc<Self>) {
            common::note("woken");
        }
    }
    decorate!(memoize => async fn hold() { let _local = Noisy("dropped"); pause().await });
    let (mut first, mut second) = (Box::pin(hold()), Box::pin(hold()));
    let waker = Waker::from(Arc::new(Noted));
    assert!(poll_once(first.as_mut()).is_pending());
    assert!(second.as_mut().poll(&mut Context::from_waker(&waker)).is_pending());
    drop(first);
    assert_eq!(notes(), ["dropped", "woken"]);
}

#[test]
fn calls_that_do_not_coalesce_never_wait_and_leave_one_answer() {
    static BOTH_RUNNING: Barrier = Barrier::new(2);
    decorate!(memoize(coalesce = false) as MEET => fn meet() -> u8 { BOTH_RUNNING.wait(); 1 });
    let other = thread::spawn(meet);
    assert_eq!([meet(), other.join().unwrap(), meet()], [1; 3]);
    assert_eq!((MEET.stats().misses, MEET.stats().size), (2, 1));
}

#[test]
fn many_memoized_calls_can_wait_for_one() {
    decorate!(memoize as BASE => async fn base() -> usize { pause().await; 1 });
    decorate!(memoize(None) => async fn each(n: usize) -> usize { base().await + n });
    let mut calls: Vec<_> = (0..20_000).map(|n| Box::pin(each(n))).collect();
    calls.iter_mut().for_each(|call| assert!(poll_once(call.as_mut()).is_pending()));
    for (n, call) in calls.iter_mut().enumerate() {
        assert_eq!(poll_once(call.as_mut()), Poll::Ready(n + 1));
    }
    assert_eq!(BASE.stats().misses, 1);
}

#[test]
fn a_new_set_of_keys_that_fits_ends_up_cached_at_any_capacity() {
    for capacity in (1..40).chain([255, 511, 512, 513, 1023, 1024, 4097]) {
        let cache = build!(memoize(capacity));
        let id = decorate!(&cache => |key: (u8, usize)| key);
        for (set, size) in [(0, capacity), (1, capacity), (2, capacity.div_ceil(2)), (3, capacity)]
        {
            let misses = || {
                let before = cache.stats().misses;
                (0..size).for_each(|n| _ = id((set, n)));
                assert!(cache.stats().size <= capacity);
                cache.stats().misses - before
            };
            assert!((0..40).any(|_| misses() == 0), "capacity {capacity}, set {set}");
        }
    }
}

#[test]
fn popular_keys_survive_a_scan() {
    decorate!(memoize(100) as ID => fn id(n: u32) -> u32 { n });
    let popular = || (0..50).for_each(|n| _ = id(n));
    popular();
    popular();
    (1000..5000).for_each(|n| _ = id(n));
    let before = ID.stats().misses;
    popular();
    assert_eq!(ID.stats().misses, before);
}

#[test]
fn hits_alone_let_expired_results_go() {
    decorate!(memoize(None, SECOND * 10, FakeClock::now) =>
        fn share(_key: u32, #[skip] probe: &Arc<()>) -> Arc<()> { Arc::clone(probe) }
    );
    let (old, new) = (Arc::new(()), Arc::new(()));
    (0..5000).for_each(|key| _ = share(key, &old));
    FakeClock::advance(9);
    share(5000, &new);
    FakeClock::advance(1);
    (0..5).for_each(|_| _ = share(5000, &new));
    assert_eq!((Arc::strong_count(&old), Arc::strong_count(&new)), (1, 2));
}

#[test]
fn a_stale_result_stands_in_until_it_is_too_old_or_removed() {
    static UPTIME: AtomicU64 = AtomicU64::new(0);
    fn uptime() -> Duration {
        Duration::from_secs(UPTIME.load(SeqCst))
    }
    decorate!(memoize_ok(ttl = SECOND, stale = SECOND * 5, uptime = Some(uptime)) as RATE =>
        async fn rate(#[skip] reply: Result<u8, ()>) -> Result<u8, ()> { pause().await; reply }
    );
    let at = |second, reply| {
        UPTIME.store(second, SeqCst);
        block_on(rate(reply))
    };
    assert_eq!([at(0, Ok(1)), at(5, Err(())), at(6, Err(()))], [Ok(1), Ok(1), Err(())]);
    assert_eq!([at(7, Ok(2)), at(9, Ok(3)), at(11, Err(()))], [Ok(2), Ok(3), Ok(3)]);
    assert_eq!(block_on(async { tokio::join!(rate(Err(())), rate(Ok(9))) }), (Ok(3), Ok(3)));
    RATE.remove(());
    assert_eq!(at(11, Err(())), Err(()));
}

#[test]
fn recursion_takes_little_stack() {
    decorate!(memoize(None) as LOWEST => fn lowest(depth: u16) -> usize {
        let here = std::hint::black_box(&raw const depth).addr();
        if depth == 0 { here } else { here.min(lowest(depth - 1)) }
    });
    let shallow = lowest(0);
    LOWEST.clear();
    let each = (shallow - lowest(400)) / 400;
    assert!(each <= if cfg!(debug_assertions) { 800 } else { 256 }, "{each} bytes");
}

/// Each key has a version, which goes up before it is removed. No call may return a version older
/// than the one whose removal had ended when that call began.
#[test]
fn callers_that_hit_miss_fail_panic_cancel_and_remove_at_once() {
    const KEYS: usize = 24;
    static VERSIONS: [AtomicUsize; KEYS] = [const { AtomicUsize::new(0) }; KEYS];
    static REMOVED: [AtomicUsize; KEYS] = [const { AtomicUsize::new(0) }; KEYS];
    decorate!(memoize_ok(16) as READ =>
        async fn read(key: usize, #[skip] fate: u8) -> Result<(usize, usize), ()> {
            let version = VERSIONS[key].load(SeqCst);
            pause().await;
            thread::yield_now();
            match fate {
                0 => resume_unwind(Box::new(())),
                1 => Err(()),
                _ => Ok((key, version)),
            }
        }
    );
    let caller = |seed: u64| {
        let mut rng = fastrand::Rng::with_seed(seed);
        for _ in 0..4000 {
            let (key, fate) = (rng.usize(..KEYS), rng.u8(..8));
            let removed = REMOVED[key].load(SeqCst);
            match rng.u8(..8) {
                0 => {
                    let version = VERSIONS[key].fetch_add(1, SeqCst) + 1;
                    READ.remove((key,));
                    REMOVED[key].fetch_max(version, SeqCst);
                }
                1 => _ = poll_once(Box::pin(read(key, fate)).as_mut()),
                _ => match catch_unwind(AssertUnwindSafe(|| block_on(read(key, fate)))) {
                    Ok(Ok(found)) => assert!(found.0 == key && found.1 >= removed),
                    Ok(Err(())) => assert_eq!(fate, 1),
                    Err(_) => assert_eq!(fate, 0),
                },
            }
        }
    };
    thread::scope(|scope| (0..6).for_each(|seed| _ = scope.spawn(move || caller(seed))));
    assert!(READ.stats().size <= 16 && READ.stats().hits > 1000, "{:?}", READ.stats());
    READ.clear();
    (0..16).for_each(|key| _ = block_on(read(key, 2)));
    assert_eq!(READ.stats().size, 16);
}
