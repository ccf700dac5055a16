//! The answers of one instantiation of one function.
//!
//! No lock is held while a body runs, or while a key or an answer is dropped, so any of them may
//! call the function again.

use super::CacheStats;
use super::flight::{Erased, Flight, Wait};
use super::shard::{Answer, Entry, Shard, Value};
use parking_lot::{Mutex, MutexGuard};
use std::any::Any;
use std::boxed::Box;
use std::mem;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;
use std::vec::Vec;

const MOST_SHARDS: usize = 16;

/// A full table evicts from the shard that it adds to, so no shard should be left empty.
const LEAST_ANSWERS_PER_SHARD: usize = 64;

pub struct Table<K, V> {
    shards: [Padded<Mutex<Shard<K, V>>>; MOST_SHARDS],
    /// One less than the number of shards in use, which is a power of two.
    shard_mask: usize,
    /// How many more answers fit. The shards share it, so the capacity is exact.
    room: AtomicUsize,
}

/// Keeps two shards off one cache line.
#[repr(align(128))]
struct Padded<T>(T);

/// What a call does after a miss.
pub enum Turn<V> {
    /// The answer has come in the meantime.
    Take(V),
    Wait(Wait),
    Lead(Arc<Flight>),
    /// Runs the body and keeps nothing, because the running call is waiting for this one.
    Bypass,
}

impl<K: Eq, V: Clone> Table<K, V> {
    pub fn new(capacity: usize) -> Self {
        let shards = 1 << (capacity / LEAST_ANSWERS_PER_SHARD).clamp(1, MOST_SHARDS).ilog2();
        Self {
            shards: std::array::from_fn(|_| Padded(Mutex::default())),
            shard_mask: shards - 1,
            room: AtomicUsize::new(capacity),
        }
    }

    #[inline]
    pub fn get(&self, hash: u64, is_key: impl Fn(&K) -> bool, now: Option<Instant>) -> Option<V> {
        Self::hit(self.shard(hash), hash, is_key, now).ok()
    }

    /// The answer that the shard has, or else the shard, still locked.
    #[inline]
    fn hit(
        mut shard: MutexGuard<'_, Shard<K, V>>,
        hash: u64,
        is_key: impl Fn(&K) -> bool,
        now: Option<Instant>,
    ) -> Result<V, MutexGuard<'_, Shard<K, V>>> {
        let Shard { answers, hits, .. } = &mut *shard;
        let Some(answer) = answers.get(hash, is_key).filter(|found| !found.has_expired(now)) else {
            return Err(shard);
        };
        *hits += 1;
        // Not written again, so that threads can share the entry's cache line.
        if !answer.used {
            answer.used = true;
        }
        let value = match &answer.value {
            Value::Plain(value) => return Ok(value.clone()),
            Value::Shared(value) => Arc::clone(value),
        };
        drop(shard);
        Ok(V::clone(&value))
    }

    /// None of the user's code runs after a flight is added, so the caller is sure to land it.
    pub fn turn(&self, hash: u64, key: K, now: Option<Instant>) -> Turn<V> {
        let mut shard = match Self::hit(self.shard(hash), hash, |kept| *kept == key, now) {
            Ok(value) => return Turn::Take(value),
            Err(shard) => shard,
        };
        if let Some(expired) = self.take_answer(&mut shard, hash, &key) {
            drop((shard, expired));
            return self.turn(hash, key, now);
        }
        let turn = if let Some(running) = shard.flights.get(hash, |kept| *kept == key) {
            Arc::clone(running).wait().map_or(Turn::Bypass, Turn::Wait)
        } else {
            let flight = Flight::new();
            shard.flights.push(Entry { hash, key, value: Arc::clone(&flight) });
            Turn::Lead(flight)
        };
        shard.misses += u64::from(!matches!(turn, Turn::Wait(_)));
        drop(shard);
        turn
    }

    pub fn count_hit(&self, hash: u64) {
        self.shard(hash).hits += 1;
    }

    fn take_answer(
        &self,
        shard: &mut Shard<K, V>,
        hash: u64,
        key: &K,
    ) -> Option<Entry<K, Answer<V>>> {
        let taken = shard.answers.take(hash, |entry| entry.key == *key)?;
        self.room.fetch_add(1, Relaxed);
        Some(taken)
    }

    /// Adds an answer, and returns those that had to go, for the caller to drop.
    fn keep(
        &self,
        shard: &mut Shard<K, V>,
        entry: Entry<K, Answer<V>>,
        now: Option<Instant>,
    ) -> Vec<Entry<K, Answer<V>>> {
        let mut gone = Vec::new();
        // The oldest expire first, so this bounds even a table with no capacity.
        while shard.answers.values().next().is_some_and(|oldest| oldest.has_expired(now)) {
            gone.extend(shard.answers.pop_oldest());
            self.room.fetch_add(1, Relaxed);
        }
        if self.room.fetch_update(Relaxed, Relaxed, |room| room.checked_sub(1)).is_err() {
            let Some(evicted) = shard.evict() else {
                gone.push(entry);
                return gone;
            };
            gone.push(evicted);
        }
        shard.answers.push(entry);
        gone
    }

    /// Goes by bits of the hash that the shard's own map does not use. The `%` spares a bounds
    /// check.
    #[inline]
    fn shard(&self, hash: u64) -> MutexGuard<'_, Shard<K, V>> {
        self.shards[(usize::from(hash.to_le_bytes()[5]) & self.shard_mask) % MOST_SHARDS].0.lock()
    }
}

/// A result on its way into a table. Making it runs the user's `Clone`, so that landing need not.
pub struct Outcome {
    for_waiters: Erased,
    answer: Box<dyn Any + Send>,
    now: Option<Instant>,
}

impl Outcome {
    pub fn new<V>(value: &V, now: Option<Instant>, expires: Option<Instant>) -> Self
    where
        V: Clone + Send + Sync + 'static,
    {
        let shared = Arc::new(value.clone());
        let value = if mem::needs_drop::<V>() {
            Value::Shared(Arc::clone(&shared))
        } else {
            Value::Plain(value.clone())
        };
        Self { for_waiters: shared, answer: Box::new(Answer { value, expires, used: false }), now }
    }
}

/// What can be done to a table without knowing its types.
pub trait AnyTable: Send + Sync {
    /// Ends a flight, and keeps its outcome unless the flight was cleared or removed.
    fn land(&self, hash: u64, flight: &Arc<Flight>, outcome: Option<Outcome>);

    fn remove(&self, hash: u64, key: &dyn Any, now: Option<Instant>) -> bool;

    fn clear(&self);

    fn add_to(&self, stats: &mut CacheStats, now: Option<Instant>);
}

impl<K, V> AnyTable for Table<K, V>
where
    K: Eq + Send + Sync + 'static,
    V: Clone + Send + Sync + 'static,
{
    fn land(&self, hash: u64, flight: &Arc<Flight>, outcome: Option<Outcome>) {
        let for_waiters = outcome.as_ref().map(|outcome| Arc::clone(&outcome.for_waiters));
        let mut shard = self.shard(hash);
        let running = shard.flights.take(hash, |entry| Arc::ptr_eq(&entry.value, flight));
        let _gone = match (running, outcome) {
            (Some(Entry { key, .. }), Some(Outcome { answer, now, .. })) => {
                let value = *answer.downcast().expect("a table has one result type");
                Ok(self.keep(&mut shard, Entry { hash, key, value }, now))
            }
            unused => Err(unused),
        };
        drop(shard);
        // Before `_gone` is dropped, which may panic.
        flight.land(for_waiters);
    }

    fn remove(&self, hash: u64, key: &dyn Any, now: Option<Instant>) -> bool {
        let Some(key) = key.downcast_ref::<K>() else { return false };
        let mut shard = self.shard(hash);
        let answer = self.take_answer(&mut shard, hash, key);
        let running = shard.flights.take(hash, |entry| entry.key == *key);
        drop(shard);
        running.is_some() || answer.is_some_and(|answer| !answer.value.has_expired(now))
    }

    fn clear(&self) {
        for Padded(shard) in &self.shards {
            let mut shard = shard.lock();
            let (answers, _flights) =
                (mem::take(&mut shard.answers), mem::take(&mut shard.flights));
            self.room.fetch_add(answers.len(), Relaxed);
            drop(shard);
        }
    }

    fn add_to(&self, stats: &mut CacheStats, now: Option<Instant>) {
        for Padded(shard) in &self.shards {
            let shard = shard.lock();
            stats.hits += shard.hits;
            stats.misses += shard.misses;
            stats.size += match now {
                Some(_) => shard.answers.values().filter(|answer| !answer.has_expired(now)).count(),
                None => shard.answers.len(),
            };
        }
    }
}
