use super::clock::{Clock, Time};
use crate::{Function, decorator};
use std::boxed::Box;
use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::pin::Pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// `init` runs for the children too, and cannot tell which.
const WHO: &str = "`retry` or `retry_if`";

decorator! {
    /// Reruns a function that returns `Err`, waiting longer each time. Returns the last error.
    ///
    /// The arguments are cloned for each attempt but the last; mark those that cannot be `#[skip]`,
    /// or list the others.
    /// An async function waits on a timer thread, so it needs no runtime and blocks no executor.
    ///
    /// ```
    /// use decorum::{builtin::retry, decorate};
    /// use std::time::Duration;
    ///
    /// decorate!(retry(5, delay = Duration::from_millis(1), jitter = true) =>
    ///     fn connect(#[skip] tries: &mut u32) -> Result<(), &'static str> {
    ///         *tries += 1;
    ///         if *tries < 3 { Err("refused") } else { Ok(()) }
    ///     }
    /// );
    ///
    /// let mut tries = 0;
    /// assert_eq!((connect(&mut tries), tries), (Ok(()), 3));
    /// ```
    ///
    /// # Panics
    /// On first use, if `attempts` is 0 or `factor` is negative, infinite or NaN.
    #[derive(Clone, Debug)]
    #[non_exhaustive]
    pub struct retry {
        /// How many times the function runs at most, the first run included.
        attempts: usize = 3,
        /// The wait after the first attempt.
        delay: Duration = Duration::from_millis(100),
        /// What each wait is multiplied by to give the next.
        #[into]
        factor: f64 = 2.0,
        /// The longest wait.
        max_delay: Duration = delay.max(Duration::from_secs(60)),
        /// Whether to shorten each wait by a random part, up to half, so that callers spread out.
        jitter: bool = false,
        /// How a sync function waits. A test can replace it.
        sleep: fn(Duration) = std::thread::sleep,
        /// How an async function waits. A test can replace it, and so can a runtime's own timer:
        /// `|wait| Box::pin(tokio::time::sleep(wait))`.
        sleep_async: fn(Duration) -> Pin<Box<dyn Future<Output = ()> + Send>> =
            |wait| Box::pin(futures_timer::Delay::new(wait)),
        /// The most that the waits of one call may add up to. A wait that would pass it does not
        /// start, and the call returns its error.
        #[into]
        #[named]
        total_delay: Option<Duration> = None,
        /// Is told before each wait which attempt has failed, counting from 1.
        #[named]
        on_retry: fn(&'static Function, usize, Duration) = |_, _, _| (),
        /// No wait starts that would end later than this after the call began. An attempt that is
        /// running is not cut short.
        #[into]
        #[named]
        deadline: Option<Duration> = None,
        /// Tells the time for `deadline`. A test can replace it.
        #[named]
        clock: fn() -> Instant = Instant::now,
        /// Tells the time in place of `clock`, where there is no `Instant`, as in a browser.
        #[named]
        uptime: Option<fn() -> Duration> = None,
    }
    init(&mut self) {
        assert!(self.attempts > 0, "{WHO}: `attempts` counts the first run too, so it cannot be 0");
        assert!(
            self.factor.is_finite() && self.factor >= 0.0,
            "{WHO}: `factor` must be a finite number that is not negative, but it is {}",
            self.factor
        );
    }
    call<A: Clone, T, E>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.run(f, args, cx.function(), &EveryError)
    }
    async call<A: Clone, T, E>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.run_async(f, args, cx.function(), &EveryError).await
    }
}

/// What a decorator makes of errors. `attempt` is the one that has failed.
trait Judge<E> {
    /// The wait before the next attempt, or `None` to give up.
    fn wait(
        &self,
        _: &'static Function,
        _attempt: usize,
        wait: Duration,
        _: &E,
    ) -> Option<Duration> {
        Some(wait)
    }

    /// Is told before each wait.
    fn report(&self, _: &'static Function, _attempt: usize, _wait: Duration, _: &E) {}
}

struct EveryError;

impl<E> Judge<E> for EveryError {}

/// How far one call has come.
struct Progress {
    /// The number of the attempt that is running or has just failed.
    attempt: usize,
    /// The next wait, before `max_delay` and jitter.
    planned: Duration,
    waited: Duration,
    /// When the call began, if it has a deadline.
    began: Option<Time>,
}

impl retry {
    /// The first attempt is apart from the rest, so that a call that succeeds pays for no loop.
    #[inline]
    fn run<A: Clone, T, E>(
        &self,
        mut f: impl FnMut(A) -> Result<T, E>,
        args: A,
        function: &'static Function,
        judge: &impl Judge<E>,
    ) -> Result<T, E> {
        if self.attempts <= 1 {
            return only_attempt(f, args);
        }
        if self.deadline.is_some() {
            return self.run_from(None, f, args, function, judge);
        }
        // A closure that took `f` and `args` would drop `self`, which `f` may own, before them.
        match f(args.clone()) {
            Ok(value) => Ok(value),
            Err(error) => self.run_from(Some(error), f, args, function, judge),
        }
    }

    /// The attempts after the one that has `failed`, or else all of them.
    #[cold]
    #[inline(never)]
    fn run_from<A: Clone, T, E>(
        &self,
        mut failed: Option<E>,
        mut f: impl FnMut(A) -> Result<T, E>,
        args: A,
        function: &'static Function,
        judge: &impl Judge<E>,
    ) -> Result<T, E> {
        let mut progress = self.start();
        while progress.attempt < self.attempts {
            let wait = match failed.take().map_or_else(|| f(args.clone()), Err) {
                Ok(value) => return Ok(value),
                Err(error) => self.next_wait(&mut progress, error, judge, function)?,
            };
            (self.sleep)(wait);
        }
        f(args)
    }

    /// No error is kept over a wait, so it need not be `Send`.
    async fn run_async<A: Clone, T, E, Run: Future<Output = Result<T, E>>>(
        &self,
        mut f: impl FnMut(A) -> Run,
        args: A,
        function: &'static Function,
        judge: &impl Judge<E>,
    ) -> Result<T, E> {
        let mut progress = self.start();
        while progress.attempt < self.attempts {
            let wait = match f(args.clone()).await {
                Ok(value) => return Ok(value),
                Err(error) => self.next_wait(&mut progress, error, judge, function)?,
            };
            (self.sleep_async)(wait).await;
        }
        f(args).await
    }

    #[inline]
    fn start(&self) -> Progress {
        let began = self.deadline.map(|_| self.now());
        Progress { attempt: 1, planned: self.delay, waited: Duration::ZERO, began }
    }

    fn now(&self) -> Time {
        Clock(self.clock, self.uptime).now()
    }

    /// The wait after an attempt that has failed, or its error if there is to be no other.
    fn next_wait<E>(
        &self,
        progress: &mut Progress,
        error: E,
        judge: &impl Judge<E>,
        function: &'static Function,
    ) -> Result<Duration, E> {
        let planned = progress.planned.min(self.max_delay);
        let jitter = if self.jitter { times(planned / 2, random()) } else { Duration::ZERO };
        let offered = planned.saturating_sub(jitter);
        let Some(wait) = judge.wait(function, progress.attempt, offered, &error) else {
            return Err(error);
        };
        let waited = progress.waited.saturating_add(wait);
        let ends = progress.began.map(|began| self.now().since(began).saturating_add(wait));
        if self.total_delay.is_some_and(|total| waited > total) || ends > self.deadline {
            return Err(error);
        }
        (self.on_retry)(function, progress.attempt, wait);
        judge.report(function, progress.attempt, wait, &error);
        progress.attempt += 1;
        (progress.planned, progress.waited) = (times(planned, self.factor), waited);
        Ok(wait)
    }
}

/// Out of line, so that the caller has one copy of the body.
#[cold]
#[inline(never)]
fn only_attempt<A, R>(f: impl FnOnce(A) -> R, args: A) -> R {
    f(args)
}

/// A number from 0 up to 1. Each `RandomState` has other keys, which no program can seed.
fn random() -> f64 {
    fastrand::Rng::with_seed(RandomState::new().hash_one(())).f64()
}

fn times(wait: Duration, factor: f64) -> Duration {
    Duration::try_from_secs_f64(wait.as_secs_f64() * factor).unwrap_or(Duration::MAX)
}

decorator! {
    /// A [`retry`] of only the errors that match. Any other is returned at once.
    ///
    /// ```
    /// use decorum::{builtin::retry_if, decorate};
    /// use std::io::{Error, ErrorKind};
    ///
    /// decorate!(retry_if::<Error>(|error| error.kind() == ErrorKind::TimedOut, attempts = 5) =>
    ///     fn open(#[skip] tries: &mut u32) -> Result<(), Error> {
    ///         *tries += 1;
    ///         Err(ErrorKind::NotFound.into())
    ///     }
    /// );
    ///
    /// let mut tries = 0;
    /// assert!(open(&mut tries).is_err());
    /// assert_eq!(tries, 1);
    /// ```
    #[derive(Debug)]
    #[non_exhaustive]
    pub struct retry_if<E>: retry {
        /// Whether an error is worth another attempt.
        matches: fn(&E) -> bool,
        /// The wait that an error asks for, as an HTTP `Retry-After` does. It replaces that one
        /// wait. `max_delay` and `jitter` do not change it, but `total_delay` and `deadline`
        /// apply.
        #[named]
        retry_after: fn(&E) -> Option<Duration> = |_| None,
        /// Is told what `on_retry` is, and the error.
        #[named]
        on_error: fn(&'static Function, usize, Duration, &E) = |_, _, _, _| (),
    }
    call<A: Clone, T>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.run(f, args, cx.function(), self)
    }
    async call<A: Clone, T>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.run_async(f, args, cx.function(), self).await
    }
}

impl<E> Judge<E> for retry_if<E> {
    fn wait(&self, _: &'static Function, _: usize, wait: Duration, error: &E) -> Option<Duration> {
        (self.matches)(error).then(|| (self.retry_after)(error).unwrap_or(wait))
    }

    fn report(&self, function: &'static Function, attempt: usize, wait: Duration, error: &E) {
        (self.on_error)(function, attempt, wait, error);
    }
}

/// A derived one would ask for `E: Clone`.
impl<E> Clone for retry_if<E> {
    fn clone(&self) -> Self {
        Self { parent: self.parent.clone(), ..*self }
    }
}

type Policy<E> = dyn Fn(&'static Function, usize, Duration, &E) -> Option<Duration> + Send + Sync;

decorator! {
    /// A [`retry`] that asks a closure what to do after each failed attempt but the last.
    ///
    /// The closure may capture, so it can hold its configuration or follow a schedule. It is also
    /// asked when `total_delay` or `deadline` then ends the call, so count retries with `on_retry`.
    ///
    /// ```
    /// use decorum::{build, builtin::retry_with, decorate};
    /// use std::{sync::Arc, time::Duration};
    ///
    /// let schedule = [1, 5].map(Duration::from_millis);
    /// let policy = build!(retry_with::<u16>(
    ///     Arc::new(move |_function, attempt, _wait, status| {
    ///         schedule.get(attempt - 1).copied().filter(|_| *status >= 500)
    ///     }),
    ///     attempts = 10,
    /// ));
    ///
    /// let mut runs = 0;
    /// let mut get = decorate!(&policy => || -> Result<(), u16> { runs += 1; Err(503) });
    /// assert_eq!(get(), Err(503));
    /// assert_eq!(runs, 3);
    /// ```
    #[non_exhaustive]
    pub struct retry_with<E>: retry {
        /// Is given the function, the attempt that has failed, counting from 1, the wait that the
        /// other options would give, and the error. It answers with the wait, or `None` to give up.
        /// `max_delay` and `jitter` do not change its answer, but `total_delay` and `deadline`
        /// apply.
        policy: Arc<Policy<E>>,
    }
    call<A: Clone, T>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.run(f, args, cx.function(), self)
    }
    async call<A: Clone, T>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.run_async(f, args, cx.function(), self).await
    }
}

impl<E> Judge<E> for retry_with<E> {
    fn wait(
        &self,
        function: &'static Function,
        attempt: usize,
        wait: Duration,
        error: &E,
    ) -> Option<Duration> {
        (self.policy)(function, attempt, wait, error)
    }
}

/// The clone shares the closure, and all that it has captured.
impl<E> Clone for retry_with<E> {
    fn clone(&self) -> Self {
        Self { parent: self.parent.clone(), policy: Arc::clone(&self.policy), ..*self }
    }
}

impl<E> fmt::Debug for retry_with<E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("retry_with").field("parent", &self.parent).finish_non_exhaustive()
    }
}
