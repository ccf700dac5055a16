//! Instructions and allocations for each call. Callgrind counts, since time cannot show so little.

use crate::Result;
use crate::cache::{with_cached, with_memoize};
use backon::{BlockingRetryable, ExponentialBuilder};
use decorum::builtin::{retry, span};
use decorum::{decorate, decorator};
use std::cell::Cell;
use std::hint::black_box;
use std::pin::pin;
use std::process::Command;
use std::sync::Once;
use std::task::{Context, Waker};
use std::{env, fs, io};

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

decorate!(pass { b }, pass { b, a } => fn listed(a: u32, b: u32) -> u32 { mix(a, b) });
decorate!(pass { b } => async fn listed_future(a: u32, b: u32) -> u32 { mix(a, b) });

decorator! {
    struct capped;
    call(&self, f, args) -> u32 { black_box(f(args)).min(1000) }
}

decorate!(capped if a > 0 => fn guarded(a: u32, b: u32) -> u32 { mix(a, b) });

fn guarded_by_hand(a: u32, b: u32) -> u32 {
    if a > 0 { black_box(mix(a, b)).min(1000) } else { mix(a, b) }
}

decorator! {
    struct facts;
    call(&self, f, args, cx) {
        let function = black_box(cx.function());
        black_box((function.name(), function.module_path(), function.file(), function.line()));
        f(args)
    }
}

decorate!(facts => fn described(a: u32, b: u32) -> u32 { mix(a, b) });

fn fallible(a: u32, b: u32) -> std::result::Result<u32, u32> {
    black_box(Ok(mix(a, b)))
}

decorate!(retry => fn retried(a: u32, b: u32) -> std::result::Result<u32, u32> { fallible(a, b) });

fn with_backon(a: u32, b: u32) -> std::result::Result<u32, u32> {
    (|| fallible(a, b)).retry(ExponentialBuilder::default()).call()
}

decorate!(span => fn spanned(a: u32, b: u32) -> u32 { mix(a, b) });

#[tracing::instrument]
fn instrumented(a: u32, b: u32) -> u32 {
    mix(a, b)
}

decorate!(span { %a, user.id = %b } => fn with_fields(a: u32, b: u32) -> u32 { mix(a, b) });

#[tracing::instrument(skip_all, fields(%a, user.id = %b))]
fn instrumented_with_fields(a: u32, b: u32) -> u32 {
    mix(a, b)
}

thread_local!(static KEY: Cell<u64> = const { Cell::new(0) });

/// Asks a cache for each of 256 keys in turn.
fn hit(cache: fn(u64) -> u64) {
    black_box(black_box(cache)(KEY.replace((KEY.get() + 7) % 256)));
}

/// Asks a cache for a new key. It is full long before the calls that are counted.
fn miss(cache: fn(u64) -> u64) {
    black_box(black_box(cache)(KEY.replace(KEY.get() + 1)));
}

/// Calls a function under a subscriber. A process runs one case, so the first filter stays.
fn call_under(filter: &str, function: fn(u32, u32) -> u32) {
    static SUBSCRIBED: Once = Once::new();
    SUBSCRIBED.call_once(|| {
        tracing_subscriber::fmt().with_env_filter(filter).with_writer(io::sink).init();
    });
    call(function);
}

/// Calls through a pointer, so that the function stays a function.
fn call<R>(function: fn(u32, u32) -> R) {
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

const COMPARISONS: [Comparison; 27] = [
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
    ("two layers with lists", "the plain function", [|| call(listed), || call(mix)]),
    (
        "an async layer with a list, polled in place",
        "the plain future",
        [|| poll(listed_future(black_box(1), 2)), || poll(plain_future(black_box(1), 2))],
    ),
    ("a guard", "a hand-written test", [|| call(guarded), || call(guarded_by_hand)]),
    ("a hook that reads four facts", "the plain function", [|| call(described), || call(mix)]),
    ("retry, first attempt good", "the plain function", [|| call(retried), || call(fallible)]),
    ("backon, first attempt good", "the plain function", [|| call(with_backon), || call(fallible)]),
    ("span, no subscriber", "the plain function", [|| call(spanned), || call(mix)]),
    ("#[instrument], no subscriber", "the plain function", [|| call(instrumented), || call(mix)]),
    (
        "span, filtered out",
        "the plain function",
        [|| call_under("other=info", spanned), || call_under("other=info", mix)],
    ),
    (
        "#[instrument], filtered out",
        "the plain function",
        [|| call_under("other=info", instrumented), || call_under("other=info", mix)],
    ),
    (
        "span, written",
        "the plain function",
        [|| call_under("info", spanned), || call_under("info", mix)],
    ),
    (
        "#[instrument], written",
        "the plain function",
        [|| call_under("info", instrumented), || call_under("info", mix)],
    ),
    (
        "span, two % fields, no subscriber",
        "the plain function",
        [|| call(with_fields), || call(mix)],
    ),
    (
        "span, two % fields, filtered out",
        "the plain function",
        [|| call_under("other=info", with_fields), || call_under("other=info", mix)],
    ),
    (
        "span, two % fields, written",
        "the plain function",
        [|| call_under("info", with_fields), || call_under("info", mix)],
    ),
    (
        "#[instrument], two % fields, no subscriber",
        "the plain function",
        [|| call(instrumented_with_fields), || call(mix)],
    ),
    (
        "#[instrument], two % fields, filtered out",
        "the plain function",
        [|| call_under("other=info", instrumented_with_fields), || call_under("other=info", mix)],
    ),
    (
        "#[instrument], two % fields, written",
        "the plain function",
        [|| call_under("info", instrumented_with_fields), || call_under("info", mix)],
    ),
    ("memoize, a hit", "the plain function", [|| hit(with_memoize), || hit(|n| n)]),
    ("#[cached], a hit", "the plain function", [|| hit(with_cached), || hit(|n| n)]),
    (
        "memoize, a miss in a full cache",
        "the plain function",
        [|| miss(with_memoize), || miss(|n| n)],
    ),
    (
        "#[cached], a miss in a full cache",
        "the plain function",
        [|| miss(with_cached), || miss(|n| n)],
    ),
];

type Erased<'a> = std::pin::Pin<&'a mut dyn Future<Output = u32>>;

/// Runs under callgrind. Cases are numbered through the
/// comparisons, two to each.
pub fn run(case: &str, times: u32) -> Result {
    let case: usize = case.parse()?;
    let once = black_box(COMPARISONS[case / 2].2[case % 2]);
    (0..times).for_each(|_| once());
    Ok(())
}

pub fn report() -> Result {
    for (index, (subject, baseline, _)) in COMPARISONS.into_iter().enumerate() {
        let ((with, allocations), (without, _)) = (per_call(2 * index)?, per_call(2 * index + 1)?);
        println!(
            "{subject}: {with} instructions, {:+} beside {baseline}; {allocations} allocations",
            with - without
        );
    }
    Ok(())
}

/// The difference between two runs leaves out the start of the process and the first call.
fn per_call(case: usize) -> Result<(i64, i64)> {
    let (more, fewer) = (counts(case, 20_000)?, counts(case, 10_000)?);
    let each = |total: i64| (total + 5000) / 10_000;
    Ok((each(more.0 - fewer.0), each(more.1 - fewer.1)))
}

/// The instructions and the allocations of the process.
fn counts(case: usize, times: u32) -> Result<(i64, i64)> {
    let program = env::current_exe()?;
    let profile = program.with_extension("callgrind");
    let valgrind = Command::new("valgrind")
        .args(["--quiet", "--tool=callgrind", "--compress-strings=no"])
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(&program)
        .args([RUN_FLAG, &case.to_string(), &times.to_string()])
        .output()
        .map_err(|error| format!("cannot run valgrind, which counts instructions: {error}"))?;
    if !valgrind.status.success() {
        return Err(format!("valgrind ended with {}", valgrind.status).into());
    }
    let text = fs::read_to_string(profile)?;
    let total = text.lines().find_map(|line| line.strip_prefix("summary: "));
    let calls = text.split("cfn=malloc\ncalls=").skip(1);
    let allocations = calls.filter_map(|rest| rest.split_once(' ')?.0.parse::<i64>().ok()).sum();
    Ok((total.ok_or("callgrind wrote no summary")?.trim().parse()?, allocations))
}
