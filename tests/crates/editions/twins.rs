//! Runs each generated function and its decorated twin in every scenario, and compares all that
//! they do: each use and drop in order, the result, and where a panic is raised.

use std::cell::{Cell, RefCell};
use std::fmt::{self, Debug};
use std::future::Future;
use std::panic::{catch_unwind, resume_unwind, Location};
use std::sync::LazyLock;
use std::task::{Context, Poll, Waker};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scenario {
    Straight,
    Branch,
    Return,
    Fail,
    Panic,
    Recurse,
    CancelAfter(usize),
}

thread_local! {
    static SCENARIO: Cell<Scenario> = const { Cell::new(Scenario::Straight) };
    static EVENTS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

fn record(event: String) {
    EVENTS.with_borrow_mut(|events| events.push(event));
}

pub struct Noisy(&'static str);

impl Noisy {
    fn size(&self) -> usize {
        self.0.len()
    }
}

impl Debug for Noisy {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}

impl Drop for Noisy {
    fn drop(&mut self) {
        record(format!("drop {}", self.0));
    }
}

/// Can be cloned, and tells when it is.
#[derive(Debug)]
pub struct Twin(Noisy);

impl From<Noisy> for Twin {
    fn from(noisy: Noisy) -> Self {
        Self(noisy)
    }
}

impl Clone for Twin {
    fn clone(&self) -> Self {
        record(format!("clone {:?}", self.0));
        Self(Noisy(self.0 .0))
    }
}

#[derive(Debug)]
pub struct Door<const OPEN: bool>(#[allow(dead_code, reason = "`Debug` shows it")] usize);

pub struct Wrapper<T>(T);

type Same<T> = T;
type Byte = u8;
type Bytes = Vec<u8>;
type Unique<'a, T> = &'a mut T;

/// Changes a value, so that a later run shows whether it got the same one.
trait Grow {
    fn grow(&mut self);
}

impl Grow for u8 {
    fn grow(&mut self) {
        *self += 1;
    }
}

impl Grow for [u8; 1] {
    fn grow(&mut self) {
        self[0] += 1;
    }
}

impl Grow for Bytes {
    fn grow(&mut self) {
        self.push(1);
    }
}

renamed::decorator! {
    #[derive(Debug)]
    struct own;
    async? call(&self, f, args) { f!(args) }
}

renamed::decorator! {
    struct twice;
    async? call<A: Clone>(&self, mut f, args: A) {
        f!(args.clone());
        f!(args)
    }
}

renamed::decorator! {
    struct lend;
    call<R>(&self, f, (value,): (&mut Noisy,)) -> R { f((value,)) }
    async call<R>(&self, f: impl AsyncFnOnce((&mut Noisy,)) -> R, (value,): (&mut Noisy,)) -> R {
        f((value,)).await
    }
}

renamed::decorator! {
    struct again;
    async? call(&self, mut f, args) { f!(args) }
}

renamed::decorator! {
    struct refuse;
    async? call(&self, _f, _args) -> () {}
}

renamed::decorator! {
    struct needs_static;
    call(&self, f: impl Send + 'static, args) { f(args) }
}

renamed::decorator! {
    struct wrap;
    call<A, R>(&self, f: impl FnOnce(A) -> R, args: A) -> Wrapper<R> { Wrapper(f(args)) }
    async call<A, Run: Future>(&self, f: impl FnOnce(A) -> Run, args: A) -> Wrapper<Run::Output> {
        Wrapper(f(args).await)
    }
}

renamed::decorator! {
    struct unwrap;
    call<A, R>(&self, f: impl FnOnce(A) -> Wrapper<R>, args: A) -> R { f(args).0 }
    async call<A, R, Run>(&self, f: impl FnOnce(A) -> Run, args: A) -> R
    where
        Run: Future<Output = Wrapper<R>>,
    {
        f(args).await.0
    }
}

static AGAIN: LazyLock<again> = LazyLock::new(|| renamed::build!(again));
static OWN: LazyLock<own> = LazyLock::new(|| renamed::build!(own));
static TWICE: LazyLock<twice> = LazyLock::new(|| renamed::build!(twice));

fn see(value: &dyn Debug) {
    record(format!("see {:?}", value));
}

fn when(scenario: Scenario) -> bool {
    SCENARIO.get() == scenario
}

fn recurse_once() -> bool {
    let due = when(Scenario::Recurse);
    if due {
        SCENARIO.set(Scenario::Straight);
    }
    due
}

fn fallible() -> Result<(), fmt::Error> {
    if when(Scenario::Fail) {
        Err(fmt::Error)
    } else {
        Ok(())
    }
}

#[track_caller]
fn maybe_panic(line: u32) {
    if when(Scenario::Panic) {
        let at = Location::caller();
        record(format!("panic at {}:{}:{}", at.file(), at.line() - line, at.column()));
        resume_unwind(Box::new(()));
    }
}

async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut paused, true) {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
    .await;
}

pub fn run<T>(future: impl Future<Output = T>) -> Option<T> {
    let polls = match SCENARIO.get() {
        Scenario::CancelAfter(polls) => polls,
        _ => usize::MAX,
    };
    let mut future = Box::pin(future);
    (0..polls).find_map(|_| {
        record("poll".to_owned());
        match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(value) => Some(value),
            Poll::Pending => None,
        }
    })
}

/// Compiles only if the future is `Send`.
fn send<F: Future + Send>(future: F) -> F {
    future
}

#[allow(unused, clippy::all, reason = "random code, which the lint tests do not rely on")]
mod generated {
    use super::{Scenario::*, *};
    use library::nested::{count, pass};
    use renamed::{builtin::span, decorate, Decorum};
    use std::{error::Error, pin::Pin, sync::Arc};

    include!(concat!(env!("OUT_DIR"), "/twins.rs"));
}

fn events(function: fn(), scenario: Scenario) -> Vec<String> {
    SCENARIO.set(scenario);
    let panicked = catch_unwind(function).is_err();
    record(format!("panicked: {}", panicked));
    EVENTS.take()
}

#[test]
fn each_function_does_what_its_decorated_twin_does() {
    use Scenario::*;
    let scenarios = [Straight, Branch, Return, Fail, Panic, Recurse];
    let mut compared = 0;
    for &(source, plain, decorated) in generated::TWINS {
        for scenario in scenarios.iter().copied().chain((0..3).map(CancelAfter)) {
            let expected = events(plain, scenario);
            assert_eq!(events(decorated, scenario), expected, "{:?}: {}", scenario, source);
            compared += expected.len();
        }
    }
    assert!(compared > 5_000, "only {} events", compared);
}
