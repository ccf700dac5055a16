//! `memoize_for`, `stale_while_running` and `remove_starting_with`, alone and against a model.

use crate::common::{FakeClock, block_on, panic_message, pause, poll_once, send};
use decorum::builtin::{memoize, memoize_for, memoize_ok};
use decorum::{build, decorate};
use std::cell::Cell;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::task::Poll::{Pending, Ready};
use std::thread;
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);

/// A serial number, and the seconds for which it lasts.
type Token = (u64, u64);
type Page = (u8, u8);

fn tokens(ttl: u64, stale: u64) -> memoize_for<Token> {
    build!(memoize_for::<Token>(
        |token| Duration::from_secs(token.1),
        capacity = None,
        ttl = Duration::from_secs(ttl),
        stale = Duration::from_secs(stale),
        stale_while_running = true,
        clock = FakeClock::now,
    ))
}

#[derive(Clone, Copy)]
enum End {
    Give(Token),
    Fail,
    Panic,
}

decorate!(memoize_for::<Token> { author, page } in cache =>
    async fn fetch(cache: &memoize_for<Token>, author: u8, page: u8, end: End) -> Option<Token> {
        pause().await;
        match end {
            End::Give(token) => Some(token),
            End::Fail => None,
            End::Panic => resume_unwind(Box::new(())),
        }
    }
);

/// A call whose body is running. It `counts` until its key is removed.
struct Run<'a> {
    call: Pin<Box<dyn Future<Output = Option<Token>> + 'a>>,
    page: Page,
    end: End,
    counts: bool,
}

#[test]
fn it_agrees_with_a_plain_model() {
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (ttl, stale, mut now) = (rng.u64(1..12), rng.u64(1..8), 0);
        let cache = tokens(ttl, stale);
        let mut kept: HashMap<Page, (Token, u64)> = HashMap::new();
        let mut runs: Vec<Run<'_>> = Vec::new();
        for step in 0..300 {
            let page = (rng.u8(..3), rng.u8(..3));
            kept.retain(|_, (_, expires)| now < *expires + stale);
            match rng.u8(..20) {
                0..8 => {
                    let end = [End::Fail, End::Panic].get(rng.usize(..6)).copied();
                    let end = end.unwrap_or(End::Give((step, rng.u64(..15))));
                    let is_running = runs.iter().any(|run| run.page == page && run.counts);
                    let found = kept.get(&page).filter(|(_, expires)| now < *expires || is_running);
                    let mut call = Box::pin(fetch(&cache, page.0, page.1, end));
                    let expected = found.map_or(Pending, |(token, _)| Ready(Some(*token)));
                    assert_eq!(poll_once(call.as_mut()), expected, "seed {seed}, step {step}");
                    // A call that waits is cancelled here.
                    if found.is_none() && !is_running {
                        runs.push(Run { call, page, end, counts: true });
                    }
                }
                8..14 if !runs.is_empty() => {
                    let run = runs.swap_remove(rng.usize(..runs.len()));
                    let expected = match run.end {
                        End::Give(token) => Some(Some(token)),
                        End::Fail => Some(kept.get(&run.page).filter(|_| run.counts).map(|k| k.0)),
                        End::Panic => None,
                    };
                    match run.end {
                        End::Give((_, 0)) if run.counts => _ = kept.remove(&run.page),
                        End::Give(token) if run.counts => {
                            kept.insert(run.page, (token, now + token.1.min(ttl)));
                        }
                        _ => {}
                    }
                    let result = catch_unwind(AssertUnwindSafe(|| block_on(run.call))).ok();
                    assert_eq!(result, expected, "seed {seed}, step {step}");
                }
                14 if !runs.is_empty() => _ = runs.swap_remove(rng.usize(..runs.len())),
                15 => {
                    let (parts, mut in_use) = (rng.usize(..4), Vec::new());
                    let goes = |other: Page| match parts {
                        1 => other.0 == page.0,
                        2 => other == page,
                        _ => true,
                    };
                    let gone = kept.iter().filter(|(other, kept)| goes(**other) && now < kept.1);
                    in_use.extend(gone.map(|(page, _)| *page));
                    kept.retain(|other, _| !goes(*other));
                    for run in runs.iter_mut().filter(|run| run.counts && goes(run.page)) {
                        run.counts = false;
                        in_use.push(run.page);
                    }
                    let removed = match parts {
                        0 => cache.remove_starting_with(()),
                        1 => cache.remove_starting_with((u64::from(page.0),)),
                        2 => cache.remove(page).into(),
                        _ => (cache.clear(), in_use.len()).1,
                    };
                    assert_eq!(removed, in_use.len(), "seed {seed}, step {step}");
                }
                16 => {
                    let fresh = kept.values().filter(|(_, expires)| now < *expires).count();
                    assert_eq!(cache.stats().size, fresh, "seed {seed}, step {step}");
                }
                _ => {
                    let seconds = rng.u64(..4);
                    FakeClock::advance(seconds);
                    now += seconds;
                }
            }
        }
    }
}

#[test]
fn calls_that_wait_get_a_value_that_is_not_kept_or_whose_key_has_gone() {
    let cache = tokens(10, 10);
    for (lasts, remove) in [(0, false), (5, true)] {
        let mut first = pin!(send(fetch(&cache, 1, 1, End::Give((1, lasts)))));
        let mut second = pin!(fetch(&cache, 1, 1, End::Panic));
        assert!(poll_once(first.as_mut()).is_pending() && poll_once(second.as_mut()).is_pending());
        assert!(!remove || cache.remove_starting_with((1_u8,)) == 1);
        assert_eq!([block_on(first), block_on(second)], [Some((1, lasts)); 2]);
        assert_eq!(cache.stats().size, 0);
    }
}

#[test]
fn a_lifetime_needs_no_ttl_and_may_be_for_ever() {
    for ttl in [None, Some(Duration::MAX)] {
        let cache =
            build!(memoize_for::<Duration>(|lasts| *lasts, ttl = ttl, clock = FakeClock::now));
        let get = decorate!(&cache => |lasts: Duration| Some(lasts));
        _ = [SECOND, SECOND * 9, Duration::MAX].map(get);
        let sizes = [0, 1, 8, 1 << 40].map(|wait| (FakeClock::advance(wait), cache.stats().size).1);
        assert_eq!(sizes, [3, 2, 1, 1]);
    }
    decorate!(memoize_for::<u8>(|_| SECOND, stale = SECOND, clock = FakeClock::now) =>
        fn get(#[skip] answer: Option<u8>) -> Option<u8> { answer }
    );
    assert_eq!((get(Some(1)), FakeClock::advance(1), get(None)), (Some(1), (), Some(1)));
}

#[test]
fn a_lifetime_that_panics_keeps_nothing_and_blocks_nobody() {
    decorate!(memoize_for::<u32>(|n| SECOND / *n) => fn get(#[skip] n: u32) -> Option<u32> { Some(n) });
    assert!(panic_message(|| get(0)).contains("zero"));
    assert_eq!(get(1), Some(1));
}

#[test]
fn a_thread_takes_the_stale_result_while_another_runs_the_body() {
    static UPTIME: AtomicU64 = AtomicU64::new(0);
    decorate!(memoize_ok(
        ttl = SECOND, stale = SECOND * 9, stale_while_running = true,
        uptime = Some(|| Duration::from_secs(UPTIME.load(SeqCst))),
    ) {} => fn rate(new: u8) -> Option<u8> {
        if new == 2 {
            assert_eq!(thread::spawn(|| rate(3)).join().unwrap(), Some(1));
        }
        Some(new)
    });
    assert_eq!(
        (rate(1), UPTIME.store(1, SeqCst), rate(2), rate(4)),
        (Some(1), (), Some(2), Some(2))
    );
}

#[test]
fn senseless_options_panic() {
    let without_stale = || build!(memoize_ok(ttl = SECOND, stale_while_running = true));
    assert!(panic_message(without_stale).contains("`stale_while_running` needs a `stale`"));
    let without_waits = || {
        build!(memoize_ok(
            ttl = SECOND,
            stale = SECOND,
            stale_while_running = true,
            coalesce = false
        ))
    };
    assert!(panic_message(without_waits).contains("needs `coalesce`"));
    let no_time = || build!(memoize_for::<u8>(|_| SECOND, ttl = Duration::ZERO));
    assert!(panic_message(no_time).contains("`ttl` cannot be 0"));
}

#[test]
fn first_arguments_are_found_in_any_form_that_remove_takes() {
    decorate!(memoize as FIND =>
        fn find(_name: Arc<str>, _tags: &[&str], _owner: Option<&str>, page: u8) -> u8 { page }
    );
    let fill = || {
        _ = [("ada", 1), ("ada", 2), ("adam", 1)].map(|(n, p)| find(n.into(), &["x"], Some("o"), p))
    };
    let tags = vec![String::from("x")];
    assert_eq!((fill(), FIND.remove_starting_with(("ada",))).1, 2);
    assert_eq!((fill(), FIND.remove_starting_with(("ada", &tags, Some("o")))).1, 2);
    assert_eq!((fill(), FIND.remove_starting_with(("ada", &tags, Some("o"), 2_u64))).1, 1);
    assert_eq!(FIND.remove_starting_with(("ad",)) + FIND.remove_starting_with(("ada", &[""])), 0);
    assert!(
        panic_message(|| FIND.remove_starting_with((1_u8,))).contains("`remove_starting_with`")
    );
}

#[test]
fn first_arguments_of_the_same_type_are_compared_and_not_only_hashed() {
    #[derive(Clone, PartialEq, Eq)]
    struct Shop(u8);
    impl std::hash::Hash for Shop {
        fn hash<H: std::hash::Hasher>(&self, _: &mut H) {}
    }
    impl Shop {
        decorate!(memoize as Self::PRICE => fn price(&self, item: u8, size: u8) -> u8 { item + size });
    }
    _ = [Shop(1), Shop(2)].map(|shop| [shop.price(1, 1), shop.price(1, 2), shop.price(2, 1)]);
    assert_eq!(Shop::PRICE.remove_starting_with_for(&Shop(1), (1_u8,)), 2);
    assert_eq!(Shop::PRICE.remove_starting_with_for(&Shop(2), ()), 3);
    assert_eq!(Shop::PRICE.stats().size, 1);
}

#[test]
fn nothing_old_is_served_once_a_removal_has_returned() {
    static VERSION: AtomicU64 = AtomicU64::new(0);
    thread_local!(static PAGE: Cell<u8> = const { Cell::new(0) });
    decorate!(memoize_for::<u64>(|_| SECOND * 600, stale = SECOND, stale_while_running = true) as READ =>
        fn read(_author: u8, page: u8) -> Option<u64> {
            if page == 0 { Some(VERSION.load(SeqCst)) } else { read(1, page - 1) }
        }
    );
    let done = AtomicBool::new(false);
    let old = thread::scope(|scope| {
        scope.spawn(|| {
            while !done.load(SeqCst) {
                read(1, PAGE.replace((PAGE.get() + 1) % 5));
            }
        });
        let old = (1..300).find(|&version| {
            VERSION.store(version, SeqCst);
            if version % 3 == 0 {
                READ.clear()
            } else {
                _ = READ.remove_starting_with((1_u8,))
            }
            read(1, 4) != Some(version)
        });
        done.store(true, SeqCst);
        old
    });
    assert_eq!(old, None);
}

#[test]
fn a_lifetime_from_the_value_needs_no_ttl_to_be_stale() {
    let lifetime = |seconds: &u32| SECOND * *seconds;
    let cache = decorum::build!(memoize_for::<u32>(
        lifetime,
        ttl = None,
        stale = SECOND * 9,
        clock = FakeClock::now
    ));
    let get = decorate!(&cache => |#[skip] reply: Option<u32>| reply);
    get(Some(2));
    let mut answers = vec![];
    for seconds in [1, 2, 9] {
        FakeClock::advance(seconds);
        answers.push((get(None), cache.stats().misses));
    }
    assert_eq!(answers, [(Some(2), 1), (Some(2), 2), (None, 3)]);
}

#[test]
fn results_expire_however_far_the_clock_jumps() {
    const YEAR: u64 = 365 * 24 * 60 * 60;
    thread_local!(static NOW: std::cell::Cell<Duration> = const { std::cell::Cell::new(Duration::ZERO) });
    let cache = decorum::build!(memoize_ok(ttl = SECOND * 2, uptime = Some(|| NOW.get())));
    let get = decorate!(&cache => || Some(NOW.get()));
    for years in [200, 0, 146, 300, 1_000, 100_000_000] {
        let start = Duration::from_secs(years * YEAR);
        cache.clear();
        let answers = [0, 1, 3].map(|seconds| (NOW.set(start + SECOND * seconds), get()).1);
        assert_eq!(answers, [start, start, start + SECOND * 3].map(Some), "{years}");
    }
    for now in [Duration::MAX - SECOND * 3, Duration::MAX] {
        NOW.set(now);
        assert_eq!(get(), Some(now));
    }
}
