//! What several test files need.
#![allow(dead_code, reason = "each test file uses a part")]

pub mod logs;

use decorum::decorator;
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

decorator! {
    pub struct pass;
    async? call(&self, f, args) { f!(args) }
}

decorator! {
    pub struct twice;
    async? call<A: Clone>(&self, mut f, args: A) {
        f!(args.clone());
        f!(args)
    }
}

decorator! {
    /// Notes its tag.
    pub struct tagged { tag: &'static str }
    async? call(&self, f, args) {
        note(self.tag);
        f!(args)
    }
}

thread_local!(static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

pub fn note(line: impl Into<String>) {
    NOTES.with_borrow_mut(|notes| notes.push(line.into()));
}

/// Takes what this thread has noted.
pub fn notes() -> Vec<String> {
    NOTES.take()
}

/// Notes its name when dropped.
pub struct Noisy(pub &'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        note(self.0);
    }
}

pub fn panic_message<T>(run: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(run)).err().expect("a panic");
    match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => (*payload.downcast::<&str>().unwrap()).to_owned(),
    }
}

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// An executor with no runtime, which polls again only when woken.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    let waker = Waker::from(Arc::new(Unpark(thread::current())));
    let mut future = pin!(future);
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(value) => return value,
            Poll::Pending => thread::park(),
        }
    }
}

/// Compiles only if the future is `Send`.
pub fn send<F: Future + Send>(future: F) -> F {
    future
}

pub fn poll_once<F: Future + ?Sized>(future: Pin<&mut F>) -> Poll<F::Output> {
    future.poll(&mut Context::from_waker(Waker::noop()))
}

/// Is pending once.
pub async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|cx| {
        if std::mem::replace(&mut paused, true) {
            return Poll::Ready(());
        }
        cx.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// A clock of each thread's own, which moves only when told to.
pub struct FakeClock;

thread_local!(static NOW: Cell<Instant> = Cell::new(Instant::now()));

impl FakeClock {
    pub fn now() -> Instant {
        NOW.get()
    }

    pub fn advance(seconds: u64) {
        NOW.set(NOW.get() + Duration::from_secs(seconds));
    }
}
