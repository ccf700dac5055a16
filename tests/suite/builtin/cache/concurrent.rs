//! `memoize` under recursion, threads, tasks, panics and cancellation.

use crate::common::{FakeClock, block_on, panic_message, pause, poll_once};
use decorum::builtin::{memoize, memoize_ok};
use decorum::decorate;
use std::cell::Cell;
use std::collections::HashSet;
use std::hash::{Hash, Hasher};
use std::pin::pin;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Barrier, Mutex, mpsc};
use std::task::Poll::{Pending, Ready};
use std::thread::{self, ThreadId};
use std::time::Duration;

/// Fails the test, rather than hanging it, on a deadlock.
fn without_deadlock(test: fn()) {
    let (done, wait) = mpsc::channel();
    thread::spawn(move || {
        test();
        done.send(())
    });
    wait.recv_timeout(Duration::from_secs(60)).unwrap();
}

/// Runs `call` on so many threads at once, giving each its number.
fn together<T: Send>(threads: usize, call: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (start, call) = (&Barrier::new(threads), &call);
    thread::scope(|scope| {
        let spawn = |number| {
            scope.spawn(move || {
                start.wait();
                call(number)
            })
        };
        let running: Vec<_> = (0..threads).map(spawn).collect();
        running.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// A key that tells which threads have found its call running. The cache compares keys under the
/// lock under which it also starts a wait, so by the time the body has ended these are waiting.
#[derive(Clone, Copy)]
struct Watched(&'static Mutex<Vec<ThreadId>>);

impl Watched {
    fn new() -> Self {
        Self(Box::leak(Box::default()))
    }

    fn wait_for_waiters(self, count: usize) {
        while self.0.lock().unwrap().iter().collect::<HashSet<_>>().len() < count {
            thread::yield_now();
        }
    }
}

impl Hash for Watched {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Eq for Watched {}

impl PartialEq for Watched {
    fn eq(&self, _: &Self) -> bool {
        self.0.lock().unwrap().push(thread::current().id());
        true
    }
}

#[test]
fn recursion_on_other_keys_runs_each_body_once() {
    decorate!(memoize as FIB =>
        fn fib(n: u64) -> u64 { if n < 2 { n } else { fib(n - 1) + fib(n - 2) } }
    );
    without_deadlock(|| assert_eq!(together(4, |_| fib(80)), [23_416_728_348_467_685; 4]));
    assert_eq!(FIB.stats().misses, 81);
}

#[test]
fn recursion_on_the_same_key_does_not_wait_for_itself() {
    decorate!(memoize =>
        fn down(#[skip] depth: u8) -> u8 { if depth == 0 { 0 } else { down(depth - 1) + 1 } }
    );
    decorate!(memoize => async fn later(#[skip] depth: u8) -> u8 {
        pause().await;
        if depth == 0 { 0 } else { Box::pin(later(depth - 1)).await + 1 }
    });
    without_deadlock(|| {
        assert_eq!((down(3), down(0)), (3, 3));
        assert_eq!((block_on(later(3)), block_on(later(0))), (3, 3));
    });
}

#[test]
fn threads_whose_calls_need_each_other_do_not_deadlock() {
    static ALL_RUNNING: Barrier = Barrier::new(3);
    decorate!(memoize => fn ring(key: usize, #[skip] first: bool) -> bool {
        if first {
            ALL_RUNNING.wait();
            relay(key);
        }
        true
    });
    decorate!(memoize => fn relay(key: usize) -> bool { ring((key + 1) % 3, false) });
    without_deadlock(|| assert_eq!(together(3, |key| ring(key, true)), [true; 3]));
}

#[test]
fn an_answer_may_call_the_function_as_it_is_dropped() {
    #[derive(Clone)]
    struct Calls;
    impl Drop for Calls {
        fn drop(&mut self) {
            make(0);
        }
    }
    decorate!(memoize(1) as MAKE => fn make(n: u8) -> Option<Calls> { (n == 1).then(|| Calls) });
    without_deadlock(|| {
        for evict in [|| _ = make(2), || MAKE.clear(), || _ = MAKE.remove((1_u8,))] {
            std::mem::forget(make(1));
            let calls = |stats: decorum::builtin::CacheStats| stats.hits + stats.misses;
            let before = calls(MAKE.stats());
            evict();
            assert!(calls(MAKE.stats()) > before);
        }
    });
}

#[test]
fn an_expired_answer_may_ask_for_its_own_key_or_panic_as_it_is_dropped() {
    thread_local!(static ON_DROP: Cell<Option<fn()>> = const { Cell::new(None) });
    #[derive(Clone)]
    struct Hooked;
    impl Drop for Hooked {
        fn drop(&mut self) {
            ON_DROP.take().inspect(|hook| hook());
        }
    }
    decorate!(memoize(ttl = Duration::from_secs(1), clock = FakeClock::now) as MAKE =>
        fn make() -> Hooked { Hooked }
    );
    without_deadlock(|| {
        for hook in [|| drop(make()), || panic!("dropped")] {
            drop(make());
            FakeClock::advance(1);
            ON_DROP.set(Some(hook));
            drop(std::panic::catch_unwind(make));
        }
        drop(make());
        assert_eq!((MAKE.stats().misses, MAKE.stats().size), (3, 1));
    });
}

#[test]
fn concurrent_misses_on_one_key_run_the_body_once() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    decorate!(memoize as SLOW =>
        fn slow(key: Watched) -> String { key.wait_for_waiters(7); RUNS.fetch_add(1, SeqCst); "k".into() }
    );
    without_deadlock(|| {
        let key = Watched::new();
        assert_eq!(together(8, |_| slow(key)), ["k"; 8]);
    });
    assert_eq!((RUNS.load(SeqCst), SLOW.stats().hits), (1, 7));
}

#[tokio::test(flavor = "multi_thread")]
async fn concurrent_tasks_run_the_body_once() {
    decorate!(memoize as SLOW =>
        async fn slow(key: &str, extra: std::borrow::Cow<'static, str>) -> usize {
            tokio::time::sleep(Duration::from_millis(20)).await;
            key.len() + extra.len()
        }
    );
    let tasks =
        (0..50).map(|n| tokio::spawn(async move { slow(&"k".repeat(n % 2), "!".into()).await }));
    let mut sum = 0;
    for task in tasks.collect::<Vec<_>>() {
        sum += task.await.unwrap();
    }
    assert_eq!((sum, SLOW.stats().misses), (75, 2));
}

#[test]
fn different_keys_do_not_wait_for_each_other() {
    static ALL_RUNNING: Barrier = Barrier::new(8);
    decorate!(memoize(1) => fn meet(key: usize) -> usize { ALL_RUNNING.wait(); key });
    without_deadlock(|| assert_eq!(together(8, meet), [0, 1, 2, 3, 4, 5, 6, 7]));
}

#[test]
fn a_panic_caches_nothing_and_a_waiter_takes_over() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    decorate!(memoize => fn shaky(key: Watched) -> u8 {
        key.wait_for_waiters(3);
        assert!(RUNS.fetch_add(1, SeqCst) > 0);
        7
    });
    without_deadlock(|| {
        let key = Watched::new();
        let mut outcomes = together(4, |_| std::panic::catch_unwind(|| shaky(key)).ok());
        outcomes.sort();
        assert_eq!((outcomes, RUNS.load(SeqCst)), (vec![None, Some(7), Some(7), Some(7)], 2));
    });
}

#[test]
fn a_panic_in_a_keys_eq_poisons_nothing() {
    #[derive(Clone, Eq)]
    struct Touchy(bool);
    impl Hash for Touchy {
        fn hash<H: Hasher>(&self, _: &mut H) {}
    }
    impl PartialEq for Touchy {
        fn eq(&self, _: &Self) -> bool {
            assert!(!self.0, "touched");
            true
        }
    }
    decorate!(memoize as ONE => fn one(_key: Touchy) -> u8 { 1 });
    one(Touchy(false));
    assert_eq!(panic_message(|| one(Touchy(true))), "touched");
    assert_eq!((one(Touchy(false)), ONE.stats().hits), (1, 1));
}

#[test]
fn a_cancelled_future_caches_nothing_and_wakes_its_waiters() {
    decorate!(memoize as ECHO => async fn echo(#[skip] n: u8) -> u8 { pause().await; n });
    without_deadlock(|| {
        let (mut leader, mut quitter, mut waiter) =
            (Box::pin(echo(1)), Box::pin(echo(2)), Box::pin(echo(3)));
        for call in [&mut leader, &mut quitter, &mut waiter] {
            assert_eq!(poll_once(call.as_mut()), Pending);
        }
        let (polled, was_polled) = mpsc::channel();
        let waiting = thread::spawn(move || {
            block_on(std::future::poll_fn(|cx| {
                let poll = waiter.as_mut().poll(cx);
                polled.send(poll).unwrap();
                poll
            }))
        });
        assert_eq!(was_polled.recv(), Ok(Pending));
        drop((leader, quitter));
        assert_eq!((waiting.join().unwrap(), block_on(echo(4)), ECHO.stats().misses), (3, 3, 2));
    });
}

#[test]
fn after_an_error_a_waiter_has_its_own_turn() {
    decorate!(memoize_ok => async fn pass_on(#[skip] result: Result<u8, u8>) -> Result<u8, u8> {
        pause().await;
        result
    });
    let results = block_on(async { tokio::join!(pass_on(Err(1)), pass_on(Ok(2)), pass_on(Ok(3))) });
    assert!(matches!(results, (Err(1), Ok(a), Ok(b)) if a == b), "{results:?}");
}

#[test]
fn clearing_or_removing_during_a_call_leaves_no_stale_answer() {
    decorate!(memoize as READ => async fn read(#[skip] source: &Cell<u8>) -> u8 {
        let value = source.get();
        pause().await;
        value
    });
    for forget in [|| READ.clear(), || assert!(READ.remove(()))] {
        READ.clear();
        let source = Cell::new(1);
        let (mut stale, mut fresh) = (pin!(read(&source)), pin!(read(&source)));
        assert_eq!(poll_once(stale.as_mut()), Pending);
        source.set(2);
        forget();
        assert_eq!(poll_once(fresh.as_mut()), Pending);
        assert_eq!((poll_once(stale), READ.stats().size), (Ready(1), 0));
        assert_eq!((poll_once(fresh), block_on(read(&Cell::new(3)))), (Ready(2), 2));
    }
}

#[test]
fn a_busy_cache_stays_right_and_within_its_capacity() {
    decorate!(memoize(128) as SQUARE => fn square(n: usize) -> usize { n * n });
    without_deadlock(|| {
        together(4, |seed| {
            let mut rng = fastrand::Rng::with_seed(seed as u64);
            for _ in 0..20_000 {
                let n = rng.usize(..400);
                match rng.u16(..1000) {
                    0 => SQUARE.clear(),
                    1..100 => _ = SQUARE.remove((n,)),
                    _ => assert_eq!(square(n), n * n),
                }
            }
        });
    });
    (0..2000).for_each(|n| _ = square(n));
    assert_eq!(SQUARE.stats().size, 128);
}
