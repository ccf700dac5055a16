//! Tells from types alone that `remove` cannot find a key.

use std::any::TypeId;
use std::borrow::Cow;
use std::boxed::Box;
use std::path::{Path, PathBuf};
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;

/// Types that hash alike. Nothing is known of how any other type hashes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Number,
    Text,
    Path,
    /// A list of integers hashes as its bytes, so their width matters.
    Integers {
        width: usize,
    },
}

impl Family {
    pub fn of<T: 'static>() -> Option<Self> {
        Self::of_id(TypeId::of::<T>())
    }

    fn of_id(id: TypeId) -> Option<Self> {
        macro_rules! is_one_of {
            ($($type:ty),*) => { [$(TypeId::of::<$type>()),*].contains(&id) };
        }
        macro_rules! is_array {
            ($item:ty; $($length:literal)*) => { is_one_of!($([$item; $length]),*) };
        }
        macro_rules! integers {
            ($($item:ty)*) => {$(
                if is_one_of!($item) {
                    return Some(Self::Number);
                }
                if is_one_of!(Vec<$item>, &[$item], Box<[$item]>, Arc<[$item]>, Cow<[$item]>)
                    || is_array!($item; 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)
                    || is_array!($item; 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32)
                {
                    return Some(Self::Integers { width: size_of::<$item>() });
                }
            )*};
        }
        integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
        if is_one_of!(bool, char) {
            Some(Self::Number)
        } else if is_one_of!(String, &str, Box<str>, Arc<str>, Cow<str>) {
            Some(Self::Text)
        } else {
            is_one_of!(PathBuf, &Path, Box<Path>, Arc<Path>).then_some(Self::Path)
        }
    }
}

/// Whether two tuples of arguments are sure to hash differently. An unknown type may stand for any
/// number of others, so only what comes before the first one counts.
pub fn never_match(given: &[Option<Family>], stored: &[Option<Family>]) -> bool {
    let mut pairs = given.iter().zip(stored);
    match pairs.find(|(given, stored)| given.is_none() || given != stored) {
        Some((given, stored)) => given.is_some() && stored.is_some(),
        None => given.len() != stored.len(),
    }
}
