//! Tells from types alone that `remove` cannot find a key.

use std::any::TypeId;
use std::borrow::Cow;
use std::boxed::Box;
use std::path::{Path, PathBuf};
use std::string::String;
use std::sync::Arc;

/// Types that hash alike. Nothing is known of how any other type hashes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Number,
    Text,
    Path,
}

impl Family {
    pub fn of<T: 'static>() -> Option<Self> {
        macro_rules! is_one_of {
            ($($type:ty),*) => { [$(TypeId::of::<$type>()),*].contains(&TypeId::of::<T>()) };
        }
        if is_one_of!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool, char) {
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
