//! Which runs a thread is inside, which shows a recursion, and a wait that could never end.

use super::running::Serial;
use super::ticket::Ticket;
use crate::builtin::lock;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;
use std::vec::Vec;

/// One run of a body, among those of all caches.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RunId {
    /// The address of its table.
    pub table: usize,
    pub serial: Serial,
}

/// The bodies that a thread is running or polling, the outermost first.
struct Stack {
    runs: Vec<RunId>,
    /// The outermost run of each table, so that a deep recursion is no longer to search.
    outermost: Vec<RunId>,
}

impl Stack {
    #[inline]
    fn has(&self, table: usize) -> bool {
        self.outermost.iter().any(|run| run.table == table)
    }
}

std::thread_local! {
    static STACK: RefCell<Stack> =
        const { RefCell::new(Stack { runs: Vec::new(), outermost: Vec::new() }) };
}

/// The local is gone if a thread's other locals call the function as they are dropped.
#[inline]
fn with_stack<T: Default>(work: impl FnOnce(&mut Stack) -> T) -> T {
    STACK.try_with(|stack| work(&mut stack.borrow_mut())).unwrap_or_default()
}

/// Whether this thread is inside a run of the table.
#[inline(never)]
pub fn is_inside(table: usize) -> bool {
    with_stack(|stack| stack.has(table))
}

/// Keeps a run on the thread's stack until it is dropped.
pub struct Entered(());

impl Entered {
    #[inline]
    pub fn new(run: RunId) -> Self {
        with_stack(|stack| {
            if !stack.has(run.table) {
                stack.outermost.push(run);
            }
            stack.runs.push(run);
        });
        Self(())
    }
}

impl Drop for Entered {
    #[inline]
    fn drop(&mut self) {
        with_stack(|stack| {
            if stack.runs.pop().as_ref() == stack.outermost.last() {
                stack.outermost.pop();
            }
        });
    }
}

/// For each call that waits, by the run that it waits for, the runs that it is inside.
static HELD_UP: Mutex<BTreeMap<(RunId, Ticket), Vec<RunId>>> = Mutex::new(BTreeMap::new());

/// Notes, until it is dropped, that a wait holds up the runs which the waiter is inside.
pub struct HoldUp(Option<(RunId, Ticket)>);

impl HoldUp {
    /// `None` if the `awaited` run is itself waiting for this thread's, so that neither could end.
    pub fn new(awaited: RunId, ticket: Ticket) -> Option<Self> {
        let inside = with_stack(|stack| stack.runs.clone());
        if inside.is_empty() {
            return Some(Self(None));
        }
        // Searching from the waiter's end keeps this quick when many calls wait for one.
        let mut held_up = lock(&HELD_UP);
        let (mut seen, mut unvisited) = (BTreeSet::new(), inside.clone());
        while let Some(run) = unvisited.pop() {
            if run == awaited {
                return None;
            }
            if seen.insert(run) {
                let waiters = held_up.range((run, Ticket::FIRST)..=(run, Ticket::LAST));
                unvisited.extend(waiters.flat_map(|(_, runs)| runs));
            }
        }
        held_up.insert((awaited, ticket), inside);
        Some(Self(Some((awaited, ticket))))
    }
}

impl Drop for HoldUp {
    fn drop(&mut self) {
        if let Some(wait) = &self.0 {
            lock(&HELD_UP).remove(wait);
        }
    }
}
