//! The cache behind `memoize`.
//!
//! No lock is held while a body runs or a value is dropped, so either may call the function again.

use super::CacheStats;
use super::flight::{Flight, Wait};
use super::key::{Call, Erased, Key, KeyReceiver};
use super::shard::{Answer, KeptKey, Shard, find};
use crate::builtin::lock;
use event_listener::Listener;
use std::boxed::Box;
use std::pin::pin;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};
use std::vec::Vec;
use std::{fmt, mem};

const MOST_SHARDS: usize = 16;

/// A full cache evicts from the shard that it adds to, so no shard should be left empty.
const LEAST_ANSWERS_PER_SHARD: usize = 64;

pub struct Store {
    shards: Box<[Padded]>,
    /// How many more answers fit. The shards share it, so the capacity is exact.
    room: AtomicUsize,
    ttl: Option<Duration>,
    clock: fn() -> Instant,
    hasher: foldhash::fast::RandomState,
}

/// Keeps two shards off one cache line.
#[derive(Default)]
#[repr(align(128))]
struct Padded(Mutex<Shard>);

/// What a call does after a miss.
enum Turn<'a, T> {
    /// The answer has come in the meantime.
    Take(T),
    Wait(Wait),
    Lead(Leader<'a>),
    /// Runs the body and keeps nothing, because the running call is waiting for this one.
    Bypass,
}

impl Store {
    pub fn new(capacity: Option<usize>, ttl: Option<Duration>, clock: fn() -> Instant) -> Self {
        let capacity = capacity.unwrap_or(usize::MAX);
        let shards = 1 << (capacity / LEAST_ANSWERS_PER_SHARD).clamp(1, MOST_SHARDS).ilog2();
        Self {
            shards: (0..shards).map(|_| Padded::default()).collect(),
            room: AtomicUsize::new(capacity),
            ttl,
            clock,
            hasher: foldhash::fast::RandomState::default(),
        }
    }

    #[inline]
    pub fn answer<S: KeyReceiver, A: Key<H>, H, T: Clone + Send + Sync + 'static, E>(
        &self,
        call: Call<S, A, H>,
        body: impl FnOnce(A) -> Result<T, E>,
    ) -> Result<T, E> {
        let (hash, now) = (call.hash(&self.hasher), self.now());
        match Self::hit(self.shard(hash), &call, hash, now) {
            Ok(value) => return Ok(value),
            Err(shard) => drop(shard),
        }
        loop {
            match self.turn(&call, hash) {
                Turn::Take(value) => return Ok(value),
                Turn::Wait(wait) => {
                    if let Some(listener) = wait.listener() {
                        listener.wait();
                    }
                    if let Some(value) = self.shared(&wait, hash) {
                        return Ok(value);
                    }
                }
                Turn::Lead(leader) => {
                    let result = leader.flight.enter(|| body(call.args));
                    return leader.finish(result);
                }
                Turn::Bypass => return body(call.args),
            }
        }
    }

    /// `sort` tells a result to keep (`Ok`) from one to pass on (`Err`).
    pub async fn answer_async<S: KeyReceiver, A: Key<H>, H, F, T, E>(
        &self,
        call: Call<S, A, H>,
        body: impl FnOnce(A) -> F,
        sort: impl FnOnce(F::Output) -> Result<T, E>,
    ) -> Result<T, E>
    where
        F: Future,
        T: Clone + Send + Sync + 'static,
    {
        let (hash, now) = (call.hash(&self.hasher), self.now());
        match Self::hit(self.shard(hash), &call, hash, now) {
            Ok(value) => return Ok(value),
            Err(shard) => drop(shard),
        }
        let leader = loop {
            let wait = match self.turn(&call, hash) {
                Turn::Take(value) => return Ok(value),
                Turn::Wait(wait) => wait,
                Turn::Lead(leader) => break Some(leader),
                Turn::Bypass => break None,
            };
            if let Some(listener) = wait.listener() {
                listener.await;
            }
            if let Some(value) = self.shared(&wait, hash) {
                return Ok(value);
            }
        };
        let mut run = pin!(body(call.args));
        let Some(leader) = leader else {
            return sort(run.await);
        };
        let output = std::future::poll_fn(|cx| leader.flight.enter(|| run.as_mut().poll(cx))).await;
        leader.finish(sort(output))
    }

    /// The answer that the shard has for the call, or else the shard, still locked.
    #[inline]
    fn hit<'a, S: KeyReceiver, A: Key<H>, H, T: Clone + 'static>(
        mut shard: MutexGuard<'a, Shard>,
        call: &Call<S, A, H>,
        hash: u64,
        now: Option<Instant>,
    ) -> Result<T, MutexGuard<'a, Shard>> {
        let Shard { answers, hits, .. } = &mut *shard;
        let found = find(answers, hash, |key| key.is(call));
        let Some(mut entry) = found.filter(|entry| !entry.get().has_expired(now)) else {
            return Err(shard);
        };
        entry.to_back();
        *hits += 1;
        // A value that owns nothing is quick to copy. Any other must not hold up the shard.
        if !mem::needs_drop::<T>() {
            return Ok(cloned(&entry.get().value));
        }
        let value = Arc::clone(&entry.get().value);
        drop(shard);
        Ok(cloned(&value))
    }

    #[inline(never)]
    fn turn<S: KeyReceiver, A: Key<H>, H, T: Clone + 'static>(
        &self,
        call: &Call<S, A, H>,
        hash: u64,
    ) -> Turn<'_, T> {
        let now = self.now();
        // These two are declared before the lock, to be dropped after it.
        let key = KeptKey { hash, instantiation: call.instantiation, arguments: call.keep() };
        let _expired;
        let mut shard = match Self::hit(self.shard(hash), call, hash, now) {
            Ok(value) => return Turn::Take(value),
            Err(shard) => shard,
        };
        _expired = self.take_answer(&mut shard, hash, |key| key.is(call));
        if let Some(running) = find(&mut shard.flights, hash, |key| key.is(call)) {
            return Arc::clone(running.get()).wait().map_or_else(
                || {
                    shard.misses += 1;
                    Turn::Bypass
                },
                Turn::Wait,
            );
        }
        shard.misses += 1;
        let flight = Flight::new();
        shard.flights.insert(key.clone(), Arc::clone(&flight));
        Turn::Lead(Leader { store: self, key, flight, answer: None })
    }

    /// The answer of a flight that has landed, if it left one.
    fn shared<T: Clone + 'static>(&self, wait: &Wait, hash: u64) -> Option<T> {
        let value = cloned(wait.outcome()?);
        self.shard(hash).hits += 1;
        Some(value)
    }

    /// Adds an answer, and returns those that had to go, for the caller to drop.
    fn keep(
        &self,
        shard: &mut Shard,
        key: KeptKey,
        answer: Answer,
        now: Option<Instant>,
    ) -> Vec<(KeptKey, Answer)> {
        let mut gone = Vec::new();
        // Expired answers drift to the front, so this bounds even a cache with no capacity.
        while shard.answers.front().is_some_and(|(_, oldest)| oldest.has_expired(now)) {
            gone.extend(shard.answers.pop_front());
            self.room.fetch_add(1, Relaxed);
        }
        shard.answers.insert(key, answer);
        if self.room.fetch_update(Relaxed, Relaxed, |room| room.checked_sub(1)).is_err() {
            gone.extend(shard.answers.pop_front());
        }
        gone
    }

    fn take_answer(
        &self,
        shard: &mut Shard,
        hash: u64,
        matches: impl FnMut(&KeptKey) -> bool,
    ) -> Option<(KeptKey, Answer)> {
        let taken = find(&mut shard.answers, hash, matches)?.remove_entry();
        self.room.fetch_add(1, Relaxed);
        Some(taken)
    }

    pub fn remove<S: KeyReceiver, A: Key<H>, H>(&self, call: &Call<S, A, H>) -> bool {
        let (hash, now) = (call.hash(&self.hasher), self.now());
        let matches = |key: &KeptKey| call.has_arguments(&key.arguments);
        let (mut answers, mut flights) = (Vec::new(), Vec::new());
        let mut shard = self.shard(hash);
        answers.extend(std::iter::from_fn(|| self.take_answer(&mut shard, hash, matches)));
        while let Some(running) = find(&mut shard.flights, hash, matches) {
            flights.push(running.remove_entry());
        }
        drop(shard);
        !flights.is_empty() || answers.iter().any(|(_, answer)| !answer.has_expired(now))
    }

    pub fn clear(&self) {
        for Padded(shard) in &self.shards {
            let mut shard = lock(shard);
            let (answers, _flights) =
                (mem::take(&mut shard.answers), mem::take(&mut shard.flights));
            self.room.fetch_add(answers.len(), Relaxed);
            drop(shard);
        }
    }

    pub fn stats(&self) -> CacheStats {
        let (mut stats, now) = (CacheStats::default(), self.now());
        for Padded(shard) in &self.shards {
            let shard = lock(shard);
            stats.hits += shard.hits;
            stats.misses += shard.misses;
            stats.size += match now {
                Some(_) => shard.answers.values().filter(|answer| !answer.has_expired(now)).count(),
                None => shard.answers.len(),
            };
        }
        stats
    }

    /// The time, if anything can expire.
    #[inline]
    fn now(&self) -> Option<Instant> {
        self.ttl.map(|_| (self.clock)())
    }

    /// Goes by bits that the shard's table does not use.
    #[inline]
    fn shard(&self, hash: u64) -> MutexGuard<'_, Shard> {
        lock(&self.shards[usize::from(hash.to_le_bytes()[5]) & (self.shards.len() - 1)].0)
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.stats().fmt(formatter)
    }
}

#[inline]
fn cloned<T: Clone + 'static>(value: &Erased) -> T {
    value.downcast_ref::<T>().expect("an instantiation has one result type").clone()
}

/// The call that runs the body. Dropping it lands the flight, however the call ends.
struct Leader<'a> {
    store: &'a Store,
    key: KeptKey,
    flight: Arc<Flight>,
    answer: Option<(Erased, Option<Instant>)>,
}

impl Leader<'_> {
    fn finish<T: Clone + Send + Sync + 'static, E>(mut self, result: Result<T, E>) -> Result<T, E> {
        if let Ok(value) = &result {
            self.answer = Some((Arc::new(value.clone()), self.store.now()));
        }
        result
    }
}

impl Drop for Leader<'_> {
    fn drop(&mut self) {
        let mut shard = self.store.shard(self.key.hash);
        let still_wanted = shard.flights.remove(&self.key).is_some();
        let _gone = self.answer.as_ref().filter(|_| still_wanted).map(|(value, now)| {
            // A `ttl` too long to add is as good as none.
            let expires = now.zip(self.store.ttl).and_then(|(now, ttl)| now.checked_add(ttl));
            let answer = Answer { value: Arc::clone(value), expires };
            self.store.keep(&mut shard, self.key.clone(), answer, *now)
        });
        drop(shard);
        self.flight.land(self.answer.take().map(|(value, _)| value));
    }
}
