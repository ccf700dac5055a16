//! A call as a whole key: its instantiation, receiver and arguments.

use super::key::{Key, KeyReceiver};
use super::way::Way;
use std::any::{TypeId, type_name};
use std::hash::{BuildHasher, Hash, Hasher};
use std::marker::PhantomData;

/// A call as a key, still borrowing what the function does.
pub trait Call {
    type Args;
    type KeptArgs;
    type Kept: Eq + Send + Sync + 'static;

    fn instantiation() -> TypeId;

    /// Whether the function may have other instantiations.
    fn is_generic() -> bool;

    fn hash(&self, hasher: &impl BuildHasher) -> u64;

    fn keep(&self) -> Self::Kept;

    fn is(&self, kept: &Self::Kept) -> bool;

    fn into_args(self) -> Self::Args;
}

/// A call of `F`, the type of the hook's `f`. Each function has its own closure type, and so has
/// each of its instantiations, even if their arguments and results have the same types.
pub struct CallOf<F, S, A, H, N>(pub S, pub A, pub PhantomData<fn(F, H, N)>);

impl<F, S: KeyReceiver, A: Key<H, N>, H, N> Call for CallOf<F, S, A, H, N> {
    type Args = A;
    type KeptArgs = A::__Kept;
    type Kept = (<S::__Way as Way<S>>::Kept, A::__Kept);

    #[inline]
    fn instantiation() -> TypeId {
        typeid::of::<F>()
    }

    fn is_generic() -> bool {
        // `<Type as Trait>::method` has brackets too, but no name before them.
        type_name::<F>().trim_start_matches('<').contains('<')
    }

    #[inline]
    fn hash(&self, hasher: &impl BuildHasher) -> u64 {
        let mut hasher = Widening(hasher.build_hasher());
        (self.0, &self.1).hash(&mut hasher);
        hasher.finish()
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

/// Gives an integer the same hash in every type, so that `remove` can find it by any.
struct Widening<H>(H);

macro_rules! widened {
    ($($method:ident $type:ty)*) => {$(
        #[inline]
        fn $method(&mut self, n: $type) {
            self.write_i128(i128::try_from(n).unwrap_or_default());
        }
    )*};
}

impl<H: Hasher> Hasher for Widening<H> {
    widened!(write_u8 u8 write_u16 u16 write_u32 u32 write_u64 u64 write_usize usize);
    widened!(write_i8 i8 write_i16 i16 write_i32 i32 write_i64 i64 write_isize isize);

    #[inline]
    fn write_u128(&mut self, n: u128) {
        self.write_i128(n.cast_signed());
    }

    #[inline]
    fn write_i128(&mut self, n: i128) {
        match u64::try_from(n) {
            Ok(small) => self.0.write_u64(small),
            Err(_) => self.0.write_i128(n),
        }
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.finish()
    }
}
