//! The answers and the running calls of one instantiation of one function, under one lock.
//!
//! The lock is not held while a body runs, or while a key or an answer is dropped, so any of them
//! may call the function again.

use super::CacheStats;
use super::answers::{Answer, Answers};
use super::flight::{Flight, Ticket, Wait};
use super::lock::lock;
use crate::builtin::clock::Time;
use hashbrown::HashTable;
use std::any::Any;
use std::boxed::Box;
use std::cell::LazyCell;
use std::mem;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;
use std::vec::Vec;

pub struct Table<K, V> {
    contents: Mutex<Contents<K, V>>,
    stale: Duration,
}

struct Contents<K, V> {
    hits: u64,
    misses: u64,
    answers: Answers<K, V>,
    /// A call that is no longer here must not leave an answer.
    running: HashTable<Running<K>>,
}

struct Running<K> {
    hash: u64,
    key: K,
    flight: Arc<Flight>,
}

/// The answer that was replaced or evicted, and those that had expired.
type Gone<K, V> = (Option<Answer<K, V>>, Vec<Answer<K, V>>);

/// What a call does after a miss.
pub enum Turn<Answer> {
    /// The answer has come in the meantime.
    Take(Answer),
    Wait(Wait),
    Run(Arc<Flight>),
}

impl<K: Eq, V: Clone> Table<K, V> {
    pub fn new(capacity: usize, stale: Duration) -> Self {
        let (answers, running) = (Answers::new(capacity), HashTable::new());
        Self { contents: Mutex::new(Contents { hits: 0, misses: 0, answers, running }), stale }
    }

    #[inline]
    pub fn get(&self, hash: u64, is_key: impl Fn(&K) -> bool, now: Option<Time>) -> Option<V> {
        let mut guard = self.swept(now);
        let contents = &mut *guard;
        let answer = contents.answers.get(hash, is_key)?;
        if now.is_some() && !answer.is_fresh(now) {
            return None;
        }
        contents.hits += 1;
        if !mem::needs_drop::<V>() {
            return Some(V::clone(&answer.value));
        }
        // A value that owns something may be slow to clone, which should not hold up other calls.
        let value = Arc::clone(&answer.value);
        drop(guard);
        Some(V::clone(&value))
    }

    /// A call with a ticket may wait for one that is running. None of the user's code runs after a
    /// flight is added, so the caller is sure to land it.
    pub fn turn(
        &self,
        (hash, key): (u64, K),
        now: Option<Time>,
        ticket: Option<&LazyCell<Ticket>>,
    ) -> Turn<Arc<V>> {
        let mut contents = lock(&self.contents);
        let found = contents.answers.get(hash, |kept| *kept == key);
        if let Some(answer) = found.filter(|answer| answer.is_fresh(now)) {
            let value = Arc::clone(&answer.value);
            contents.hits += 1;
            return Turn::Take(value);
        }
        if let Some(ticket) = ticket
            && let Some(running) = contents.running.find(hash, |running| running.key == key)
            && let Some(wait) = running.flight.wait(**ticket)
        {
            return Turn::Wait(wait);
        }
        let flight = Flight::new();
        let running = Running { hash, key, flight: Arc::clone(&flight) };
        contents.running.insert_unique(hash, running, |running| running.hash);
        contents.misses += 1;
        Turn::Run(flight)
    }

    pub fn count_hit(&self) {
        lock(&self.contents).hits += 1;
    }

    /// Ends a flight by keeping its value, unless its key was removed. Returns what has had to go,
    /// for the caller to drop.
    pub fn keep(
        &self,
        (hash, flight): (u64, &Arc<Flight>),
        value: &Arc<V>,
        (now, expires): (Option<Time>, Option<Time>),
    ) -> Gone<K, V> {
        // Declared before the guard, so that a panic drops them after the guard.
        let (key, swept);
        let mut contents = lock(&self.contents);
        let Some(own_key) = contents.take_key(hash, flight) else { return (None, Vec::new()) };
        key = own_key;
        swept = now.map_or_else(Vec::new, |now| contents.answers.sweep(now, self.stale));
        let old = contents.answers.take(hash, |kept| *kept == key);
        let answer = Answer { key, value: Arc::clone(value), expires };
        let evicted = contents.answers.insert(hash, answer, old.is_some());
        (old.or(evicted), swept)
    }

    /// Ends a flight that failed. With a `now`, it returns the key's value if that may stand in.
    pub fn fall_back(
        &self,
        (hash, flight): (u64, &Arc<Flight>),
        now: Option<Time>,
    ) -> Option<Arc<V>> {
        let key;
        let mut contents = lock(&self.contents);
        key = contents.take_key(hash, flight)?;
        let now = now?;
        let answer = contents.answers.get(hash, |kept| *kept == key)?;
        let useless = answer.expires.and_then(|expires| expires.after(self.stale));
        useless.is_none_or(|useless| now < useless).then(|| Arc::clone(&answer.value))
    }

    /// The lock, once what is of no more use has gone.
    #[inline]
    fn swept(&self, now: Option<Time>) -> MutexGuard<'_, Contents<K, V>> {
        let mut contents = lock(&self.contents);
        match now {
            Some(now) if contents.answers.needs_sweep(now) => {
                let useless = contents.answers.sweep(now, self.stale);
                drop(contents);
                drop(useless);
                lock(&self.contents)
            }
            _ => contents,
        }
    }
}

impl<K, V> Contents<K, V> {
    fn take_key(&mut self, hash: u64, flight: &Arc<Flight>) -> Option<K> {
        let entry = self.running.find_entry(hash, |running| Arc::ptr_eq(&running.flight, flight));
        Some(entry.ok()?.remove().0.key)
    }
}

/// Holds a table's lock. Calling it empties the table, and gives what was in it.
pub type Clearing<'a> = Box<dyn FnMut() -> Box<dyn Any> + 'a>;

/// What can be done to a table without knowing its types.
pub trait AnyTable: Any + Send + Sync {
    /// Ends a flight that leaves nothing. Returns its key, for the caller to drop.
    fn abandon(&self, hash: u64, flight: &Arc<Flight>) -> Option<Box<dyn Any>>;

    /// Forgets a key of this table's type, or else all keys of its hash. Returns whether any was in
    /// use.
    fn remove(&self, hash: u64, key: &dyn Any, now: Option<Time>) -> bool;

    fn start_clearing(&self) -> Clearing<'_>;

    fn add_to(&self, stats: &mut CacheStats, now: Option<Time>);
}

impl<K, V> AnyTable for Table<K, V>
where
    K: Eq + Send + Sync + 'static,
    V: Clone + Send + Sync + 'static,
{
    fn abandon(&self, hash: u64, flight: &Arc<Flight>) -> Option<Box<dyn Any>> {
        Some(Box::new(lock(&self.contents).take_key(hash, flight)?))
    }

    fn remove(&self, hash: u64, key: &dyn Any, now: Option<Time>) -> bool {
        let is_key = |kept: &K| key.downcast_ref::<K>().is_none_or(|key| key == kept);
        let is_running = |running: &Running<K>| running.hash == hash && is_key(&running.key);
        let (mut answers, mut running) = (Vec::new(), Vec::new());
        let mut contents = lock(&self.contents);
        while let Some(answer) = contents.answers.take(hash, is_key) {
            answers.push(answer);
        }
        while let Ok(entry) = contents.running.find_entry(hash, is_running) {
            running.push(entry.remove().0);
        }
        !running.is_empty() || answers.iter().any(|answer| answer.is_fresh(now))
    }

    fn start_clearing(&self) -> Clearing<'_> {
        let mut contents = lock(&self.contents);
        Box::new(move || Box::new((contents.answers.take_all(), mem::take(&mut contents.running))))
    }

    fn add_to(&self, stats: &mut CacheStats, now: Option<Time>) {
        let contents = self.swept(now);
        stats.hits += contents.hits;
        stats.misses += contents.misses;
        stats.size += contents.answers.fresh();
    }
}
