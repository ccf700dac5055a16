//! When answers expire.

use crate::builtin::clock::Time;
use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Included};
use std::time::Duration;

/// Nanoseconds from a cache's first reading of its clock. It has a third of the size of a `Time`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(i64);

impl Moment {
    /// The time in a cache that reads no clock. Nothing has expired at it.
    pub const EARLIEST: Self = Self(i64::MIN);

    /// It also stands for all that is more than 292 years off.
    pub const NEVER: Self = Self(i64::MAX);

    #[inline]
    pub fn of(time: Time, first: Time) -> Self {
        if time < first {
            Self(-nanoseconds(first.since(time)))
        } else {
            Self(nanoseconds(time.since(first)).min(i64::MAX - 1))
        }
    }

    #[inline]
    pub fn after(self, wait: Duration) -> Self {
        match nanoseconds(wait) {
            i64::MAX => Self::NEVER,
            wait => Self(self.0.saturating_add(wait)),
        }
    }
}

#[inline]
fn nanoseconds(duration: Duration) -> i64 {
    duration.as_nanos().try_into().unwrap_or(i64::MAX)
}

/// The answers that will expire, the soonest first.
pub struct Queue {
    /// The hash of each answer, by when it expires and by its `id`.
    hashes: BTreeMap<(Moment, usize), u64>,
    /// How many of them had expired at `counted_at`, so that no count starts from nothing.
    expired: usize,
    counted_at: Moment,
}

impl Queue {
    pub const fn new() -> Self {
        Self { hashes: BTreeMap::new(), expired: 0, counted_at: Moment::EARLIEST }
    }

    #[inline]
    pub fn add(&mut self, expires: Moment, id: usize, hash: u64) {
        if expires != Moment::NEVER {
            self.hashes.insert((expires, id), hash);
            self.expired += usize::from(expires <= self.counted_at);
        }
    }

    #[inline]
    pub fn remove(&mut self, expires: Moment, id: usize) {
        if expires != Moment::NEVER && self.hashes.remove(&(expires, id)).is_some() {
            self.expired -= usize::from(expires <= self.counted_at);
        }
    }

    /// The hash and `id` of the first answer, if that has been expired for as long as `wait`.
    #[inline]
    pub fn first_due(&self, wait: Duration, now: Moment) -> Option<(u64, usize)> {
        let (&(expires, id), &hash) = self.hashes.first_key_value()?;
        (expires <= now && expires.after(wait) <= now).then_some((hash, id))
    }

    pub fn count_expired(&mut self, now: Moment) -> usize {
        let (from, to) = (now.min(self.counted_at), now.max(self.counted_at));
        let between = (Excluded((from, usize::MAX)), Included((to, usize::MAX)));
        let between = self.hashes.range(between).count();
        // Another thread may have read the clock later, and yet have got here first.
        self.expired = if now == to { self.expired + between } else { self.expired - between };
        self.counted_at = now;
        self.expired
    }
}
