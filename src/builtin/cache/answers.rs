//! One function's answers, and when they expire.
//!
//! All have the same `ttl`, so they expire in the order in which they came. Whatever is taken out
//! is returned, to be dropped when no lock is held: that runs the user's code.

use super::hashed::{Hashed, Prehashed};
use super::policy::Policy;
use crate::builtin::clock::Time;
use hashlink::LinkedHashMap;
use std::sync::Arc;
use std::time::Duration;
use std::vec::Vec;

pub struct Answer<K, V> {
    pub key: K,
    pub value: Arc<V>,
    pub expires: Option<Time>,
}

impl<K, V> Answer<K, V> {
    #[inline]
    pub fn is_fresh(&self, now: Option<Time>) -> bool {
        self.expires.is_none() || now < self.expires
    }

    /// No two answers share a value's allocation, so its address tells them apart.
    fn id(&self) -> usize {
        Arc::as_ptr(&self.value).addr()
    }
}

/// Answers by their `id`, each with the time at which it leaves this queue.
type Queue = LinkedHashMap<Hashed<usize>, Time, Prehashed>;

pub struct Answers<K, V> {
    policy: Policy<Answer<K, V>>,
    expiring: Queue,
    /// Expired, but still able to stand in for a body that fails.
    stale: Queue,
}

impl<K, V> Answers<K, V> {
    pub fn new(capacity: usize) -> Self {
        Self { policy: Policy::new(capacity), expiring: Queue::default(), stale: Queue::default() }
    }

    pub fn take_all(&mut self) -> Self {
        std::mem::replace(self, Self::new(self.policy.capacity()))
    }

    /// How many had not expired at the last sweep.
    pub fn fresh(&self) -> usize {
        self.policy.len() - self.stale.len()
    }

    /// Counts as a use of the answer.
    #[inline]
    pub fn get(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<&Answer<K, V>> {
        self.policy.get(hash, |answer| is_key(&answer.key))
    }

    pub fn take(&mut self, hash: u64, is_key: impl Fn(&K) -> bool) -> Option<Answer<K, V>> {
        let answer = self.policy.take(hash, |answer| is_key(&answer.key))?;
        Some(self.dequeued(hash, answer))
    }

    /// Adds an answer, in the place of the `old` one of its key if that has been taken. If the
    /// cache is full, an expired answer goes before any other.
    pub fn insert(&mut self, hash: u64, answer: Answer<K, V>, old: bool) -> Option<Answer<K, V>> {
        if let Some(expires) = answer.expires {
            self.expiring.insert(Hashed(hash, answer.id()), expires);
        }
        if old {
            self.policy.renew(hash, answer);
            return None;
        }
        let is_full = self.policy.len() == self.policy.capacity();
        let expired = if is_full { self.take_oldest_stale() } else { None };
        let evicted = self.policy.insert(hash, answer);
        expired.or(evicted.map(|(hash, answer)| self.dequeued(hash, answer)))
    }

    #[inline]
    pub fn needs_sweep(&self, now: Time) -> bool {
        is_due(&self.expiring, now) || is_due(&self.stale, now)
    }

    /// Takes out all that has been expired for as long as `stale`.
    pub fn sweep(&mut self, now: Time, stale: Duration) -> Vec<Answer<K, V>> {
        while is_due(&self.expiring, now)
            && let Some((id, expired)) = self.expiring.pop_front()
        {
            self.stale.insert(id, expired.after(stale).unwrap_or(Time::Never));
        }
        std::iter::from_fn(|| is_due(&self.stale, now).then(|| self.take_oldest_stale())?).collect()
    }

    fn take_oldest_stale(&mut self) -> Option<Answer<K, V>> {
        let (Hashed(hash, id), _) = self.stale.pop_front()?;
        self.policy.take(hash, |answer| answer.id() == id)
    }

    fn dequeued(&mut self, hash: u64, answer: Answer<K, V>) -> Answer<K, V> {
        let id = Hashed(hash, answer.id());
        if answer.expires.is_some() && self.expiring.remove(&id).is_none() {
            self.stale.remove(&id);
        }
        answer
    }
}

#[inline]
fn is_due(queue: &Queue, now: Time) -> bool {
    queue.front().is_some_and(|(_, time)| *time <= now)
}
