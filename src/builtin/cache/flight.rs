//! A running call, the calls that wait for it, and the check that such a wait can end.

use crate::builtin::lock;
use std::any::Any;
use std::boxed::Box;
use std::cell::RefCell;
use std::collections::{BTreeMap, HashSet};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::task::{Poll, Waker};
use std::vec::Vec;

std::thread_local! {
    /// The innermost flight whose body this thread is running or polling.
    static CURRENT: RefCell<Option<Arc<Flight>>> = const { RefCell::new(None) };
}

// The local is gone if a thread's other locals call the function as they are dropped.
#[inline]
fn current() -> Option<Arc<Flight>> {
    CURRENT.try_with(|current| current.borrow().clone()).ok().flatten()
}

/// Makes a flight the current one until it is dropped.
pub struct Entered(Option<Arc<Flight>>);

impl Drop for Entered {
    #[inline]
    fn drop(&mut self) {
        _ = CURRENT.try_with(|current| current.replace(self.0.take()));
    }
}

#[derive(Clone)]
pub enum Landing {
    /// With an answer, whose type only the function's instantiation knows.
    Answered(Arc<dyn Any + Send + Sync>),
    /// The body returned an error, or panicked.
    Failed,
    /// The call was cancelled.
    Abandoned,
}

/// A waiting call's place in the order of arrival.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ticket(u64);

impl Ticket {
    pub fn next() -> Self {
        static ISSUED: AtomicU64 = AtomicU64::new(0);
        Self(ISSUED.fetch_add(1, Relaxed))
    }
}

pub struct Flight {
    started_by: Option<Arc<Self>>,
    has_landed: AtomicBool,
    /// Most flights have no waiter, and so never make this.
    waiting: OnceLock<Box<Waiting>>,
}

#[derive(Default)]
struct Waiting {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    landing: Option<Landing>,
    /// Until this is set, only the newest waiter goes on. It has the most left of any timeout, and
    /// so should be the one to take over.
    open: bool,
    waiters: BTreeMap<Ticket, Waker>,
    /// The flights whose bodies the waiters are part of.
    held_up: BTreeMap<Ticket, Arc<Flight>>,
}

impl State {
    fn landing_for(&self, ticket: Ticket) -> Option<Landing> {
        let is_newest = self.waiters.last_key_value().is_some_and(|(last, _)| *last == ticket);
        self.landing.clone().filter(|_| self.open || is_newest)
    }
}

impl Flight {
    #[inline]
    pub fn new() -> Arc<Self> {
        Arc::new(Self { started_by: current(), has_landed: false.into(), waiting: OnceLock::new() })
    }

    #[inline]
    pub fn enter(self: &Arc<Self>) -> Entered {
        Entered(CURRENT.try_with(|current| current.replace(Some(Arc::clone(self)))).ok().flatten())
    }

    #[inline]
    pub fn has_landed(&self) -> bool {
        self.has_landed.load(Relaxed)
    }

    /// The flight must have left its table, so that no more calls can start to wait.
    #[inline]
    pub fn land(&self, landing: impl FnOnce() -> Landing) {
        self.has_landed.store(true, Relaxed);
        if self.waiting.get().is_some() {
            self.tell_waiters(landing());
        }
    }

    fn tell_waiters(&self, landing: Landing) {
        let mut state = self.state();
        state.open = matches!(landing, Landing::Answered(_));
        state.landing = Some(landing);
        self.wake(state);
    }

    fn waiting(&self) -> &Waiting {
        self.waiting.get_or_init(Box::default)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.waiting().state)
    }

    /// Wakes the waiters that may go on.
    fn wake(&self, state: MutexGuard<'_, State>) {
        let count = if state.open { usize::MAX } else { 1 };
        let wakers: Vec<Waker> = state.waiters.values().rev().take(count).cloned().collect();
        drop(state);
        if !wakers.is_empty() {
            self.waiting().changed.notify_all();
        }
        wakers.into_iter().rev().for_each(Waker::wake);
    }

    /// Starts to wait, unless this flight is itself waiting for the caller.
    pub fn wait(self: &Arc<Self>, ticket: Ticket) -> Option<Wait> {
        // Two waits that close a circle between them must not both pass the check.
        static CHECKING: Mutex<()> = Mutex::new(());
        let caller = current();
        let _checking = caller.as_ref().map(|_| lock(&CHECKING));
        if caller.as_ref().is_some_and(|caller| self.is_held_up_by(caller)) {
            return None;
        }
        let mut state = self.state();
        state.waiters.insert(ticket, Waker::noop().clone());
        state.held_up.extend(caller.map(|caller| (ticket, caller)));
        Some(Wait { flight: Arc::clone(self), ticket })
    }

    /// A flight holds up the one that started it and those that wait for it. Searching from the
    /// caller's end keeps this quick when many calls wait for one.
    fn is_held_up_by(self: &Arc<Self>, caller: &Arc<Self>) -> bool {
        let (mut seen, mut unvisited) = (HashSet::new(), std::vec![Arc::clone(caller)]);
        while let Some(flight) = unvisited.pop() {
            if Arc::ptr_eq(&flight, self) {
                return true;
            }
            if seen.insert(Arc::as_ptr(&flight)) {
                unvisited.extend(flight.started_by.clone());
                unvisited.extend(flight.state().held_up.values().cloned());
            }
        }
        false
    }
}

/// A place among a flight's waiters.
pub struct Wait {
    flight: Arc<Flight>,
    ticket: Ticket,
}

impl Wait {
    pub fn block(&self) -> Landing {
        let mut state = self.flight.state();
        loop {
            if let Some(landing) = state.landing_for(self.ticket) {
                return landing;
            }
            state =
                self.flight.waiting().changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
    }

    pub fn poll(&self, waker: &Waker) -> Poll<Landing> {
        let waker = waker.clone();
        let mut state = self.flight.state();
        let landing = state.landing_for(self.ticket);
        // Dropping a waker may drop a task, so that waits for the end of the lock.
        let _replaced = state.waiters.insert(self.ticket, waker);
        drop(state);
        landing.map_or(Poll::Pending, Poll::Ready)
    }

    /// Lets the other waiters go on, now that this one has had its turn.
    pub fn open(self) {
        let mut state = self.flight.state();
        if !std::mem::replace(&mut state.open, true) {
            self.flight.wake(state);
        }
    }
}

impl Drop for Wait {
    fn drop(&mut self) {
        let mut state = self.flight.state();
        let _left = (state.waiters.remove(&self.ticket), state.held_up.remove(&self.ticket));
        if state.landing.is_some() && !state.open {
            self.flight.wake(state);
        } else {
            drop(state);
        }
    }
}
