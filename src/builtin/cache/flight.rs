//! A running call that others may wait for, and the check that such a wait can end.
//!
//! A flight cannot land before the flights that it started, nor before those that it waits for. A
//! call whose wait would close a circle of those runs the body itself instead.

use event_listener::{Event, EventListener};
use parking_lot::Mutex;
use std::any::Any;
use std::cell::RefCell;
use std::sync::{Arc, OnceLock};
use std::vec::Vec;

/// A result, whose type only the function's instantiation knows.
pub type Erased = Arc<dyn Any + Send + Sync>;

std::thread_local! {
    /// The innermost flight whose body this thread is running or polling.
    static CURRENT: RefCell<Option<Arc<Flight>>> = const { RefCell::new(None) };
}

/// Which flight's body waits for which flight, across all caches.
static WAITS: Mutex<Vec<Edge>> = Mutex::new(Vec::new());

struct Edge {
    from: Arc<Flight>,
    to: Arc<Flight>,
}

fn current() -> Option<Arc<Flight>> {
    // The local is gone if a thread's other locals call the function as they are dropped.
    CURRENT.try_with(|current| current.borrow().clone()).ok().flatten()
}

pub struct Flight {
    started_by: Option<Arc<Self>>,
    /// `None` if the call left nothing to share.
    outcome: OnceLock<Option<Erased>>,
    landed: Event,
}

impl Flight {
    pub fn new() -> Arc<Self> {
        Arc::new(Self { started_by: current(), outcome: OnceLock::new(), landed: Event::new() })
    }

    /// Runs or polls the flight's body.
    pub fn enter<T>(self: &Arc<Self>, body: impl FnOnce() -> T) -> T {
        struct Leave(Option<Arc<Flight>>);

        impl Drop for Leave {
            fn drop(&mut self) {
                _ = CURRENT.try_with(|current| current.replace(self.0.take()));
            }
        }

        let outer = CURRENT.try_with(|current| current.replace(Some(Arc::clone(self))));
        let _leave = Leave(outer.ok().flatten());
        body()
    }

    pub fn land(&self, outcome: Option<Erased>) {
        self.outcome.get_or_init(|| outcome);
        self.landed.notify(usize::MAX);
    }

    /// Starts to wait, unless the flight itself is waiting for the caller.
    pub fn wait(self: Arc<Self>) -> Option<Wait> {
        let Some(from) = current() else {
            return Some(Wait { flight: self, from: None });
        };
        let mut waits = WAITS.lock();
        if self.depends_on(&from, &waits) {
            return None;
        }
        waits.push(Edge { from: Arc::clone(&from), to: Arc::clone(&self) });
        Some(Wait { flight: self, from: Some(from) })
    }

    fn depends_on(self: &Arc<Self>, waiter: &Self, waits: &[Edge]) -> bool {
        let mut reached = std::vec![self];
        let mut checked = 0;
        while let Some(&flight) = reached.get(checked) {
            if flight.encloses(waiter) {
                return true;
            }
            for Edge { from, to } in waits {
                if flight.encloses(from) && !reached.iter().any(|seen| Arc::ptr_eq(seen, to)) {
                    reached.push(to);
                }
            }
            checked += 1;
        }
        false
    }

    /// Whether `other` is this flight, or was started inside it.
    fn encloses(&self, other: &Self) -> bool {
        std::iter::successors(Some(other), |flight| flight.started_by.as_deref())
            .any(|flight| std::ptr::eq(flight, self))
    }
}

/// A wait for a flight. It counts in the check for circles until it is dropped.
pub struct Wait {
    flight: Arc<Flight>,
    from: Option<Arc<Flight>>,
}

impl Wait {
    /// What to block on or to await, unless the flight has landed.
    pub fn listener(&self) -> Option<EventListener> {
        // Listening first means that a landing in between is not missed.
        let listener = self.flight.landed.listen();
        self.flight.outcome.get().is_none().then_some(listener)
    }

    /// What the landed flight left to share.
    pub fn outcome(&self) -> Option<&Erased> {
        self.flight.outcome.get()?.as_ref()
    }
}

impl Drop for Wait {
    fn drop(&mut self) {
        let Some(from) = &self.from else { return };
        let mut waits = WAITS.lock();
        let is_ours =
            |edge: &Edge| Arc::ptr_eq(&edge.from, from) && Arc::ptr_eq(&edge.to, &self.flight);
        if let Some(position) = waits.iter().position(is_ours) {
            waits.swap_remove(position);
        }
    }
}
