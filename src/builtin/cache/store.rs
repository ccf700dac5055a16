//! The cache behind `memoize`: a table for each instantiation, and a call's way through it.

use super::expiry::Moment;
use super::flight::{Landing, Wait};
use super::key::{Call, Prefix, Signature};
use super::nesting::{Entered, RunId};
use super::running::Serial;
use super::table::{AnyTable, CacheStats, Ended, IfRunning, Next, Table};
use super::ticket::Ticket;
use crate::builtin::clock::{Clock, Time};
use crate::builtin::growing_list::GrowingList;
use foldhash::fast::RandomState;
use std::any::{Any, TypeId};
use std::boxed::Box;
use std::cell::LazyCell;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::{Arc, OnceLock};
use std::time::Duration;
use std::vec::Vec;
use std::{fmt, ptr};

/// After waiting for this many calls that failed, a call runs the body beside the others.
const FAILURES_TO_WAIT_FOR: u8 = 2;

/// No run has this serial.
const ENDED: Serial = 0;

/// A result that can be kept.
pub trait Value: Clone + Send + Sync + 'static {}

impl<T: Clone + Send + Sync + 'static> Value for T {}

pub struct Settings {
    pub capacity: Option<usize>,
    pub ttl: Option<Duration>,
    pub stale: Option<Duration>,
    pub stale_while_running: bool,
    pub clock: Clock,
    pub coalesce: bool,
}

pub struct Store {
    pub settings: Settings,
    /// There is seldom more than one.
    instantiations: GrowingList<Instantiation>,
    hasher: RandomState,
    first_time: OnceLock<Time>,
}

/// How a sync call goes on.
pub enum Start<'a, T> {
    Hit(T),
    /// The hook runs the body, and then calls `finish`.
    Miss(Entered, Run<'a>),
}

struct Instantiation {
    id: TypeId,
    table: Arc<dyn AnyTable>,
    /// The same table. Rust 1.85 cannot make a `dyn Any` of a `dyn AnyTable`.
    typed: Arc<dyn Any + Send + Sync>,
    signature: Option<Signature>,
}

/// What a call remembers from one wait to the next.
struct Caller {
    ticket: LazyCell<Ticket>,
    failures: u8,
    /// In a box, since most calls never wait.
    waited: Option<Box<(Wait, Landing)>>,
}

impl Caller {
    const fn new() -> Self {
        Self { ticket: LazyCell::new(Ticket::next), failures: 0, waited: None }
    }
}

impl Store {
    pub fn new(settings: Settings) -> Self {
        let (instantiations, hasher) = (GrowingList::default(), RandomState::default());
        Self { settings, instantiations, hasher, first_time: OnceLock::new() }
    }

    /// Starts a sync call. The hook runs the body itself, so that a memoized recursion has none of
    /// our frames on the stack.
    #[inline]
    pub fn start<C: Call, T: Value>(&self, call: &C) -> Start<'_, T> {
        let hash = call.hash(&self.hasher);
        self.get(call, hash).map_or_else(|| self.start_after_miss(call, hash), Start::Hit)
    }

    #[inline(never)]
    fn start_after_miss<C: Call, T: Value>(&self, call: &C, hash: u64) -> Start<'_, T> {
        let mut caller = Caller::new();
        loop {
            match self.next(call, hash, &mut caller) {
                Next::Take(value) => return Start::Hit(value),
                Next::Run(run) => return Start::Miss(run.enter(), run),
                Next::Wait(wait) => {
                    let landing = wait.block();
                    caller.waited = Some(Box::new((wait, landing)));
                }
            }
        }
    }

    /// A whole async call. `sort` makes the body's result an `Ok` to keep or an `Err`.
    ///
    /// The future holds no typed table: the compiler could not prove it `Send` for all lifetimes.
    pub async fn answer<A, C: Call<Args = A>, F: Future, T: Value, E>(
        &self,
        // It may own the function's `self`, and so comes first, to drop after the arguments.
        body: impl FnOnce(A) -> F,
        call: C,
        sort: impl FnOnce(F::Output) -> Result<T, E>,
        lifetime: impl FnOnce(&T) -> Duration,
    ) -> Result<T, E> {
        let hash = call.hash(&self.hasher);
        if let Some(value) = self.get(&call, hash) {
            return Ok(value);
        }
        // Declared before the body's future, so that a cancelled body is gone when the next starts.
        let mut run = {
            let mut caller = Caller::new();
            loop {
                let wait = match self.next(&call, hash, &mut caller) {
                    Next::Take(value) => return Ok(value),
                    Next::Run(run) => break run,
                    Next::Wait(wait) => wait,
                };
                let landing = poll_fn(|cx| wait.poll(cx.waker())).await;
                caller.waited = Some(Box::new((wait, landing)));
            }
        };
        let result = {
            let mut body = pin!(body(call.into_args()));
            poll_fn(|cx| {
                let _entered = run.enter();
                body.as_mut().poll(cx)
            })
            .await
        };
        self.finish::<C, T, E>(&mut run, sort(result), lifetime)
    }

    /// Keeps an `Ok` for its `lifetime`. An `Err` gives way to a stale answer, if there is one.
    #[inline(never)]
    pub fn finish<C: Call, T: Value, E>(
        &self,
        run: &mut Run<'_>,
        result: Result<T, E>,
        lifetime: impl FnOnce(&T) -> Duration,
    ) -> Result<T, E> {
        let (table, now) = (self.table::<C, T>(), self.now());
        match result {
            Ok(value) => {
                let ttl = self.settings.ttl;
                let expires = ttl.map_or(Moment::NEVER, |ttl| now.after(lifetime(&value).min(ttl)));
                let answer = Arc::new(value.clone());
                let ended = table.keep((run.hash, run.serial), &answer, now, expires);
                // If the key has been removed, those who waited had asked before, and may have it.
                run.land(ended, || Landing::Answered(answer));
                Ok(value)
            }
            Err(error) => {
                let now = self.settings.stale.map(|_| now);
                let (stale, ended) = table.fall_back((run.hash, run.serial), now);
                run.land(ended, || stale.clone().map_or(Landing::Failed, |v| Landing::Answered(v)));
                stale.map(|stale| T::clone(&stale)).ok_or(error)
            }
        }
    }

    #[inline]
    fn get<C: Call, T: Value>(&self, call: &C, hash: u64) -> Option<T> {
        match self.settings.ttl {
            None => self.table::<C, T>().get(hash, |key| call.is(key), Moment::EARLIEST),
            Some(_) => self.get_unexpired(call, hash),
        }
    }

    /// Out of line, so that a cache without a `ttl` saves no registers for the clock.
    #[inline(never)]
    fn get_unexpired<C: Call, T: Value>(&self, call: &C, hash: u64) -> Option<T> {
        self.table::<C, T>().get(hash, |key| call.is(key), self.now())
    }

    #[inline]
    fn next<C: Call, T: Value>(
        &self,
        call: &C,
        hash: u64,
        caller: &mut Caller,
    ) -> Next<T, Run<'_>> {
        let (table, waited) = (self.table::<C, T>(), caller.waited.take());
        if let Some((_, Landing::Answered(answer))) = waited.as_deref() {
            table.count_hit();
            return Next::Take(answer.downcast_ref::<T>().expect("it is of this table").clone());
        }
        caller.failures += u8::from(matches!(waited.as_deref(), Some((_, Landing::Failed))));
        let if_running = if !self.settings.coalesce || caller.failures >= FAILURES_TO_WAIT_FOR {
            IfRunning::RunBeside
        } else if self.settings.stale_while_running {
            IfRunning::TakeStaleOrWait(&caller.ticket)
        } else {
            IfRunning::Wait(&caller.ticket)
        };
        let next = table.next(hash, call.store(), self.now(), if_running);
        if let Some(waited) = waited {
            waited.0.open();
        }
        match next {
            Next::Take(value) => Next::Take(T::clone(&value)),
            Next::Wait(wait) => Next::Wait(wait),
            Next::Run(serial) => Next::Run(Run { table, hash, serial }),
        }
    }

    #[inline]
    fn table<C: Call, T: Value>(&self) -> &Table<C::Stored, T> {
        let first = self.instantiations.first().and_then(Instantiation::table::<C, T>);
        first.unwrap_or_else(|| self.find_or_add::<C, T>())
    }

    #[inline(never)]
    fn find_or_add<C: Call, T: Value>(&self) -> &Table<C::Stored, T> {
        let new = || Instantiation::new::<C, T>(&self.settings);
        self.instantiations.find_or_add(Instantiation::table::<C, T>, new)
    }

    /// Removes the arguments under every instantiation. Where their types are not the same, it goes
    /// by the hash, which is the same for `1_u32` and `1_u64`, or for `&str` and `Arc<str>`.
    pub fn remove<C: Call>(&self, call: &C) -> bool {
        let (hash, key, now) = (call.hash(&self.hasher), call.store(), self.now());
        self.tables().filter(|table| table.remove(hash, &key, now)).count() > 0
    }

    pub fn remove_starting_with<C: Call>(&self, call: &C) -> usize {
        let (first, now) = (call.store(), self.now());
        let prefix = Prefix::new(|index| C::part(&first, index), &self.hasher);
        self.tables().map(|table| table.remove_starting_with(&prefix, now)).sum()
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

    /// The clock is read only if anything can expire.
    #[inline]
    fn now(&self) -> Moment {
        self.settings.ttl.map_or(Moment::EARLIEST, |_| self.read_clock())
    }

    #[inline(never)]
    fn read_clock(&self) -> Moment {
        let time = self.settings.clock.now();
        Moment::of(time, *self.first_time.get_or_init(|| time))
    }
}

impl Instantiation {
    fn new<C: Call, T: Value>(settings: &Settings) -> Self {
        let capacity = settings.capacity.unwrap_or(usize::MAX);
        let stale = settings.stale.unwrap_or_default();
        let table = Arc::new(Table::<C::Stored, T>::new(capacity, stale, C::part));
        Self { id: C::instantiation(), typed: table.clone(), table, signature: C::signature() }
    }

    #[inline]
    fn table<C: Call, T: Value>(&self) -> Option<&Table<C::Stored, T>> {
        if self.id == C::instantiation() { self.typed.downcast_ref() } else { None }
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.stats().fmt(formatter)
    }
}

/// The call that runs the body. Dropping it tells those who wait, however the call ends.
pub struct Run<'a> {
    table: &'a dyn AnyTable,
    hash: u64,
    /// It is `ENDED` once the table knows. A flag would add to each frame of a recursion.
    serial: Serial,
}

impl Run<'_> {
    #[inline]
    fn enter(&self) -> Entered {
        Entered::new(RunId { table: ptr::from_ref(self.table).addr(), serial: self.serial })
    }

    #[inline]
    fn land(&mut self, ended: Ended<impl Sized>, landing: impl FnOnce() -> Landing) {
        self.serial = ENDED;
        if let Some(flight) = &ended.flight {
            flight.land(landing());
        }
        drop(ended);
    }

    #[cold]
    fn abandon(&mut self) {
        let landing = if std::thread::panicking() { Landing::Failed } else { Landing::Abandoned };
        self.land(self.table.abandon(self.hash, self.serial), || landing);
    }
}

impl Drop for Run<'_> {
    #[inline]
    fn drop(&mut self) {
        if self.serial != ENDED {
            self.abandon();
        }
    }
}
