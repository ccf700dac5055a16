//! The cache behind `memoize`: a table for each instantiation, and a call's way through it.

use super::CacheStats;
use super::call::Call;
use super::flight::{Flight, Wait};
use super::table::{AnyTable, Outcome, Table, Turn};
use super::tables::Tables;
use event_listener::Listener;
use foldhash::fast::RandomState;
use std::fmt;
use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

pub struct Store {
    tables: Tables,
    capacity: usize,
    ttl: Option<Duration>,
    clock: fn() -> Instant,
    hasher: RandomState,
}

impl Store {
    pub fn new(capacity: Option<usize>, ttl: Option<Duration>, clock: fn() -> Instant) -> Self {
        let (capacity, hasher) = (capacity.unwrap_or(usize::MAX), RandomState::default());
        Self { tables: Tables::default(), capacity, ttl, clock, hasher }
    }

    /// Keeps the body's result if it is `Ok`.
    #[inline]
    pub fn answer<C: Call, T: Clone + Send + Sync + 'static, E>(
        &self,
        call: C,
        body: impl FnOnce(C::Args) -> Result<T, E>,
    ) -> Result<T, E> {
        let hash = call.hash(&self.hasher);
        match self.get(&call, hash) {
            Some(value) => Ok(value),
            None => self.answer_miss(call, hash, body),
        }
    }

    #[inline(never)]
    fn answer_miss<C: Call, T: Clone + Send + Sync + 'static, E>(
        &self,
        call: C,
        hash: u64,
        body: impl FnOnce(C::Args) -> Result<T, E>,
    ) -> Result<T, E> {
        loop {
            let wait = match self.turn(&call, hash) {
                Turn::Take(value) => return Ok(value),
                Turn::Wait(wait) => wait,
                Turn::Bypass => return body(call.into_args()),
                Turn::Lead(flight) => {
                    let leader = self.leader::<C, T>(flight, hash);
                    let result = leader.flight.enter(|| body(call.into_args()));
                    return leader.finish(result);
                }
            };
            if let Some(listener) = wait.listener() {
                listener.wait();
            }
            if let Some(value) = self.shared::<C, T>(&wait, hash) {
                return Ok(value);
            }
        }
    }

    /// The same for an async body, whose result `sort` makes an `Ok` to keep or an `Err`.
    ///
    /// The future holds no typed table: the compiler could not prove it `Send` for all lifetimes.
    pub async fn answer_async<A, C: Call<Args = A>, F: Future, T, E>(
        &self,
        call: C,
        body: impl FnOnce(A) -> F,
        sort: impl FnOnce(F::Output) -> Result<T, E>,
    ) -> Result<T, E>
    where
        T: Clone + Send + Sync + 'static,
    {
        let hash = call.hash(&self.hasher);
        if let Some(value) = self.get(&call, hash) {
            return Ok(value);
        }
        let leader = loop {
            let wait = match self.turn(&call, hash) {
                Turn::Take(value) => return Ok(value),
                Turn::Wait(wait) => wait,
                Turn::Bypass => break None,
                Turn::Lead(flight) => break Some(self.leader::<C, T>(flight, hash)),
            };
            if let Some(listener) = wait.listener() {
                listener.await;
            }
            if let Some(value) = self.shared::<C, T>(&wait, hash) {
                return Ok(value);
            }
        };
        let mut run = pin!(body(call.into_args()));
        let Some(leader) = leader else {
            return sort(run.await);
        };
        let output = std::future::poll_fn(|cx| leader.flight.enter(|| run.as_mut().poll(cx))).await;
        leader.finish(sort(output))
    }

    #[inline]
    fn get<C: Call, T: Clone + Send + Sync + 'static>(&self, call: &C, hash: u64) -> Option<T> {
        match self.ttl {
            None => self.get_at(call, hash, None),
            Some(_) => self.get_unexpired(call, hash),
        }
    }

    /// Out of line, so that a cache without a `ttl` saves no registers for the clock.
    #[inline(never)]
    fn get_unexpired<C: Call, T: Clone + Send + Sync + 'static>(
        &self,
        call: &C,
        hash: u64,
    ) -> Option<T> {
        self.get_at(call, hash, self.now())
    }

    #[inline]
    fn get_at<C: Call, T>(&self, call: &C, hash: u64, now: Option<Instant>) -> Option<T>
    where
        T: Clone + Send + Sync + 'static,
    {
        self.table::<C, T>().get(hash, |key| call.is(key), now)
    }

    fn turn<C: Call, T: Clone + Send + Sync + 'static>(&self, call: &C, hash: u64) -> Turn<T> {
        self.table::<C, T>().turn(hash, call.keep(), self.now())
    }

    fn leader<C: Call, T>(&self, flight: Arc<Flight>, hash: u64) -> Leader<'_>
    where
        T: Clone + Send + Sync + 'static,
    {
        Leader { store: self, table: self.table::<C, T>(), hash, flight, outcome: None }
    }

    /// The answer of a flight that has landed, if it left one.
    fn shared<C: Call, T: Clone + Send + Sync + 'static>(
        &self,
        wait: &Wait,
        hash: u64,
    ) -> Option<T> {
        let value = wait.outcome()?.downcast_ref::<T>()?.clone();
        self.table::<C, T>().count_hit(hash);
        Some(value)
    }

    #[inline]
    fn table<C: Call, T: Clone + Send + Sync + 'static>(&self) -> &Table<C::Kept, T> {
        self.tables.of(C::instantiation(), self.capacity)
    }

    /// Removes the arguments under every instantiation.
    pub fn remove(&self, call: &impl Call) -> bool {
        let (hash, key, now) = (call.hash(&self.hasher), call.keep(), self.now());
        self.tables.all().filter(|table| table.remove(hash, &key, now)).count() > 0
    }

    pub fn clear(&self) {
        self.tables.all().for_each(AnyTable::clear);
    }

    pub fn stats(&self) -> CacheStats {
        let (mut stats, now) = (CacheStats::default(), self.now());
        self.tables.all().for_each(|table| table.add_to(&mut stats, now));
        stats
    }

    /// The time, if anything can expire.
    #[inline]
    fn now(&self) -> Option<Instant> {
        self.ttl.map(|_| (self.clock)())
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.stats().fmt(formatter)
    }
}

/// The call that runs the body. Dropping it lands the flight, however the call ends.
struct Leader<'a> {
    store: &'a Store,
    table: &'a dyn AnyTable,
    hash: u64,
    flight: Arc<Flight>,
    outcome: Option<Outcome>,
}

impl Leader<'_> {
    fn finish<T: Clone + Send + Sync + 'static, E>(mut self, result: Result<T, E>) -> Result<T, E> {
        if let Ok(value) = &result {
            let now = self.store.now();
            // A `ttl` too long to add is as good as none.
            let expires = now.zip(self.store.ttl).and_then(|(now, ttl)| now.checked_add(ttl));
            self.outcome = Some(Outcome::new(value, now, expires));
        }
        result
    }
}

impl Drop for Leader<'_> {
    fn drop(&mut self) {
        self.table.land(self.hash, &self.flight, self.outcome.take());
    }
}
