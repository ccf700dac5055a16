//! A call as a whole key: its instantiation, receiver and arguments.

use super::family::Family;
use super::hashing::hash_of;
use super::way::Way;
use super::{Key, KeyReceiver, Part};
use foldhash::fast::RandomState;
use std::any::{TypeId, type_name};
use std::marker::PhantomData;
use std::vec::Vec;

/// A call as a key, still borrowing what the function does.
pub trait Call {
    type Args;
    type Stored: Eq + Send + Sync + 'static;

    fn instantiation() -> TypeId;

    /// The types of the arguments, unless the function may have other instantiations.
    fn signature() -> Option<Signature>;

    fn hash(&self, seed: &RandomState) -> u64;

    fn store(&self) -> Self::Stored;

    fn is(&self, stored: &Self::Stored) -> bool;

    /// The receiver, and then each argument.
    fn part(stored: &Self::Stored, index: usize) -> Option<Part<'_>>;

    fn into_args(self) -> Self::Args;
}

/// A call of `F`, the type of the hook's `f`. Each function has its own closure type, and so has
/// each of its instantiations, even if their arguments and results have the same types.
pub struct CallOf<F, S, A, H, N> {
    pub receiver: S,
    pub args: A,
    pub types: PhantomData<fn(F, H, N)>,
}

impl<F, S: KeyReceiver, A: Key<H, N>, H, N> Call for CallOf<F, S, A, H, N> {
    type Args = A;
    type Stored = (<S::__Way as Way<S>>::Stored, A::__Stored);

    #[inline]
    fn instantiation() -> TypeId {
        typeid::of::<F>()
    }

    fn signature() -> Option<Signature> {
        (!has_type_arguments(type_name::<F>())).then(Signature::of::<A, H, N>)
    }

    #[inline]
    fn hash(&self, seed: &RandomState) -> u64 {
        hash_of(seed, (self.receiver, &self.args))
    }

    fn store(&self) -> Self::Stored {
        (S::__Way::store(&self.receiver), self.args.__store())
    }

    #[inline]
    fn is(&self, (receiver, args): &Self::Stored) -> bool {
        S::__Way::is(&self.receiver, receiver) && self.args.__is(args)
    }

    fn part((receiver, args): &Self::Stored, index: usize) -> Option<Part<'_>> {
        match index.checked_sub(1) {
            None => Some(Part::of::<S, S::__Way>(receiver)),
            Some(index) => A::__part(args, index),
        }
    }

    #[inline]
    fn into_args(self) -> A {
        self.args
    }
}

/// The types of a tuple of arguments, as they are stored.
pub struct Signature {
    pub name: &'static str,
    pub families: Vec<Option<Family>>,
}

impl Signature {
    pub fn of<A: Key<H, N>, H, N>() -> Self {
        Self { name: type_name::<A::__Stored>(), families: A::__families() }
    }
}

/// Whether a name in the path has arguments other than lifetimes, which only some compilers show.
/// `<Type as Trait>::method` and `module::<impl Type>::method` have no name before their brackets.
fn has_type_arguments(path: &str) -> bool {
    path.match_indices('<').any(|(at, _)| {
        let (before, after) = (&path[..at], &path[at + 1..]);
        let mut arguments = after.split('>').take(1).flat_map(|list| list.split(','));
        before.ends_with(|last: char| last == '_' || last.is_alphanumeric())
            && arguments.any(|argument| !argument.trim_start().starts_with('\''))
    })
}
