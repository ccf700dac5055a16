//! Lets a hook rerun an async body that holds `&mut self`, or anything else that is not `Copy`.
//!
//! A hook's `f` cannot return futures that borrow from `f`, and an `AsyncFnMut` bound in its place
//! makes futures unspawnable. So the body is an async closure that each run borrows from a
//! `Lender`. Where no hook reruns, `Only` has the same methods and simply moves it.
//!
//! The expansion cannot know which of the two it has, so it gives `start` both ways to call the
//! body. The calls are written there because in generic code they too would be unspawnable.

use crate::support::inference::{Output, Type};
use crate::support::once::Lock;
use crate::support::runs::{RunsAgain, RunsOnce};
use core::future::Ready;

impl RunsOnce {
    #[inline]
    pub fn hold<A, R, B>(self, _: Type<A>, _: Output<R>, body: B) -> Only<B>
    where
        B: AsyncFnOnce(A) -> R,
    {
        Only(body)
    }
}

impl RunsAgain {
    #[inline]
    pub fn hold<A, R, B>(self, _: Type<A>, _: Output<R>, body: B) -> Lender<B>
    where
        B: AsyncFnMut(A) -> R,
    {
        Lender(Lock::new(Some(body)))
    }
}

/// Takes the body's place in the way to call it that is not used.
type StandIn<A> = fn(A) -> Ready<()>;

pub struct Only<B>(B);

impl<B> Only<B> {
    #[inline]
    pub const fn share(self) -> Self {
        self
    }

    #[inline]
    pub fn start<'a, A: 'a, Run, Unused>(
        self,
        args: A,
        moved: impl FnOnce(B, A) -> Run,
        _lent: impl FnOnce(&'a Lender<StandIn<A>>, A) -> Unused,
    ) -> Run {
        moved(self.0, args)
    }
}

pub struct Lender<B>(Lock<Option<B>>);

impl<B> Lender<B> {
    pub const fn share(&self) -> &Self {
        self
    }

    pub fn start<'a, A, Run>(
        &'a self,
        args: A,
        _moved: impl FnOnce(StandIn<A>, A) -> Ready<()>,
        lent: impl FnOnce(&'a Self, A) -> Run,
    ) -> Run {
        lent(self, args)
    }

    pub fn loan(&self) -> Loan<'_, B> {
        Loan { body: self.0.replace(None), lender: self }
    }
}

/// Gives the body back when the run ends, panics or is cancelled.
pub struct Loan<'a, B> {
    body: Option<B>,
    lender: &'a Lender<B>,
}

impl<B> Loan<'_, B> {
    pub const fn body(&mut self) -> &mut B {
        self.body.as_mut().expect(
            "a hook ran its function twice at the same time, but only one run can have the \
             function's receiver and `#[skip]` parameters: finish or drop the first run first",
        )
    }
}

impl<B> Drop for Loan<'_, B> {
    fn drop(&mut self) {
        if let Some(body) = self.body.take() {
            self.lender.0.replace(Some(body));
        }
    }
}
