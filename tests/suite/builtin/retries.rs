//! `retry`, `retry_if` and `retry_with`.
#![cfg(feature = "retry")]

use crate::common;
use crate::common::{block_on, panic_message, pause, poll_once};
use decorum::builtin::{retry, retry_if, retry_with};
use decorum::{Context, build, decorate};
use std::cell::RefCell;
use std::pin::{Pin, pin};
use std::sync::{Arc, Mutex};
use std::time::Duration;

thread_local!(static WAITS: RefCell<Vec<Duration>> = const { RefCell::new(Vec::new()) });

fn record(wait: Duration) {
    WAITS.with_borrow_mut(|waits| waits.push(wait));
}

fn record_async(wait: Duration) -> Pin<Box<dyn Future<Output = ()> + Send>> {
    Box::pin(async move { record(wait) })
}

fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// The waits of a function that always fails.
fn waits(mut decorator: retry) -> Vec<Duration> {
    decorator.sleep = record;
    assert_eq!(decorator.call(|()| Err::<(), _>(0), (), Context::default()), Err(0));
    WAITS.take()
}

#[test]
fn the_last_error_is_returned_with_no_wait_after_it() {
    decorate!(retry(sleep = record) => fn fail(#[skip] runs: &mut u8) -> Result<(), u8> {
        *runs += 1;
        Err(*runs)
    });
    decorate!(retry(sleep_async = record_async) =>
        async fn fail_later(#[skip] runs: &mut u8) -> Result<(), u8> {
            *runs += 1;
            Err(*runs)
        }
    );
    assert_eq!((fail(&mut 0), WAITS.take()), (Err(3), vec![ms(100), ms(200)]));
    assert_eq!((block_on(fail_later(&mut 0)), WAITS.take()), (Err(3), vec![ms(100), ms(200)]));
    assert_eq!(waits(build!(retry(1))), []);
}

#[test]
fn a_success_ends_it_and_each_attempt_has_fresh_arguments() {
    decorate!(retry(9, sleep = record) =>
        fn third(mut text: String, #[skip] runs: &mut u8) -> Result<String, ()> {
            *runs += 1;
            text.push('!');
            if *runs == 3 { Ok(text) } else { Err(()) }
        }
    );
    assert_eq!((third("a".into(), &mut 0), WAITS.take().len()), (Ok("a!".into()), 2));
}

#[test]
fn waits_grow_by_the_factor_up_to_the_limit() {
    assert_eq!(waits(build!(retry(6, ms(10), 3, ms(500)))), [10, 30, 90, 270, 500].map(ms));
    assert_eq!(waits(build!(retry(4, factor = 1.5))), [100, 150, 225].map(ms));
    assert_eq!(waits(build!(retry(3, factor = 0.0))), [100, 0].map(ms));
    assert_eq!(waits(build!(retry(2, max_delay = ms(5)))), [ms(5)]);
    assert_eq!(waits(build!(retry(13)))[8..], [25_600, 51_200, 60_000, 60_000].map(ms));
    assert_eq!(waits(build!(retry(delay = ms(90_000)))), [ms(90_000); 2]);
}

#[test]
fn a_factor_below_one_shortens_waits_from_the_limit() {
    assert_eq!(waits(build!(retry(4, ms(80), 0.5, ms(80)))), [80, 40, 20].map(ms));
    assert_eq!(waits(build!(retry(3, ms(900), 0.5, ms(80)))), [80, 40].map(ms));
}

#[test]
fn no_wait_starts_that_would_pass_the_total() {
    assert_eq!(waits(build!(retry(9, total_delay = ms(300)))), [100, 200].map(ms));
    assert_eq!(waits(build!(retry(9, total_delay = ms(299)))), [ms(100)]);
    assert_eq!(waits(build!(retry(9, total_delay = Duration::ZERO))), []);
}

#[tokio::test(start_paused = true)]
async fn an_error_sets_one_wait_and_on_retry_hears_of_each() {
    decorate!(retry_if::<u64>(
        |_| true, 9, max_delay = ms(500), total_delay = ms(3000),
        retry_after = |&asked| (asked > 0).then(|| ms(asked)),
        on_retry = |function, n, wait| common::note(format!("{} {n} {wait:?}", function.name())),
        sleep_async = |wait| Box::pin(tokio::time::sleep(wait)),
    ) => async fn get(#[skip] errors: &mut Vec<u64>) -> Result<(), u64> { Err(errors.remove(0)) });
    let start = tokio::time::Instant::now();
    assert_eq!((get(&mut vec![0, 2000, 0, 501]).await, start.elapsed()), (Err(501), ms(2500)));
    assert_eq!(common::notes(), ["get 1 100ms", "get 2 2s", "get 3 400ms"]);
}

#[test]
fn backoff_never_overflows() {
    let huge = waits(build!(retry(200, factor = 1e300, max_delay = Duration::MAX)));
    assert!(huge.is_sorted() && huge[198] > Duration::MAX / 2);
    assert!(waits(build!(retry(delay = Duration::MAX, jitter = true)))[1] >= Duration::MAX / 2);
    assert_eq!(
        waits(build!(retry(delay = Duration::ZERO, factor = f64::MAX))),
        [Duration::ZERO; 2]
    );
    let endless = build!(retry(usize::MAX));
    assert_eq!(endless.call(|()| Ok::<_, ()>(1), (), Context::default()), Ok(1));
}

#[test]
fn jitter_spreads_waits_even_at_the_limit() {
    let waits = waits(build!(retry(200, ms(1000), max_delay = ms(1000), jitter = true)));
    assert!(waits.iter().all(|wait| (ms(500)..=ms(1000)).contains(wait)));
    assert!(waits.iter().any(|&wait| wait < ms(700)) && waits.iter().any(|&wait| wait > ms(800)));
}

#[test]
fn a_senseless_option_panics_on_first_use() {
    decorate!(retry(attempts = 0) => fn never() -> Result<(), ()> { Ok(()) });
    assert!(panic_message(never).starts_with("`retry` or `retry_if`: `attempts`"));
    for factor in [-1.0, f64::NAN, f64::INFINITY] {
        let message = panic_message(|| build!(retry_if::<()>(|()| true, factor = factor)));
        assert!(message.starts_with("`retry` or `retry_if`: `factor`"), "{message}");
    }
}

struct Script(Vec<Result<u8, &'static str>>);

impl Script {
    decorate!(retry_if::<&str>(|error| *error == "busy", 4, sleep = record) as Self::NEXT =>
        fn next(&mut self) -> Result<u8, &'static str> { self.0.remove(0) }
    );
    decorate!(retry_if::<String>(|error| error == "busy", delay = ms(1)), common::pass =>
        async fn next_later(&mut self, suffix: &str) -> Result<u8, String> {
            pause().await;
            self.0.remove(0).map_err(|error| format!("{error}{suffix}"))
        }
    );
}

#[test]
fn retry_if_retries_only_the_errors_that_match() {
    let mut script = Script([vec![Err("busy"), Err("gone"), Ok(1)], vec![Err("busy"); 4]].concat());
    assert_eq!([script.next(), script.next(), script.next()], [Err("gone"), Ok(1), Err("busy")]);
    assert_eq!((WAITS.take().len(), script.0.len()), (4, 0));
    assert!(Script::NEXT.is::<retry>());
}

async fn run_script() -> [Result<u8, String>; 2] {
    let mut script = Script(vec![Err("busy"), Err("busy"), Ok(1), Err("gone")]);
    let suffix = String::new();
    [script.next_later(&suffix).await, script.next_later(&suffix).await]
}

#[test]
fn real_waits_end_under_a_plain_executor() {
    assert_eq!(block_on(run_script()), [Ok(1), Err("gone".into())]);
}

#[tokio::test(flavor = "multi_thread")]
async fn real_waits_end_in_a_spawned_task() {
    assert_eq!(tokio::spawn(run_script()).await.unwrap(), [Ok(1), Err("gone".into())]);
}

#[test]
fn an_async_wait_leaves_the_thread_free() {
    decorate!(retry(delay = Duration::MAX) => async fn fail() -> Result<(), ()> { Err(()) });
    assert!(poll_once(pin!(fail())).is_pending());
}

#[tokio::test]
async fn the_error_need_not_be_send_and_tokios_timer_can_do_the_waiting() {
    decorate!(retry(delay = ms(1), sleep_async = |wait| Box::pin(tokio::time::sleep(wait))) =>
        async fn fail() -> Result<(), Box<dyn std::error::Error>> { Err("no".into()) }
    );
    assert!(tokio::spawn(async { fail().await.is_err() }).await.unwrap());
}

#[test]
fn no_wait_starts_that_would_end_after_the_deadline() {
    let runs_within = |seconds: u64| {
        let layer = build!(retry(
            9,
            ms(1000),
            1,
            deadline = ms(seconds * 1000),
            clock = common::FakeClock::now,
            sleep = |wait| common::FakeClock::advance(wait.as_secs())
        ));
        let mut runs = 0;
        let attempt = |()| {
            runs += 1;
            common::FakeClock::advance(4);
            Err::<(), ()>(())
        };
        assert_eq!(layer.call(attempt, (), Context::default()), Err(()));
        runs
    };
    assert_eq!([0, 4, 5, 9, 10].map(runs_within), [1, 1, 2, 2, 3]);
}

#[test]
fn on_error_is_given_each_error_that_is_retried() {
    decorate!(retry_if::<u8>(|_| true, sleep = |_| (),
        on_error = |function, n, wait, error| common::note(format!("{} {n} {wait:?} {error}", function.name())),
    ) => fn fail(#[skip] code: &mut u8) -> Result<(), u8> { *code += 1; Err(*code) });
    assert_eq!(fail(&mut 6), Err(9));
    assert_eq!(common::notes(), ["fail 1 100ms 7", "fail 2 200ms 8"]);
}

#[test]
fn a_seed_for_fastrand_does_not_put_callers_in_step() {
    let seeded = || {
        fastrand::seed(1);
        waits(build!(retry(9, jitter = true)))
    };
    assert_ne!(seeded(), seeded());
}

#[test]
fn a_closure_is_asked_after_each_failed_attempt_but_the_last() {
    let asked = Arc::new(Mutex::new(Vec::new()));
    let noted = Arc::clone(&asked);
    let policy = build!(retry_with::<u64>(
        Arc::new(move |function, attempt, wait, error| {
            noted.lock().unwrap().push((function.name(), attempt, wait));
            (*error > 0).then_some(ms(*error))
        }),
        max_delay = ms(150),
        total_delay = ms(1000),
        sleep = record,
        sleep_async = record_async,
    ));
    decorate!(retry_with::<u64> { error } in policy =>
        fn fail(policy: &retry_with<u64>, error: u64) -> Result<(), u64> { Err(error) }
        async fn later(policy: &retry_with<u64>, error: u64) -> Result<(), u64> { Err(error) }
    );
    assert_eq!((fail(&policy, 300), WAITS.take()), (Err(300), vec![ms(300); 2]));
    assert_eq!(*asked.lock().unwrap(), [("fail", 1, ms(100)), ("fail", 2, ms(150))]);
    assert_eq!((fail(&policy, 0), WAITS.take()), (Err(0), vec![]));
    let clone = policy.clone();
    assert_eq!(
        (block_on(common::send(later(&clone, 600))), WAITS.take()),
        (Err(600), vec![ms(600)])
    );
}

#[test]
fn a_struct_that_holds_retries_can_derive() {
    #[derive(Clone, Debug)]
    struct Client(retry, retry_if<std::io::Error>);
    let client = Client(retry::default(), build!(retry_if::<std::io::Error>(|_| true, 7))).clone();
    assert_eq!((client.0.attempts, client.1.attempts), (3, 7));
}
