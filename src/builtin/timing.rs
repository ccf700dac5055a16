use super::clock::{Clock, Time};
use super::lock;
use crate::{Function, decorator};
use std::sync::Mutex;
use std::time::{Duration, Instant};

decorator! {
    /// Counts calls and measures how long they take, those that panic or are cancelled included.
    ///
    /// An async call lasts from its first poll to its end, waits and all.
    ///
    /// ```
    /// use decorum::{builtin::timed, decorate};
    ///
    /// decorate!(
    ///     timed(on_finish = |function, took| println!("{} took {took:?}", function.name()))
    ///         as SORT =>
    ///     fn sort(numbers: &mut [u32]) { numbers.sort() }
    /// );
    ///
    /// sort(&mut [3, 1, 2]);
    /// sort(&mut [2, 1]);
    /// assert_eq!(SORT.count(), 2);
    /// assert!(SORT.longest() <= SORT.total());
    /// ```
    #[derive(Debug)]
    pub struct timed {
        /// Is told of each call as it ends. It also runs during a panic, where its own would abort.
        on_finish: fn(&'static Function, Duration) = |_, _| (),
        /// Tells the time. A test can replace it.
        clock: fn() -> Instant = Instant::now,
        /// Tells the time in place of `clock`, where there is no `Instant`, as in a browser.
        #[named]
        uptime: Option<fn() -> Duration> = None,
    }
    state { pub(self) totals: Mutex<Totals> = Mutex::default() }
    async? call(&self, f, args, cx) {
        let _running = Running { timer: self, function: cx.function(), start: self.now() };
        f!(args)
    }
}

impl timed {
    #[inline]
    fn now(&self) -> Time {
        Clock(self.clock, self.uptime).now()
    }

    /// How many calls have ended.
    #[inline]
    pub fn count(&self) -> u64 {
        lock(&self.totals).count
    }

    /// The time of all calls together. A recursive call also counts in its caller's time.
    #[inline]
    pub fn total(&self) -> Duration {
        lock(&self.totals).total
    }

    /// The time of the longest call.
    #[inline]
    pub fn longest(&self) -> Duration {
        lock(&self.totals).longest
    }
}

#[derive(Debug, Default)]
struct Totals {
    count: u64,
    total: Duration,
    longest: Duration,
}

/// Records a call when dropped, so however the call ends.
struct Running<'a> {
    timer: &'a timed,
    function: &'static Function,
    start: Time,
}

impl Drop for Running<'_> {
    #[inline]
    fn drop(&mut self) {
        let took = self.timer.now().since(self.start);
        let mut totals = lock(&self.timer.totals);
        totals.count += 1;
        totals.total = totals.total.saturating_add(took);
        totals.longest = totals.longest.max(took);
        drop(totals);
        (self.timer.on_finish)(self.function, took);
    }
}
