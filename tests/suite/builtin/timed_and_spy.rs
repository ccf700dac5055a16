//! `timed` and `spy`.

use crate::common::{FakeClock, block_on, note, notes, panic_message, pause, poll_once};
use decorum::builtin::{spy, timed};
use decorum::decorate;
use std::pin::pin;
use std::time::Duration;

fn seconds(timer: &timed) -> (u64, u64, u64) {
    (timer.count(), timer.total().as_secs(), timer.longest().as_secs())
}

#[test]
fn timed_counts_calls_that_return_or_panic() {
    fn report(function: &decorum::Function, took: Duration) {
        note(format!("{} {took:?}", function.name()));
    }
    decorate!(timed(report, FakeClock::now) as WORK => fn work(seconds: u64) {
        FakeClock::advance(seconds);
        assert!(seconds < 5, "too long");
    });
    work(2);
    assert_eq!(panic_message(|| work(7)), "too long");
    work(1);
    assert_eq!(seconds(&WORK), (3, 10, 7));
    assert_eq!(notes(), ["work 2s", "work 7s", "work 1s"]);
}

#[test]
fn timed_counts_a_future_from_its_first_poll_to_its_end_or_cancellation() {
    struct Worker;
    impl Worker {
        decorate!(timed(clock = FakeClock::now) as Self::WORK =>
            async fn work(&mut self) { pause().await }
        );
    }
    drop(Worker.work());
    for finish in [true, false] {
        let mut worker = Worker;
        let mut work = pin!(worker.work());
        FakeClock::advance(100);
        assert!(poll_once(work.as_mut()).is_pending());
        FakeClock::advance(3);
        if finish {
            block_on(work);
        }
    }
    assert_eq!(seconds(Worker::WORK), (2, 6, 3));
}

fn seen(spy: &spy) -> Vec<String> {
    let show = |call: decorum::builtin::SpiedCall| {
        format!("{}{} = {}", call.function, call.arguments, call.result.as_deref().unwrap_or("?"))
    };
    spy.calls().into_iter().map(show).collect()
}

#[test]
fn spy_lists_calls_in_the_order_they_began() {
    decorate!(spy as TAIL => fn tail(text: &str) -> &str {
        if text.len() > 1 { tail(&text[1..]) } else { &text[..1] }
    });
    tail(&String::from("ab"));
    panic_message(|| tail(""));
    assert_eq!(seen(&TAIL), [r#"tail("ab",) = "b""#, r#"tail("b",) = "b""#, r#"tail("",) = ?"#]);
}

#[test]
fn spy_sees_running_calls_and_forgets_them_when_cleared() {
    struct Adder(u8);
    impl Adder {
        decorate!(spy as Self::ADD, timed =>
            async fn add(&self, n: u8) -> u8 { pause().await; self.0 + n }
        );
    }
    let adder = Adder(1);
    let mut running = pin!(adder.add(1));
    assert!(poll_once(running.as_mut()).is_pending());
    assert_eq!(seen(Adder::ADD), ["add(1,) = ?"]);
    Adder::ADD.clear();
    assert_eq!((block_on(Adder(1).add(2)), block_on(running)), (3, 2));
    assert_eq!(seen(Adder::ADD), ["add(2,) = 3"]);
}

#[test]
fn uptime_stands_in_for_the_clock() {
    thread_local!(static UPTIME: std::cell::Cell<Duration> = Default::default());
    decorate!(timed(clock = || panic!("no `Instant` here"), uptime = Some(|| UPTIME.get())) as WAIT =>
        fn wait() { UPTIME.set(Duration::from_secs(3)) }
    );
    wait();
    assert_eq!(WAIT.total(), Duration::from_secs(3));
}
