//! Names the elided lifetimes in a hook's argument types.
//!
//! ```text
//! In:  (&str, Iter<'_, u8>)      Out: (&'__args str, Iter<'__args, u8>)
//! ```
//!
//! Left elided, an async hook's `f: impl FnOnce((&str,)) -> Fut` would ask for one future type that
//! serves every lifetime, and a future that borrows its arguments is not that.

/// The tokens after `$done`, with `$lifetime` for each elided lifetime, inside the `$brackets`.
#[doc(hidden)]
#[macro_export]
macro_rules! __tied {
    ($lifetime:tt () [$($done:tt)*]) => { ($($done)*) };
    ($lifetime:tt [] [$($done:tt)*]) => { [$($done)*] };
    ($lifetime:tt $brackets:tt [$($done:tt)*] '_ $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* $lifetime] $($rest)* }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] & $named:lifetime $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* &] $named $($rest)* }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] & $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* & $lifetime] $($rest)* }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] && $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* & $lifetime] & $($rest)* }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] mut $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* mut] $($rest)* }
    };
    // The lifetimes in `fn(&T)` and `Fn(&T)` are that type's own.
    ($lifetime:tt $brackets:tt [$($done:tt)*] $fn:ident ($($inputs:tt)*) $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* $fn($($inputs)*)] $($rest)* }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__tied! {
            $lifetime $brackets [$($done)* $crate::__tied!($lifetime () [] $($inside)*)] $($rest)*
        }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__tied! {
            $lifetime $brackets [$($done)* $crate::__tied!($lifetime [] [] $($inside)*)] $($rest)*
        }
    };
    ($lifetime:tt $brackets:tt [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__tied! { $lifetime $brackets [$($done)* $next] $($rest)* }
    };
}
