//! The cache behind `memoize`: a table for each instantiation, and a call's way through it.

use super::CacheStats;
use super::call::{Call, Signature};
use super::flight::{Entered, Flight, Landing, Ticket, Wait};
use super::table::{AnyTable, Table, Turn};
use crate::builtin::clock::{Clock, Time};
use crate::builtin::growing_list::GrowingList;
use foldhash::fast::RandomState;
use std::any::{Any, TypeId};
use std::boxed::Box;
use std::cell::LazyCell;
use std::fmt;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;
use std::vec::Vec;

/// After waiting for this many calls that failed, a call runs the body beside the others.
const FAILURES_TO_WAIT_FOR: u8 = 2;

/// A result that can be kept.
pub trait Value: Clone + Send + Sync + 'static {}

impl<T: Clone + Send + Sync + 'static> Value for T {}

pub struct Settings {
    pub capacity: Option<usize>,
    pub ttl: Option<Duration>,
    pub stale: Option<Duration>,
    pub clock: Clock,
    pub coalesce: bool,
}

pub struct Store {
    pub settings: Settings,
    /// There is seldom more than one.
    instantiations: GrowingList<Instantiation>,
    hasher: RandomState,
}

struct Instantiation {
    id: TypeId,
    table: Box<dyn AnyTable>,
    signature: Option<Signature>,
}

/// What a call remembers from one wait to the next.
struct Caller {
    ticket: LazyCell<Ticket>,
    failures: u8,
    waited: Option<(Wait, Landing)>,
}

impl Caller {
    const fn new() -> Self {
        Self { ticket: LazyCell::new(Ticket::next), failures: 0, waited: None }
    }
}

impl Store {
    pub fn new(settings: Settings) -> Self {
        Self { settings, instantiations: GrowingList::default(), hasher: RandomState::default() }
    }

    /// The answer, or the right to run the body. The hook runs it, so that a memoized recursion has
    /// none of our frames on the stack.
    #[inline]
    pub fn begin<C: Call, T: Value>(&self, call: &C) -> Result<T, (Entered, Run<'_>)> {
        let hash = call.hash(&self.hasher);
        self.get(call, hash).map_or_else(|| self.begin_after_miss(call, hash), Ok)
    }

    #[inline(never)]
    fn begin_after_miss<C: Call, T: Value>(
        &self,
        call: &C,
        hash: u64,
    ) -> Result<T, (Entered, Run<'_>)> {
        let mut caller = Caller::new();
        loop {
            match self.turn(call, hash, &mut caller) {
                Turn::Take(value) => return Ok(value),
                Turn::Run(flight) => return Err((flight.enter(), self.run::<C, T>(hash, flight))),
                Turn::Wait(wait) => {
                    let landing = wait.block();
                    caller.waited = Some((wait, landing));
                }
            }
        }
    }

    /// A whole async call. `sort` makes the body's result an `Ok` to keep or an `Err`.
    ///
    /// The future holds no typed table: the compiler could not prove it `Send` for all lifetimes.
    pub async fn answer<A, C: Call<Args = A>, F: Future, T: Value, E>(
        &self,
        call: C,
        body: impl FnOnce(A) -> F,
        sort: impl FnOnce(F::Output) -> Result<T, E>,
    ) -> Result<T, E> {
        let hash = call.hash(&self.hasher);
        if let Some(value) = self.get(&call, hash) {
            return Ok(value);
        }
        let mut caller = Caller::new();
        // Declared before the body's future, so that a cancelled body is gone when the next starts.
        let run = loop {
            let wait = match self.turn(&call, hash, &mut caller) {
                Turn::Take(value) => return Ok(value),
                Turn::Run(flight) => break self.run::<C, T>(hash, flight),
                Turn::Wait(wait) => wait,
            };
            let landing = poll_fn(|cx| wait.poll(cx.waker())).await;
            caller.waited = Some((wait, landing));
        };
        let result = {
            let mut body = pin!(body(call.into_args()));
            poll_fn(|cx| {
                let _entered = run.flight.enter();
                body.as_mut().poll(cx)
            })
            .await
        };
        self.finish::<C, T, E>(&run, sort(result))
    }

    /// Keeps an `Ok`. An `Err` gives way to a stale answer, if there is one.
    #[inline(never)]
    pub fn finish<C: Call, T: Value, E>(
        &self,
        run: &Run<'_>,
        result: Result<T, E>,
    ) -> Result<T, E> {
        let (table, flight, now) = (self.table::<C, T>(), (run.hash, &run.flight), self.now());
        let (answer, _dropped_after_the_landing) = match &result {
            // If the key has been removed, those who waited had asked before that, and may have it.
            Ok(value) => {
                let value = Arc::new(value.clone());
                let gone = table.keep(flight, &value, (now, self.expiry(now)));
                (Some(value), Some(gone))
            }
            Err(_) => (table.fall_back(flight, self.settings.stale.and(now)), None),
        };
        run.flight
            .land(|| answer.clone().map_or(Landing::Failed, |value| Landing::Answered(value)));
        result.or_else(|error| answer.map(|stale| T::clone(&stale)).ok_or(error))
    }

    #[inline]
    fn get<C: Call, T: Value>(&self, call: &C, hash: u64) -> Option<T> {
        match self.settings.ttl {
            None => self.table::<C, T>().get(hash, |key| call.is(key), None),
            Some(_) => self.get_unexpired(call, hash),
        }
    }

    /// Out of line, so that a cache without a `ttl` saves no registers for the clock.
    #[inline(never)]
    fn get_unexpired<C: Call, T: Value>(&self, call: &C, hash: u64) -> Option<T> {
        self.table::<C, T>().get(hash, |key| call.is(key), self.now())
    }

    fn turn<C: Call, T: Value>(&self, call: &C, hash: u64, caller: &mut Caller) -> Turn<T> {
        let (table, waited) = (self.table::<C, T>(), caller.waited.take());
        if let Some((_, Landing::Answered(answer))) = &waited {
            table.count_hit();
            return Turn::Take(answer.downcast_ref::<T>().expect("it is of this table").clone());
        }
        caller.failures += u8::from(matches!(waited, Some((_, Landing::Failed))));
        let may_wait = self.settings.coalesce && caller.failures < FAILURES_TO_WAIT_FOR;
        let turn = table.turn((hash, call.keep()), self.now(), may_wait.then_some(&caller.ticket));
        if let Some((wait, _)) = waited {
            wait.open();
        }
        match turn {
            Turn::Take(value) => Turn::Take(T::clone(&value)),
            Turn::Wait(wait) => Turn::Wait(wait),
            Turn::Run(flight) => Turn::Run(flight),
        }
    }

    fn run<C: Call, T: Value>(&self, hash: u64, flight: Arc<Flight>) -> Run<'_> {
        Run { table: self.table::<C, T>(), hash, flight }
    }

    #[inline]
    fn table<C: Call, T: Value>(&self) -> &Table<C::Kept, T> {
        let first = self.instantiations.first().and_then(Instantiation::table::<C, T>);
        first.unwrap_or_else(|| self.find_or_add::<C, T>())
    }

    #[inline(never)]
    fn find_or_add<C: Call, T: Value>(&self) -> &Table<C::Kept, T> {
        let new = || Instantiation::new::<C, T>(&self.settings);
        self.instantiations.find_or_add(Instantiation::table::<C, T>, new)
    }

    /// Removes the arguments under every instantiation. Where their types are not the same, it goes
    /// by the hash, which is the same for `1_u32` and `1_u64`, or for `&str` and `Arc<str>`.
    pub fn remove<C: Call>(&self, call: &C) -> bool {
        let (hash, key, now) = (call.hash(&self.hasher), call.keep(), self.now());
        self.tables().filter(|table| table.remove(hash, &key, now)).count() > 0
    }

    /// The types of the arguments, for the cache of one function that has been called.
    pub fn signature(&self) -> Option<&Signature> {
        self.instantiations.first()?.signature.as_ref()
    }

    /// All tables are locked before any is emptied, so that none can refill from another.
    pub fn clear(&self) {
        let mut locked: Vec<_> = self.tables().map(AnyTable::start_clearing).collect();
        let contents: Vec<_> = locked.iter_mut().map(|clear| clear()).collect();
        drop(locked);
        drop(contents);
    }

    pub fn stats(&self) -> CacheStats {
        let (mut stats, now) = (CacheStats::default(), self.now());
        self.tables().for_each(|table| table.add_to(&mut stats, now));
        stats
    }

    fn tables(&self) -> impl Iterator<Item = &dyn AnyTable> {
        self.instantiations.iter().map(|known| &*known.table)
    }

    /// The time, if anything can expire.
    #[inline]
    fn now(&self) -> Option<Time> {
        self.settings.ttl.map(|_| self.settings.clock.now())
    }

    /// When an answer of now expires. A time too far off is never.
    fn expiry(&self, now: Option<Time>) -> Option<Time> {
        now?.after(self.settings.ttl?)
    }
}

impl Instantiation {
    fn new<C: Call, T: Value>(settings: &Settings) -> Self {
        let capacity = settings.capacity.unwrap_or(usize::MAX);
        let table = Table::<C::Kept, T>::new(capacity, settings.stale.unwrap_or_default());
        Self { id: C::instantiation(), table: Box::new(table), signature: C::signature() }
    }

    #[inline]
    fn table<C: Call, T: Value>(&self) -> Option<&Table<C::Kept, T>> {
        let table: &dyn Any = &*self.table;
        if self.id == C::instantiation() { table.downcast_ref() } else { None }
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.stats().fmt(formatter)
    }
}

/// The call that runs the body. Dropping it lands the flight, however the call ends.
pub struct Run<'a> {
    table: &'a dyn AnyTable,
    hash: u64,
    flight: Arc<Flight>,
}

impl Drop for Run<'_> {
    #[inline]
    fn drop(&mut self) {
        if !self.flight.has_landed() {
            let _key = self.table.abandon(self.hash, &self.flight);
            let panicked = std::thread::panicking();
            self.flight.land(|| if panicked { Landing::Failed } else { Landing::Abandoned });
        }
    }
}
