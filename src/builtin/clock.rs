//! The time, from either kind of clock that a decorator can be given.

use std::time::{Duration, Instant};

/// A decorator's options `clock` and `uptime`.
#[derive(Clone, Copy)]
pub struct Clock(pub fn() -> Instant, pub Option<fn() -> Duration>);

/// Only readings of one clock are ever compared.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Time {
    Instant(Instant),
    Uptime(Duration),
}

impl Clock {
    #[inline]
    pub fn now(self) -> Time {
        self.1.map_or_else(|| Time::Instant(self.0()), |uptime| Time::Uptime(uptime()))
    }
}

impl Time {
    #[inline]
    pub fn since(self, earlier: Self) -> Duration {
        match (self, earlier) {
            (Self::Instant(now), Self::Instant(then)) => now.saturating_duration_since(then),
            (Self::Uptime(now), Self::Uptime(then)) => now.saturating_sub(then),
            _ => unreachable!("both are readings of one clock"),
        }
    }
}
