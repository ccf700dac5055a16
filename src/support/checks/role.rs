//! What a decorator is for, as far as warnings care.
//!
//! The root decorator, the cache and each log layer have a hidden method `__role`. Any other
//! decorator reaches its ancestor's by `Deref`, so types decide, and never a name.

use crate::support::values::capture::Flag;
use crate::support::values::inference::never;

pub struct Role<const CACHE: bool, const LOG: bool> {
    pub cache: Flag<CACHE>,
    pub log: Flag<LOG>,
}

impl<const CACHE: bool, const LOG: bool> Role<CACHE, LOG> {
    pub const NEW: Self = Self { cache: Flag, log: Flag };
}

/// Writes `choose`, which gives a value of one of two types in code that never runs.
macro_rules! choose {
    ($flag:literal => $chosen:ident) => {
        #[allow(clippy::unused_self, reason = "its type chooses the method")]
        impl Flag<$flag> {
            #[must_use]
            pub fn choose<Then: ?Sized, Else: ?Sized>(&self) -> &$chosen {
                never()
            }
        }
    };
}

choose!(true => Then);
choose!(false => Else);
