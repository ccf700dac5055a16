//! Hashes a call. That is done once, outside the lock, and the tables go by that hash.

use foldhash::fast::RandomState;
use std::hash::{BuildHasher, Hash, Hasher};

/// Gives an integer the same hash in every type, so that `remove` can find it by any.
#[inline]
pub fn hash_of(seed: &RandomState, key: impl Hash) -> u64 {
    let mut hasher = hasher(seed);
    key.hash(&mut hasher);
    hasher.finish()
}

#[inline]
pub fn hasher(seed: &RandomState) -> impl Hasher {
    Widening(seed.build_hasher())
}

/// Writes all as 64-bit words, which foldhash keeps in their order, and so that no two lists of
/// values give the same words. foldhash cannot tell a last word of 0 from none, so 0 becomes 1.
struct Widening<H>(H);

/// Stands before the two halves of a number that is negative or large.
const WIDE: u64 = u64::MAX;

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
        self.write_i128(i128::from_ne_bytes(n.to_ne_bytes()));
    }

    #[inline]
    #[allow(
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "each half is written"
    )]
    fn write_i128(&mut self, n: i128) {
        let (low, high) = (n as u64, (n >> 64) as u64);
        if high == 0 && low < WIDE - 1 {
            self.0.write_u64(low + 1);
        } else {
            for word in [WIDE, low, high] {
                self.0.write_u64(word);
            }
        }
    }

    /// foldhash takes bytes ahead of the words in its buffer, so a word marks their place.
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.write_usize(bytes.len());
        self.0.write(bytes);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.finish()
    }
}
