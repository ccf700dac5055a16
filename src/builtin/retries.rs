use crate::decorator;
use backon::{BackoffBuilder, ExponentialBuilder};
use std::boxed::Box;
use std::pin::Pin;
use std::time::Duration;

/// `init` runs for both, and cannot tell which.
const WHO: &str = "`retry` or `retry_if`";

decorator! {
    /// Reruns a function that returns `Err`, waiting longer each time. Returns the last error.
    ///
    /// The arguments are cloned for each attempt but the last; mark those that cannot be `#[skip]`.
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
    #[derive(Debug)]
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
        max_delay: Duration = delay.max(Duration::from_mins(1)),
        /// Whether to shorten each wait by a random part, up to half, so that callers spread out.
        jitter: bool = false,
        /// How a sync function waits. A test can replace it.
        sleep: fn(Duration) = std::thread::sleep,
        /// How an async function waits. A test can replace it, and so can a runtime's own timer:
        /// `|wait| Box::pin(tokio::time::sleep(wait))`.
        sleep_async: fn(Duration) -> Pin<Box<dyn Future<Output = ()> + Send>> =
            |wait| Box::pin(futures_timer::Delay::new(wait)),
    }
    init(&mut self) {
        assert!(self.attempts > 0, "{WHO}: `attempts` counts the first run too, so it cannot be 0");
        assert!(
            self.factor.is_finite() && self.factor >= 0.0,
            "{WHO}: `factor` must be a finite number that is not negative, but it is {}",
            self.factor
        );
    }
    call<A: Clone, T, E>(&self, mut f, args: A) -> Result<T, E> {
        for planned in self.schedule() {
            if let Ok(value) = f(args.clone()) {
                return Ok(value);
            }
            (self.sleep)(self.wait(planned));
        }
        f(args)
    }
    async call<A: Clone, T, E>(&self, mut f, args: A) -> Result<T, E> {
        for planned in self.schedule() {
            if let Ok(value) = f(args.clone()).await {
                return Ok(value);
            }
            (self.sleep_async)(self.wait(planned)).await;
        }
        f(args).await
    }
}

impl retry {
    /// What `backon` plans to wait after each attempt but the last.
    fn schedule(&self) -> impl Iterator<Item = Duration> + use<> {
        #[allow(clippy::cast_possible_truncation, reason = "`backon` computes in `f32`")]
        let factor = (self.factor as f32).min(f32::MAX);
        let schedule = ExponentialBuilder::new()
            .with_min_delay(self.delay)
            .with_factor(factor)
            .with_max_delay(self.max_delay)
            .with_max_times(self.attempts.saturating_sub(1));
        if self.jitter { schedule.with_jitter().build() } else { schedule.build() }
    }

    /// The real wait for a planned one, worked out only once an attempt has failed.
    fn wait(&self, planned: Duration) -> Duration {
        // `backon`'s jitter up to doubles a wait, past `max_delay`; half of that stays within it.
        if self.jitter { planned / 2 } else { rounded(planned).min(self.max_delay) }
    }
}

/// Rounds off the noise of `f32`, so that twice 100 ms is 200 ms and not 200.000003.
fn rounded(wait: Duration) -> Duration {
    const SIGNIFICANT_DIGITS: u32 = 6;
    let nanos = wait.as_nanos();
    let digits = nanos.checked_ilog10().map_or(0, |log| log + 1);
    let unit = 10_u128.pow(digits.saturating_sub(SIGNIFICANT_DIGITS));
    Duration::from_nanos_u128(((nanos + unit / 2) / unit * unit).min(Duration::MAX.as_nanos()))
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
    }
    call<A: Clone, T>(&self, mut f, args: A, cx) -> Result<T, E> {
        self.parent.call(|args| self.settled(f(args)), args, cx).flatten()
    }
    async call<A: Clone, T>(&self, mut f, args: A, cx) -> Result<T, E> {
        let attempt = |args| {
            let run = f(args);
            async { self.settled(run.await) }
        };
        self.parent.call_async(attempt, args, cx).await.flatten()
    }
}

impl<E> retry_if<E> {
    /// `Ok` with a result that stands, or `Err` with an error for the parent to retry.
    fn settled<T>(&self, result: Result<T, E>) -> Result<Result<T, E>, E> {
        match result {
            Err(error) if (self.matches)(&error) => Err(error),
            result => Ok(result),
        }
    }
}
