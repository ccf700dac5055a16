//! When answers expire.

use crate::builtin::clock::Time;
use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Included};
use std::time::Duration;

/// The time from a cache's first reading of its clock. It has a third of the size of a `Time`. It
/// counts nanoseconds for 146 years, and then milliseconds, for a test whose clock jumps further.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(i64);

/// The last count of nanoseconds.
const EXACT: i64 = 1 << 62;

const NANOS_IN_MILLI: i128 = 1_000_000;

/// About 146 million years. A wait of that length never ends, and the clock stops there.
const LONGEST: Duration = Duration::from_millis(EXACT.unsigned_abs());

impl Moment {
    /// The time in a cache that reads no clock. Nothing has expired at it.
    pub const EARLIEST: Self = Self(i64::MIN);

    pub const NEVER: Self = Self(i64::MAX);

    #[inline]
    pub fn of(time: Time, first: Time) -> Self {
        if time < first {
            Self(-Self(0).plus(first.since(time)).0)
        } else {
            Self(0).plus(time.since(first))
        }
    }

    #[inline]
    pub fn after(self, wait: Duration) -> Self {
        if self == Self::NEVER || wait >= LONGEST { Self::NEVER } else { self.plus(wait) }
    }

    #[inline]
    fn plus(self, wait: Duration) -> Self {
        match i64::try_from(wait.as_nanos()).ok().and_then(|wait| self.0.checked_add(wait)) {
            Some(sum) if sum <= EXACT && self.0 >= -EXACT => Self(sum),
            _ => self.plus_far(wait),
        }
    }

    /// Where the clock has stopped, a result expires at once.
    #[cold]
    fn plus_far(self, wait: Duration) -> Self {
        let exact = i128::from(EXACT);
        let split = |count: i128| (count.clamp(-exact, exact), count - count.clamp(-exact, exact));
        let (nanos, millis) = split(self.0.into());
        let wait = i128::try_from(wait.as_nanos()).expect("a duration has 94 bits");
        let (nanos, beyond) = split(nanos + millis * NANOS_IN_MILLI + wait);
        let count = i64::try_from(nanos + beyond / NANOS_IN_MILLI).unwrap_or(i64::MAX);
        Self(count.min(i64::MAX - 1))
    }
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
