use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, PoisonError};

const NOBODY: usize = 0;

pub struct Once<T> {
    cell: OnceLock<T>,
    /// Relaxed is enough: a thread only looks for the number that it wrote itself.
    building_thread: AtomicUsize,
}

impl<T> Once<T> {
    pub const fn new() -> Self {
        Self { cell: OnceLock::new(), building_thread: AtomicUsize::new(NOBODY) }
    }

    #[inline]
    pub fn get(&self) -> Option<&T> {
        self.cell.get()
    }

    pub fn fill(&self, build: impl FnOnce() -> T) -> Option<&T> {
        if self.building_thread.load(Relaxed) == this_thread() {
            return None;
        }
        Some(self.cell.get_or_init(|| {
            self.building_thread.store(this_thread(), Relaxed);
            let _building = Building(&self.building_thread);
            build()
        }))
    }
}

struct Building<'a>(&'a AtomicUsize);

impl Drop for Building<'_> {
    fn drop(&mut self) {
        self.0.store(NOBODY, Relaxed);
    }
}

/// A number that no other live thread has. Unlike a `ThreadId`, it fits in an atomic.
fn this_thread() -> usize {
    std::thread_local!(static PLACE: u8 = const { 0 });
    PLACE.with(|place| core::ptr::from_ref(place).addr())
}

pub struct Lock<T>(Mutex<T>);

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    pub fn replace(&self, value: T) -> T {
        core::mem::replace(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner), value)
    }
}
