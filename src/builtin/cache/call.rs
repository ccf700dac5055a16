//! A call as a whole key: its instantiation, receiver and arguments.

use super::family::Family;
use super::hashed::hash_of;
use super::key::{Key, KeyReceiver};
use super::way::Way;
use foldhash::fast::RandomState;
use std::any::{TypeId, type_name};
use std::marker::PhantomData;
use std::vec::Vec;

/// A call as a key, still borrowing what the function does.
pub trait Call {
    type Args;
    type Kept: Eq + Send + Sync + 'static;

    fn instantiation() -> TypeId;

    /// The types of the arguments, unless the function may have other instantiations.
    fn signature() -> Option<Signature>;

    fn hash(&self, seed: &RandomState) -> u64;

    fn keep(&self) -> Self::Kept;

    fn is(&self, kept: &Self::Kept) -> bool;

    fn into_args(self) -> Self::Args;
}

/// A call of `F`, the type of the hook's `f`. Each function has its own closure type, and so has
/// each of its instantiations, even if their arguments and results have the same types.
pub struct CallOf<F, S, A, H, N>(pub S, pub A, pub PhantomData<fn(F, H, N)>);

impl<F, S: KeyReceiver, A: Key<H, N>, H, N> Call for CallOf<F, S, A, H, N> {
    type Args = A;
    type Kept = (<S::__Way as Way<S>>::Kept, A::__Kept);

    #[inline]
    fn instantiation() -> TypeId {
        typeid::of::<F>()
    }

    fn signature() -> Option<Signature> {
        // `<Type as Trait>::method` has brackets too, but no name before them.
        let is_generic = type_name::<F>().trim_start_matches('<').contains('<');
        (!is_generic).then(Signature::of::<A, H, N>)
    }

    #[inline]
    fn hash(&self, seed: &RandomState) -> u64 {
        hash_of(seed, (self.0, &self.1))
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

/// The types of a tuple of arguments, as they are kept.
pub struct Signature {
    pub name: &'static str,
    pub families: Vec<Option<Family>>,
}

impl Signature {
    pub fn of<A: Key<H, N>, H, N>() -> Self {
        Self { name: type_name::<A::__Kept>(), families: A::__families() }
    }
}
