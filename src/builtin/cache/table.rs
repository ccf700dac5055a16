//! The answers and the running calls of one instantiation of one function.
//!
//! No lock is held while a body runs, or while a key or an answer is dropped, so any of them may
//! call the function again.

use super::CacheStats;
use super::answers::{Answer, Answers, Shared};
use super::flight::{Flight, Ticket, Wait};
use super::shard_lock::{Guard, ShardLock};
use crate::builtin::clock::Time;
use hashbrown::HashTable;
use std::any::Any;
use std::boxed::Box;
use std::cell::LazyCell;
use std::mem;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;
use std::vec::Vec;

const MOST_SHARDS: usize = 16;

/// Smaller shards are worse at telling which answers are popular.
const LEAST_ANSWERS_PER_SHARD: usize = 256;

/// A shard has enough room if this many times its share of the insertions have gone to others.
const IDLE_ROUNDS: usize = 4;

pub struct Table<K, V> {
    shards: Box<[Padded<K, V>]>,
    /// How many more answers fit. The shards share it, so the capacity is exact.
    room: AtomicUsize,
    insertions: AtomicUsize,
}

/// Keeps two shards off one cache line.
#[repr(align(128))]
struct Padded<K, V> {
    shard: ShardLock<Shard<K, V>>,
    last_insertion: AtomicUsize,
}

/// The order keeps what a hit writes on the lock's cache line.
#[repr(C)]
struct Shard<K, V> {
    hits: u64,
    misses: u64,
    answers: Answers<K, V>,
    next_sweep: Option<Time>,
    /// A call that is no longer here must not leave an answer.
    running: HashTable<Running<K>>,
}

struct Running<K> {
    hash: u64,
    key: K,
    flight: Arc<Flight>,
}

/// What a call does after a miss.
pub enum Turn<Answer> {
    /// The answer has come in the meantime.
    Take(Answer),
    Wait(Wait),
    Run(Arc<Flight>),
}

impl<K: Eq, V: Clone> Table<K, V> {
    pub fn new(capacity: usize) -> Self {
        let count = 1 << (capacity / LEAST_ANSWERS_PER_SHARD).clamp(1, MOST_SHARDS).ilog2();
        let shard = |_| {
            let (running, answers) = (HashTable::new(), Answers::new());
            let shard = Shard { hits: 0, misses: 0, answers, next_sweep: None, running };
            Padded { shard: ShardLock::new(shard), last_insertion: AtomicUsize::new(0) }
        };
        let shards = (0..count).map(shard).collect();
        Self { shards, room: AtomicUsize::new(capacity), insertions: AtomicUsize::new(0) }
    }

    /// Finds nothing while a sweep is due, so that the caller goes on to do it.
    #[inline]
    pub fn get(&self, hash: u64, is_key: impl Fn(&K) -> bool, now: Option<Time>) -> Option<V> {
        let mut guard = self.shard(hash);
        let shard = &mut *guard;
        let answer = shard.answers.get(hash, is_key)?;
        if now.is_some() && (!answer.is_fresh(now) || is_due(shard.next_sweep, now)) {
            return None;
        }
        shard.hits += 1;
        if !mem::needs_drop::<V>() {
            return Some(answer.value.clone());
        }
        // A value that owns something may be slow to clone, which should not hold up the shard.
        let answer = Arc::clone(answer);
        drop(guard);
        Some(answer.value.clone())
    }

    /// A call with a ticket may wait for one that is running. None of the user's code runs after a
    /// flight is added, so the caller is sure to land it.
    pub fn turn(
        &self,
        (hash, key): (u64, K),
        now: Option<Time>,
        ticket: Option<&LazyCell<Ticket>>,
    ) -> Turn<Shared<K, V>> {
        let mut shard = self.shard(hash);
        let found = shard.answers.get(hash, |kept| *kept == key);
        if let Some(answer) = found.filter(|answer| answer.is_fresh(now)).cloned() {
            shard.hits += 1;
            return Turn::Take(answer);
        }
        if let Some(ticket) = ticket
            && let Some(running) = shard.running.find(hash, |running| running.key == key)
            && let Some(wait) = running.flight.wait(**ticket)
        {
            return Turn::Wait(wait);
        }
        let flight = Flight::new();
        let running = Running { hash, key, flight: Arc::clone(&flight) };
        shard.running.insert_unique(hash, running, |running| running.hash);
        shard.misses += 1;
        Turn::Run(flight)
    }

    pub fn count_hit(&self, hash: u64) {
        self.shard(hash).hits += 1;
    }

    /// Ends a flight by keeping its value, unless its key was removed. The caller drops `gone`.
    pub fn keep(
        &self,
        (hash, flight): (u64, &Arc<Flight>),
        value: V,
        (expires, useless): (Option<Time>, Option<Time>),
        gone: &mut Vec<Shared<K, V>>,
    ) -> Option<Shared<K, V>> {
        // Declared before the guard, so that a panic drops it after the guard.
        let answer;
        let mut shard = self.shard(hash);
        answer = Arc::new(Answer { hash, key: shard.take_key(hash, flight)?, value, expires });
        let old = shard.answers.take(hash, |kept| *kept == answer.key);
        let held = shard.answers.len();
        let grows = old.is_some() || self.find_room(hash, held, gone);
        gone.extend(old);
        let places = held + usize::from(grows);
        shard.answers.resize(places, Some(&answer), gone);
        self.give_back(places - shard.answers.len());
        shard.next_sweep = shard.next_sweep.or(useless);
        Some(answer)
    }

    /// Frees places. One eviction can free several.
    fn give_back(&self, places: usize) {
        if places > 0 {
            self.room.fetch_add(places, Relaxed);
        }
    }

    /// Takes a place that is free, or else one from a shard that has not needed any lately. That is
    /// how the shards' shares follow the keys that are in use.
    fn find_room(&self, hash: u64, held: usize, gone: &mut Vec<Shared<K, V>>) -> bool {
        let now = self.insertions.fetch_add(1, Relaxed);
        self.padded(hash).last_insertion.store(now, Relaxed);
        if self.room.fetch_update(Relaxed, Relaxed, |room| room.checked_sub(1)).is_ok() {
            return true;
        }
        let patience = if held == 0 { 0 } else { IDLE_ROUNDS * self.shards.len() };
        let others = self.shards.iter().cycle().skip(now % self.shards.len());
        let idle = others
            .take(self.shards.len())
            .filter(|other| now.saturating_sub(other.last_insertion.load(Relaxed)) >= patience);
        // Waiting for a second lock could deadlock. This also passes over the caller's own shard.
        idle.filter_map(|other| other.shard.try_lock()).any(|mut other| {
            let Some(places) = other.answers.len().checked_sub(1) else { return false };
            other.answers.resize(places, None, gone);
            self.give_back(places - other.answers.len());
            true
        })
    }

    /// Ends a flight that failed. Returns its key's answer, if that is fresh or in its `grace`.
    pub fn fall_back(
        &self,
        (hash, flight): (u64, &Arc<Flight>),
        grace: Option<(Duration, Time)>,
    ) -> Option<Shared<K, V>> {
        let key;
        let mut shard = self.shard(hash);
        key = shard.take_key(hash, flight)?;
        let (stale, now) = grace?;
        let answer = shard.answers.get(hash, |kept| *kept == key)?;
        (!is_useless(answer, stale, now)).then(|| Arc::clone(answer))
    }

    /// Lets go of all that has been expired for longer than `stale`, if the `next` sweep is due. As
    /// that comes once in an answer's life, each answer is looked at about twice.
    pub fn sweep(&self, hash: u64, now: Time, stale: Duration, next: Option<Time>) {
        if !is_due(self.shard(hash).next_sweep, Some(now)) {
            return;
        }
        for Padded { shard, .. } in &self.shards {
            let mut shard = shard.lock();
            shard.next_sweep = next;
            let useless = shard.answers.iter().filter(|answer| is_useless(answer, stale, now));
            let useless: Vec<_> = useless.cloned().collect();
            for answer in &useless {
                shard.answers.take(answer.hash, |kept| std::ptr::eq(kept, &raw const answer.key));
            }
            self.give_back(useless.len());
            drop(shard);
        }
    }

    #[inline]
    fn shard(&self, hash: u64) -> Guard<'_, Shard<K, V>> {
        self.padded(hash).shard.lock()
    }

    /// Goes by bits of the hash that the shard's own map does not use.
    #[inline]
    fn padded(&self, hash: u64) -> &Padded<K, V> {
        &self.shards[usize::from(hash.to_le_bytes()[5]) & (self.shards.len() - 1)]
    }
}

impl<K, V> Shard<K, V> {
    fn take_key(&mut self, hash: u64, flight: &Arc<Flight>) -> Option<K> {
        let entry = self.running.find_entry(hash, |running| Arc::ptr_eq(&running.flight, flight));
        Some(entry.ok()?.remove().0.key)
    }
}

#[inline]
fn is_due(time: Option<Time>, now: Option<Time>) -> bool {
    time.is_some() && time <= now
}

fn is_useless<K, V>(answer: &Answer<K, V>, stale: Duration, now: Time) -> bool {
    is_due(answer.expires.and_then(|expires| expires.after(stale)), Some(now))
}

/// What can be done to a table without knowing its types.
pub trait AnyTable: Send + Sync {
    /// Ends a flight that leaves nothing. Returns its key, for the caller to drop.
    fn abandon(&self, hash: u64, flight: &Arc<Flight>) -> Option<Box<dyn Any>>;

    /// Forgets a key, or with `None` all keys of that hash. Returns whether any was in use.
    fn remove(&self, hash: u64, key: Option<&dyn Any>, now: Option<Time>) -> bool;

    fn clear(&self);

    fn add_to(&self, stats: &mut CacheStats, now: Option<Time>);
}

impl<K, V> AnyTable for Table<K, V>
where
    K: Eq + Send + Sync + 'static,
    V: Clone + Send + Sync + 'static,
{
    fn abandon(&self, hash: u64, flight: &Arc<Flight>) -> Option<Box<dyn Any>> {
        Some(Box::new(self.shard(hash).take_key(hash, flight)?))
    }

    fn remove(&self, hash: u64, key: Option<&dyn Any>, now: Option<Time>) -> bool {
        let is_key = |kept: &K| key.is_none_or(|key| key.downcast_ref() == Some(kept));
        let is_running = |running: &Running<K>| running.hash == hash && is_key(&running.key);
        let (mut answers, mut running) = (Vec::new(), Vec::new());
        let mut shard = self.shard(hash);
        while let Some(answer) = shard.answers.take(hash, is_key) {
            self.give_back(1);
            answers.push(answer);
        }
        while let Ok(entry) = shard.running.find_entry(hash, is_running) {
            running.push(entry.remove().0);
        }
        !running.is_empty() || answers.iter().any(|answer| answer.is_fresh(now))
    }

    fn clear(&self) {
        for Padded { shard, .. } in &self.shards {
            let mut shard = shard.lock();
            let answers = mem::replace(&mut shard.answers, Answers::new());
            let _running = mem::take(&mut shard.running);
            self.give_back(answers.len());
            drop(shard);
        }
    }

    fn add_to(&self, stats: &mut CacheStats, now: Option<Time>) {
        for Padded { shard, .. } in &self.shards {
            let shard = shard.lock();
            stats.hits += shard.hits;
            stats.misses += shard.misses;
            stats.size += match now {
                Some(_) => shard.answers.iter().filter(|answer| answer.is_fresh(now)).count(),
                None => shard.answers.len(),
            };
        }
    }
}
