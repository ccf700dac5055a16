//! Steers type inference in expansions.
//!
//! A body must know its return type early for coercions and `?` to work, but `impl Trait` and `!`
//! forbid spelling that type a second time. So types travel in values of no size.

use core::marker::PhantomData;

/// Stands for the return type `R`, which a `return` that never runs can fix.
pub struct Output<R>(PhantomData<fn(R) -> R>);

impl<R> Output<R> {
    pub const NEW: Self = Self(PhantomData);

    #[must_use]
    pub fn value(self) -> R {
        never()
    }

    /// Equates two return types.
    #[inline]
    pub const fn is(self, _: Self) {}

    /// Calls a closure, which so learns its type.
    #[inline]
    pub fn run<A>(self, args: A, closure: impl FnOnce(A) -> R) -> R {
        closure(args)
    }

    /// Checks the result of a layer's `call`.
    #[inline]
    pub const fn call(self, result: R) -> R {
        result
    }

    /// Checks the result of a layer's `call_async`.
    #[inline]
    pub const fn call_async<F: Future<Output = R>>(self, future: F) -> F {
        future
    }

    /// Makes an async closure one whose future owns what it captures.
    #[inline]
    pub const fn once<Body: AsyncFnOnce() -> R>(self, body: Body) -> Body {
        body
    }

    /// Stands for what this future gives.
    #[inline]
    #[must_use]
    pub const fn awaited(self) -> Output<R::Output>
    where
        R: Future,
    {
        Output::NEW
    }
}

/// Calls a closure, which so learns the type of its parameter.
#[inline]
pub fn run<A, R>(args: A, closure: impl FnOnce(A) -> R) -> R {
    closure(args)
}

/// Ends code that is there only for the type checker.
pub fn never() -> ! {
    unreachable!("only called under `if false`")
}

impl<R> Copy for Output<R> {}

impl<R> Clone for Output<R> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Stands for the type of a value, or for one that borrows for a shorter time.
pub struct Type<T>(PhantomData<fn() -> T>);

impl<T> Type<T> {
    pub const NEW: Self = Self(PhantomData);

    #[inline]
    #[must_use]
    pub fn of(_: T) -> Self {
        Self::NEW
    }

    #[inline]
    pub const fn same(self, value: T) -> T {
        value
    }
}

impl<T> Copy for Type<T> {}

impl<T> Clone for Type<T> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Is never `Copy`, so a closure or an `async` block that is not `move` still takes it by value.
#[derive(Clone)]
pub struct Moved<T>(pub T);

impl<T> Moved<T> {
    #[inline]
    pub fn take(self) -> T {
        self.0
    }
}

/// Puts a returned closure in `stash`. Coercing the result to `*const dyn Fn(..)` is what tells
/// the closure its parameter types, so `stash` must not mention `F` directly.
#[inline]
pub fn stash<F>(closure: F, stash: impl Stash<F>) -> *const F {
    stash.put(closure);
    core::ptr::null()
}

pub trait Stash<F> {
    fn put(self, closure: F);
}

impl<F> Stash<F> for &mut Option<F> {
    #[inline]
    fn put(self, closure: F) {
        *self = Some(closure);
    }
}
