//! The calls that wait for one run of the body. A run gets its flight when the first call waits.

use super::nesting::HoldUp;
use super::ticket::Ticket;
use crate::builtin::lock;
use std::any::Any;
use std::collections::BTreeMap;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::task::{Poll, Waker};
use std::vec::Vec;

/// How a run has ended.
#[derive(Clone)]
pub enum Landing {
    /// With an answer, whose type only the function's instantiation knows.
    Answered(Arc<dyn Any + Send + Sync>),
    /// The body returned an error, or panicked.
    Failed,
    /// The call was cancelled.
    Abandoned,
}

#[derive(Default)]
pub struct Flight {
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
}

impl State {
    fn landing_for(&self, ticket: Ticket) -> Option<Landing> {
        let is_newest = self.waiters.last_key_value().is_some_and(|(last, _)| *last == ticket);
        self.landing.clone().filter(|_| self.open || is_newest)
    }
}

impl Flight {
    /// The flight must have left its table, so that no more calls can start to wait.
    pub fn land(&self, landing: Landing) {
        let mut state = self.state();
        state.open = matches!(landing, Landing::Answered(_));
        state.landing = Some(landing);
        self.wake(state);
    }

    fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }

    /// Wakes the waiters that may go on.
    fn wake(&self, state: MutexGuard<'_, State>) {
        let count = if state.open { usize::MAX } else { 1 };
        let wakers: Vec<Waker> = state.waiters.values().rev().take(count).cloned().collect();
        drop(state);
        if !wakers.is_empty() {
            self.changed.notify_all();
        }
        wakers.into_iter().rev().for_each(Waker::wake);
    }

    pub fn wait(self: &Arc<Self>, ticket: Ticket, hold_up: HoldUp) -> Wait {
        self.state().waiters.insert(ticket, Waker::noop().clone());
        Wait { flight: Arc::clone(self), ticket, _hold_up: hold_up }
    }
}

/// A place among a flight's waiters.
pub struct Wait {
    flight: Arc<Flight>,
    ticket: Ticket,
    _hold_up: HoldUp,
}

impl Wait {
    pub fn block(&self) -> Landing {
        let mut state = self.flight.state();
        loop {
            if let Some(landing) = state.landing_for(self.ticket) {
                return landing;
            }
            state = self.flight.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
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
        let _left = state.waiters.remove(&self.ticket);
        if state.landing.is_some() && !state.open {
            self.flight.wake(state);
        } else {
            drop(state);
        }
    }
}
