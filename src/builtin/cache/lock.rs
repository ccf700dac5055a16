//! Takes a table's lock, which many threads may want for a moment each.

use std::sync::{Mutex, MutexGuard, TryLockError};

/// Ignores poison, as `builtin::lock` does.
#[inline]
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    try_lock(mutex).unwrap_or_else(|| lock_when_busy(mutex))
}

#[inline]
fn try_lock<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    match mutex.try_lock() {
        Ok(guard) => Some(guard),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}

/// Threads that pause before they try again hand the lock's memory to and fro less often, which
/// makes a hit on two threads four times as quick. They spin: on a busy machine, a thread that
/// yields loses its core for milliseconds.
#[cold]
fn lock_when_busy<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    let try_after = |spins: u8| {
        (0..spins).for_each(|_| std::hint::spin_loop());
        try_lock(mutex)
    };
    [16, 32, 64].into_iter().find_map(try_after).unwrap_or_else(|| crate::builtin::lock(mutex))
}
