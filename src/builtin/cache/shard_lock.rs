//! A shard's lock. Letting go of it is a plain store, where that of a lock with a queue is a second
//! atomic operation, and a tenth of a hit.

use spin::mutex::{SpinMutex, SpinMutexGuard};
use std::thread;
use std::time::Duration;

/// How often a thread gives way before it takes the holder to be busy for long, as in a sweep.
const YIELDS: u32 = 32;
const NAP: Duration = Duration::from_micros(100);

pub struct ShardLock<T>(SpinMutex<T>);

pub type Guard<'a, T> = SpinMutexGuard<'a, T>;

impl<T> ShardLock<T> {
    pub const fn new(value: T) -> Self {
        Self(SpinMutex::new(value))
    }

    #[inline]
    pub fn try_lock(&self) -> Option<Guard<'_, T>> {
        self.0.try_lock()
    }

    #[inline]
    pub fn lock(&self) -> Guard<'_, T> {
        self.try_lock().unwrap_or_else(|| self.wait())
    }

    /// Never spins, so a holder that is not running gets the processor.
    #[cold]
    fn wait(&self) -> Guard<'_, T> {
        let mut yields = 0..YIELDS;
        loop {
            match yields.next() {
                Some(_) => thread::yield_now(),
                None => thread::sleep(NAP),
            }
            if let Some(guard) = self.try_lock() {
                return guard;
            }
        }
    }
}
