//! A call as a whole key: its instantiation, receiver and arguments.

use super::key::{Key, KeyReceiver, Way};
use std::any::TypeId;
use std::hash::BuildHasher;
use std::marker::PhantomData;

/// A call as a key, still borrowing what the function does.
pub trait Call {
    type Args;
    type Kept: Eq + Send + Sync + 'static;

    fn instantiation() -> TypeId;

    fn hash(&self, hasher: &impl BuildHasher) -> u64;

    fn keep(&self) -> Self::Kept;

    fn is(&self, kept: &Self::Kept) -> bool;

    fn into_args(self) -> Self::Args;
}

/// A call of `F`, the type of the hook's `f`. Each function has its own closure type, and so has
/// each of its instantiations, even if their arguments and results have the same types.
pub struct CallOf<F, S, A, H>(S, A, PhantomData<fn(F, H)>);

#[inline]
pub const fn call_of<F, S, A, H>(receiver: S, args: A) -> CallOf<F, S, A, H> {
    CallOf(receiver, args, PhantomData)
}

impl<F, S: KeyReceiver, A: Key<H>, H> Call for CallOf<F, S, A, H> {
    type Args = A;
    type Kept = (<S::__Way as Way<S>>::Kept, A::__Kept);

    #[inline]
    fn instantiation() -> TypeId {
        typeid::of::<F>()
    }

    #[inline]
    fn hash(&self, hasher: &impl BuildHasher) -> u64 {
        hasher.hash_one((self.0, &self.1))
    }

    fn keep(&self) -> Self::Kept {
        (S::__Way::keep(&self.0), self.1.__keep())
    }

    #[inline]
    fn is(&self, (receiver, args): &Self::Kept) -> bool {
        S::__Way::is(&self.0, receiver) && self.1.__is(args)
    }

    #[inline]
    fn into_args(self) -> A {
        self.1
    }
}
