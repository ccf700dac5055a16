//! One function's answers.
//!
//! An answer is fresh until it expires, then stale for a while, in which it may still stand in for
//! a new one, and then of no use. Whatever is taken out is returned, to be dropped when no lock is
//! held: that runs the user's code.

use super::expiry::{Moment, Queue};
use super::policy::Policy;
use std::sync::Arc;
use std::time::Duration;
use std::vec::Vec;

/// The most useless answers that one call takes out.
const SWEPT_AT_ONCE: usize = 1024;

pub struct Answer<K, V> {
    pub key: K,
    pub value: Arc<V>,
    pub expires: Moment,
}

impl<K, V> Answer<K, V> {
    #[inline]
    pub fn is_fresh(&self, now: Moment) -> bool {
        now < self.expires
    }

    #[inline]
    fn is_usable(&self, stale: Duration, now: Moment) -> bool {
        now < self.expires.after(stale)
    }

    /// No two answers share a value's allocation, so its address tells them apart.
    fn id(&self) -> usize {
        Arc::as_ptr(&self.value).addr()
    }
}

pub struct Answers<K, V> {
    policy: Policy<Answer<K, V>>,
    expiring: Queue,
    /// For how long an answer is stale.
    stale: Duration,
}

impl<K, V> Answers<K, V> {
    pub fn new(capacity: usize, stale: Duration) -> Self {
        Self { policy: Policy::new(capacity), expiring: Queue::new(), stale }
    }

    pub fn take_all(&mut self) -> Self {
        std::mem::replace(self, Self::new(self.policy.capacity(), self.stale))
    }

    /// Tells the policy if the function `is_recursive`, which is asked only until it is.
    #[inline]
    pub fn note_recursion(&mut self, is_recursive: impl FnOnce() -> bool) {
        if !self.policy.is_lru() && is_recursive() {
            self.policy.become_lru();
        }
    }

    pub fn count_fresh(&mut self, now: Moment) -> usize {
        self.policy.len() - self.expiring.count_expired(now)
    }

    /// The key's value if it is fresh. Counts as a use of the answer.
    #[inline]
    pub fn fresh(
        &mut self,
        hash: u64,
        is_key: impl Fn(&K) -> bool,
        now: Moment,
    ) -> Option<&Arc<V>> {
        let answer = self.policy.get(hash, |answer| is_key(&answer.key))?;
        answer.is_fresh(now).then_some(&answer.value)
    }

    /// The same, or if it is stale.
    pub fn usable(
        &mut self,
        hash: u64,
        is_key: impl Fn(&K) -> bool,
        now: Moment,
    ) -> Option<Arc<V>> {
        let answer = self.policy.get(hash, |answer| is_key(&answer.key))?;
        answer.is_usable(self.stale, now).then(|| Arc::clone(&answer.value))
    }

    #[inline]
    pub fn take(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<Answer<K, V>> {
        let answer = self.policy.take(hash, |answer| is_key(&answer.key))?;
        Some(self.dequeued(answer))
    }

    /// All keys are tested before any is taken, so a test that panics changes nothing.
    pub fn take_where(&mut self, is_key: impl Fn(&K) -> bool) -> Vec<Answer<K, V>> {
        let found = self.policy.iter().filter(|(_, answer)| is_key(&answer.key));
        let found: Vec<(u64, usize)> = found.map(|(hash, answer)| (*hash, answer.id())).collect();
        found.into_iter().filter_map(|place| self.take_by_id(place)).collect()
    }

    /// Adds an answer whose key has none, and returns the one that had to go. `old` is what has
    /// just been taken for that key. If the cache is full, an expired answer goes before any other.
    #[inline]
    pub fn insert(
        &mut self,
        hash: u64,
        answer: Answer<K, V>,
        old: Option<&Answer<K, V>>,
        now: Moment,
    ) -> Option<Answer<K, V>> {
        let (expires, id) = (answer.expires, answer.id());
        let gone = if old.is_some_and(|old| old.is_usable(self.stale, now)) {
            self.policy.renew(hash, answer);
            None
        } else {
            let is_full = self.policy.len() == self.policy.capacity();
            let spent = if is_full { self.take_due(Duration::ZERO, now) } else { None };
            self.policy.insert(hash, answer).map(|answer| self.dequeued(answer)).or(spent)
        };
        self.expiring.add(expires, id, hash);
        gone
    }

    #[inline]
    pub fn needs_sweep(&self, now: Moment) -> bool {
        self.expiring.first_due(self.stale, now).is_some()
    }

    /// Takes out some of the answers that are of no use.
    pub fn sweep(&mut self, now: Moment) -> Vec<Answer<K, V>> {
        std::iter::from_fn(|| self.take_due(self.stale, now)).take(SWEPT_AT_ONCE).collect()
    }

    #[inline]
    fn take_due(&mut self, wait: Duration, now: Moment) -> Option<Answer<K, V>> {
        self.take_by_id(self.expiring.first_due(wait, now)?)
    }

    fn take_by_id(&mut self, (hash, id): (u64, usize)) -> Option<Answer<K, V>> {
        let answer = self.policy.take(hash, |answer| answer.id() == id)?;
        Some(self.dequeued(answer))
    }

    #[inline]
    fn dequeued(&mut self, answer: Answer<K, V>) -> Answer<K, V> {
        self.expiring.remove(answer.expires, answer.id());
        answer
    }
}
