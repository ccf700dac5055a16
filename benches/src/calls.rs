//! Instructions and allocations for each call. Callgrind counts, since time cannot show so little.

use crate::Result;
use decorum::{decorate, decorator};
use std::hint::black_box;
use std::pin::pin;
use std::process::Command;
use std::task::{Context, Waker};
use std::{env, fs};

pub const RUN_FLAG: &str = "--run-calls";

decorator! { struct hookless; }
decorator! { struct pass; async? call(&self, f, args) { f!(args) } }
decorator! { struct child: pass; }
decorator! {
    struct at_most { limit: u32 }
    call(&self, f, args) -> u32 { f(args).min(self.limit) }
}

fn mix(a: u32, b: u32) -> u32 {
    a.wrapping_mul(31) ^ b
}

decorate!(hookless, pass, child => fn layered(a: u32, b: u32) -> u32 { mix(a, b) });
decorate!(at_most(1000) => fn limited(a: u32, b: u32) -> u32 { mix(a, b) });

fn limited_by_hand(a: u32, b: u32) -> u32 {
    mix(a, b).min(1000)
}

async fn plain_future(a: u32, b: u32) -> u32 {
    mix(a, b)
}

decorate!(pass => async fn layered_future(a: u32, b: u32) -> u32 { mix(a, b) });

/// Calls through a pointer, so that the function stays a function.
fn call(function: fn(u32, u32) -> u32) {
    black_box(black_box(function)(1, 2));
}

fn fill(function: impl Fn(u32, u32) -> u32) {
    let mut numbers = black_box([1_u32; 1024]);
    for number in &mut numbers {
        *number = function(*number, 7);
    }
    black_box(&numbers);
}

fn poll(future: impl Future<Output = u32>) {
    let _ = black_box(pin!(future).poll(&mut Context::from_waker(Waker::noop())));
}

/// What is measured, its baseline, and the two in code.
type Comparison = (&'static str, &'static str, [fn(); 2]);

const COMPARISONS: [Comparison; 5] = [
    ("three stateless layers", "the plain function", [|| call(layered), || call(mix)]),
    ("a loop of 1,024 such calls", "the plain loop", [|| fill(layered), || fill(mix)]),
    (
        "a layer with an option",
        "a hand-written wrapper",
        [|| call(limited), || call(limited_by_hand)],
    ),
    (
        "an async pass-through, polled in place",
        "the plain future",
        [|| poll(layered_future(black_box(1), 2)), || poll(plain_future(black_box(1), 2))],
    ),
    (
        "an async pass-through, polled as dyn Future",
        "the plain future",
        [
            || poll(black_box(pin!(layered_future(1, 2)) as Erased<'_>)),
            || poll(black_box(pin!(plain_future(1, 2)) as Erased<'_>)),
        ],
    ),
];

type Erased<'a> = std::pin::Pin<&'a mut dyn Future<Output = u32>>;

/// Runs under callgrind. Cases are numbered through the comparisons, two to each.
pub fn run(case: &str, times: u32) -> Result {
    let case: usize = case.parse()?;
    let once = black_box(COMPARISONS[case / 2].2[case % 2]);
    (0..times).for_each(|_| once());
    Ok(())
}

pub fn report() -> Result {
    for (index, (subject, baseline, [ours, _])) in COMPARISONS.into_iter().enumerate() {
        let (with, without) = (per_call(2 * index)?, per_call(2 * index + 1)?);
        let allocations = allocation_counter::measure(ours).count_total;
        println!(
            "{subject}: {with} instructions, {:+} beside {baseline}; {allocations} allocations",
            with - without
        );
    }
    Ok(())
}

/// The difference between two runs leaves out the start of the process and the first call.
fn per_call(case: usize) -> Result<i64> {
    Ok((instructions(case, 20_000)? - instructions(case, 10_000)? + 5000) / 10_000)
}

fn instructions(case: usize, times: u32) -> Result<i64> {
    let program = env::current_exe()?;
    let profile = program.with_extension("callgrind");
    let valgrind = Command::new("valgrind")
        .args(["--quiet", "--tool=callgrind"])
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(&program)
        .args([RUN_FLAG, &case.to_string(), &times.to_string()])
        .status()
        .map_err(|error| format!("cannot run valgrind, which counts instructions: {error}"))?;
    if !valgrind.success() {
        return Err(format!("valgrind ended with {valgrind}").into());
    }
    let text = fs::read_to_string(profile)?;
    let total = text.lines().find_map(|line| line.strip_prefix("summary: "));
    Ok(total.ok_or("callgrind wrote no summary")?.trim().parse()?)
}
