//! The answers and the running calls of one instantiation of one function, under one lock.
//!
//! The lock is not held while a body runs, or while a key or an answer is dropped, so any of them
//! may call the function again. To that end, what is taken out is declared before the guard.

use super::answers::{Answer, Answers};
use super::expiry::Moment;
use super::flight::{Flight, Wait};
use super::key::{Part, Prefix};
use super::lock::lock;
use super::nesting::{HoldUp, RunId, is_inside};
use super::running::{Running, Runs, Serial};
use super::ticket::Ticket;
use std::any::Any;
use std::boxed::Box;
use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;
use std::vec::Vec;
use std::{mem, ptr};

/// What [`memoize::stats`](super::memoize::stats) returns. `clear` does not reset the counts.
///
/// ```
/// # use decorum::{builtin::memoize, decorate};
/// decorate!(memoize as LENGTH => fn length(text: &str) -> usize { text.len() });
/// assert_eq!(["a", "a", "a", "bc"].map(length), [1, 1, 1, 2]);
/// let stats = LENGTH.stats();
/// assert_eq!((stats.hits, stats.misses, stats.size), (2, 2, 2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CacheStats {
    /// Calls that were answered without running the body, after a wait or not.
    pub hits: u64,
    /// Calls that ran the body.
    pub misses: u64,
    /// Results that are kept and have not expired.
    pub size: usize,
}

pub struct Table<K, V> {
    contents: Mutex<Contents<K, V>>,
    part: fn(&K, usize) -> Option<Part<'_>>,
}

struct Contents<K, V> {
    hits: u64,
    /// It also numbers the runs.
    misses: u64,
    answers: Answers<K, V>,
    running: Running<K>,
    /// Those of the runs that some call waits for, also after their key has been removed.
    flights: BTreeMap<Serial, Arc<Flight>>,
}

/// What a call does after a miss.
pub enum Next<V, Run = Serial> {
    /// An answer has come in the meantime, or a stale one will do.
    Take(V),
    Wait(Wait),
    Run(Run),
}

/// What a call does if another is running on its key.
#[derive(Clone, Copy)]
pub enum IfRunning<'a> {
    RunBeside,
    Wait(&'a LazyCell<Ticket>),
    TakeStaleOrWait(&'a LazyCell<Ticket>),
}

/// What a run leaves as it ends.
pub struct Ended<Leftovers> {
    /// The caller must land it.
    pub flight: Option<Arc<Flight>>,
    /// The caller drops these after that, since dropping them runs the user's code.
    pub _leftovers: Leftovers,
}

impl<K: Eq, V: Clone> Table<K, V> {
    pub fn new(capacity: usize, stale: Duration, part: fn(&K, usize) -> Option<Part<'_>>) -> Self {
        let (answers, running) = (Answers::new(capacity, stale), Running::new());
        let contents = Contents { hits: 0, misses: 0, answers, running, flights: BTreeMap::new() };
        Self { contents: Mutex::new(contents), part }
    }

    #[inline]
    pub fn get(&self, hash: u64, is_key: impl Fn(&K) -> bool, now: Moment) -> Option<V> {
        let mut guard = lock(&self.contents);
        if now != Moment::EARLIEST && guard.answers.needs_sweep(now) {
            guard = self.swept(guard, now);
        }
        let contents = &mut *guard;
        if !contents.running.is_empty() {
            contents.answers.note_recursion(|| is_inside(self.address()));
        }
        let value = contents.answers.fresh(hash, is_key, now)?;
        contents.hits += 1;
        if !mem::needs_drop::<V>() {
            return Some(V::clone(value));
        }
        // A value that owns something may be slow to clone, which should not hold up other calls.
        let value = Arc::clone(value);
        drop(guard);
        Some(V::clone(&value))
    }

    /// None of the user's code runs after a run is added, so the caller is sure to end it.
    #[inline]
    pub fn next(&self, hash: u64, key: K, now: Moment, if_running: IfRunning<'_>) -> Next<Arc<V>> {
        let mut contents = lock(&self.contents);
        let mut answer = contents.answers.fresh(hash, |stored| *stored == key, now).cloned();
        let oldest = contents.running.oldest(hash, &key);
        if let (None, Some(_), IfRunning::TakeStaleOrWait(_)) = (&answer, oldest, if_running) {
            answer = contents.answers.usable(hash, |stored| *stored == key, now);
        }
        if let Some(value) = answer {
            contents.hits += 1;
            return Next::Take(value);
        }
        if let (Some(serial), IfRunning::Wait(ticket) | IfRunning::TakeStaleOrWait(ticket)) =
            (oldest, if_running)
        {
            if let Some(hold_up) = HoldUp::new(RunId { table: self.address(), serial }, **ticket) {
                let flight = contents.flights.entry(serial).or_default();
                return Next::Wait(flight.wait(**ticket, hold_up));
            }
        }
        contents.misses += 1;
        let serial = contents.misses;
        contents.running.add(hash, key, serial, oldest);
        Next::Run(serial)
    }

    pub fn count_hit(&self) {
        lock(&self.contents).hits += 1;
    }

    /// Ends a run by keeping its value until it `expires`, unless its key has been removed.
    #[inline]
    pub fn keep(
        &self,
        (hash, serial): (u64, Serial),
        value: &Arc<V>,
        now: Moment,
        expires: Moment,
    ) -> Ended<impl Sized + use<K, V>> {
        let (mut old, mut gone) = (None, None);
        let mut key;
        let mut contents = lock(&self.contents);
        key = contents.running.end(hash, serial);
        if let Some(own) = &key {
            old = contents.answers.take(hash, |stored| stored == own);
        }
        if let Some(key) = key.take_if(|_| now < expires) {
            let answer = Answer { key, value: Arc::clone(value), expires };
            gone = contents.answers.insert(hash, answer, old.as_ref(), now);
        }
        Ended { flight: contents.take_flight(serial), _leftovers: (key, old, gone) }
    }

    /// Ends a run that has failed. With a `now`, it gives the key's value if that may stand in.
    pub fn fall_back(
        &self,
        (hash, serial): (u64, Serial),
        now: Option<Moment>,
    ) -> (Option<Arc<V>>, Ended<impl Sized>) {
        let key;
        let mut contents = lock(&self.contents);
        key = contents.running.end(hash, serial);
        let value = (key.as_ref().zip(now))
            .and_then(|(key, now)| contents.answers.usable(hash, |stored| stored == key, now));
        (value, Ended { flight: contents.take_flight(serial), _leftovers: key })
    }

    /// Drops some of what is of no more use, and takes the lock again.
    #[cold]
    fn swept(
        &self,
        mut contents: MutexGuard<'_, Contents<K, V>>,
        now: Moment,
    ) -> MutexGuard<'_, Contents<K, V>> {
        let useless = contents.answers.sweep(now);
        drop(contents);
        drop(useless);
        lock(&self.contents)
    }

    #[inline]
    fn address(&self) -> usize {
        ptr::from_ref(self).addr()
    }
}

impl<K, V> Contents<K, V> {
    #[inline]
    fn take_flight(&mut self, serial: Serial) -> Option<Arc<Flight>> {
        if self.flights.is_empty() { None } else { self.flights.remove(&serial) }
    }
}

/// Holds a table's lock. Calling it empties the table, and gives what was in it.
pub type Clearing<'a> = Box<dyn FnMut() -> Box<dyn Any> + 'a>;

/// What can be done to a table without knowing its types.
pub trait AnyTable: Send + Sync {
    /// Ends a run that leaves no answer.
    fn abandon(&self, hash: u64, serial: Serial) -> Ended<Box<dyn Any>>;

    /// Forgets a key of this table's type, or else all keys of its hash. Returns whether any was in
    /// use.
    fn remove(&self, hash: u64, key: &dyn Any, now: Moment) -> bool;

    /// Returns how many of the keys had a fresh answer or a run.
    fn remove_starting_with(&self, prefix: &Prefix<'_>, now: Moment) -> usize;

    fn start_clearing(&self) -> Clearing<'_>;

    fn add_to(&self, stats: &mut CacheStats, now: Moment);
}

impl<K, V> AnyTable for Table<K, V>
where
    K: Eq + Send + Sync + 'static,
    V: Clone + Send + Sync + 'static,
{
    fn abandon(&self, hash: u64, serial: Serial) -> Ended<Box<dyn Any>> {
        let mut contents = lock(&self.contents);
        let key = contents.running.end(hash, serial);
        Ended { flight: contents.take_flight(serial), _leftovers: Box::new(key) }
    }

    fn remove(&self, hash: u64, key: &dyn Any, now: Moment) -> bool {
        let is_key = |stored: &K| key.downcast_ref::<K>().is_none_or(|key| key == stored);
        let (answers, runs): (Vec<Answer<K, V>>, Vec<Runs<K>>);
        let mut contents = lock(&self.contents);
        answers = std::iter::from_fn(|| contents.answers.take(hash, is_key)).collect();
        runs = contents.running.take(hash, is_key);
        !runs.is_empty() || answers.iter().any(|answer| answer.is_fresh(now))
    }

    fn remove_starting_with(&self, prefix: &Prefix<'_>, now: Moment) -> usize {
        let is_key = |stored: &K| prefix.starts(|index| (self.part)(stored, index));
        let (answers, runs): (Vec<Answer<K, V>>, Vec<Runs<K>>);
        let mut contents = lock(&self.contents);
        runs = contents.running.take_where(is_key);
        let has_no_answer = |runs: &&Runs<K>| {
            contents.answers.fresh(runs.hash, |stored| *stored == runs.key, now).is_none()
        };
        let only_running = runs.iter().filter(has_no_answer).count();
        answers = contents.answers.take_where(is_key);
        only_running + answers.iter().filter(|answer| answer.is_fresh(now)).count()
    }

    fn start_clearing(&self) -> Clearing<'_> {
        let mut contents = lock(&self.contents);
        Box::new(move || {
            let running = mem::replace(&mut contents.running, Running::new());
            Box::new((contents.answers.take_all(), running))
        })
    }

    fn add_to(&self, stats: &mut CacheStats, now: Moment) {
        let mut contents = lock(&self.contents);
        while contents.answers.needs_sweep(now) {
            contents = self.swept(contents, now);
        }
        stats.hits += contents.hits;
        stats.misses += contents.misses;
        stats.size += contents.answers.count_fresh(now);
    }
}
