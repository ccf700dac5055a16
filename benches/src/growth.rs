//! The time of a cache's worst moments: a deep recursion, a burst that expires, an outage, and more
//! threads than cores.

use crate::Result;
use crate::cache::{with_cached, with_memoize};
use decorum::builtin::{memoize, memoize_ok};
use decorum::decorate;
use std::cell::Cell;
use std::hint::black_box;
use std::task::{Context, Poll, Waker};
use std::thread;
use std::time::{Duration, Instant};

thread_local!(static UPTIME: Cell<Duration> = const { Cell::new(Duration::ZERO) });

const MINUTE: Duration = Duration::from_secs(60);

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    black_box(work());
    start.elapsed()
}

decorate!(memoize => fn edit_distance(i: u64, j: u64) -> u64 {
    if i == 0 || j == 0 {
        return i + j;
    }
    let shorter = edit_distance(i - 1, j).min(edit_distance(i, j - 1)) + 1;
    shorter.min(edit_distance(i - 1, j - 1) + i * j % 2)
});

fn expiry() {
    decorate!(memoize(None, MINUTE, uptime = Some(|| UPTIME.get())) => fn echo(n: u64) -> u64 { n });
    (0..1_000_000).for_each(|n| _ = echo(n));
    UPTIME.set(MINUTE);
    let times: Vec<Duration> = (0..2000).map(|n| time(|| echo(n % 10))).collect();
    let (first, longest) = (times[0], times.iter().max().unwrap_or(&times[0]));
    println!("after 1,000,000 results expire: the first call {first:?}, the longest {longest:?}");
}

/// Each call fails after one wait, and all are in progress together.
fn outage(key: fn(u32) -> u32) -> Duration {
    decorate!(memoize_ok => async fn down(_key: u32) -> Option<u8> {
        let mut polls = [Poll::Pending, Poll::Ready(None)].into_iter();
        std::future::poll_fn(|_| polls.next().unwrap_or(Poll::Pending)).await
    });
    let mut calls: Vec<_> = (0..80_000).map(|n| Box::pin(down(key(n)))).collect();
    let cx = &mut Context::from_waker(Waker::noop());
    time(|| {
        while !calls.is_empty() {
            calls.retain_mut(|call| call.as_mut().poll(cx).is_pending());
        }
    })
}

/// Eight threads hit one function for two seconds, and work for `between` turns of a loop after each
/// hit, while two more keep the cores busy. Gives the hits, and how many took over a millisecond.
fn crowded(function: fn(u64) -> u64, between: u32) -> (u64, u64) {
    let end = Instant::now() + Duration::from_secs(2);
    let work = move || {
        let (mut hits, mut slow) = (0, 0);
        while Instant::now() < end {
            slow += u64::from(time(|| function(hits % 256)) > Duration::from_millis(1));
            hits += 1;
            (0..between).for_each(|turn| _ = black_box(turn));
        }
        (hits, slow)
    };
    let threads = [(); 8].map(|()| thread::spawn(work));
    thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| while Instant::now() < end {});
        }
    });
    let counts = threads.map(|thread| thread.join().expect("no hit panics"));
    counts.into_iter().fold((0, 0), |sum, one| (sum.0 + one.0, sum.1 + one.1))
}

pub fn report() -> Result {
    println!("edit distance of 450 letters: {:?}", time(|| edit_distance(450, 450)));
    expiry();
    println!(
        "80,000 calls in an outage: {:?} on one key, {:?} on many",
        outage(|_| 0),
        outage(|n| n)
    );
    for between in [0, 2000, 20_000] {
        for (name, function) in
            [("memoize", with_memoize as fn(_) -> _), ("#[cached]", with_cached)]
        {
            let (hits, slow) = crowded(function, between);
            let share = slow as f64 * 1e6 / hits as f64;
            println!(
                "8 threads, {between} turns apart, {name}: {hits} hits, {share:.0} in a million over 1 ms"
            );
        }
    }
    Ok(())
}
