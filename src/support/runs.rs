//! Whether some layer may rerun the function, as a type. Expansions call the same methods on both
//! types, and so pay for reruns only where there are any.

use crate::support::inference::Type;

/// No layer of a stack reruns the function.
pub struct RunsOnce;

/// Some layer of a stack may rerun the function.
pub struct RunsAgain;

impl RunsOnce {
    /// Keeps a layer's readings for the one run.
    #[inline]
    pub const fn keep<T>(self, readings: T) -> Single<T> {
        Single(readings)
    }

    /// Makes the closure below a guard one that may give away what it captures.
    #[inline]
    pub const fn next<A, R, Next: FnOnce(A) -> R>(self, _: Type<A>, next: Next) -> Next {
        next
    }
}

impl RunsAgain {
    /// Keeps a layer's readings for every run.
    #[inline]
    pub const fn keep<T: Clone>(self, readings: T) -> Original<T> {
        Original(readings)
    }

    /// Leaves it to the compiler whether the closure below a guard is `Fn` or `FnMut`.
    #[inline]
    pub const fn next<A, Next>(self, _: Type<A>, next: Next) -> Next {
        next
    }
}

pub struct Single<T>(T);

impl<T> Single<T> {
    #[inline]
    pub const fn share(self) -> Self {
        self
    }

    #[inline]
    pub fn take(self) -> T {
        self.0
    }
}

pub struct Original<T>(T);

impl<T: Clone> Original<T> {
    #[inline]
    pub const fn share(&self) -> &Self {
        self
    }

    #[inline]
    pub fn take(&self) -> T {
        self.0.clone()
    }
}
