//! Names the elided lifetimes in a hook's argument types.
//!
//! ```text
//! In:  &str, &mut Tx<'_>       Out: (&'__args str, &'__args mut Tx<'__a>)
//! ```
//!
//! Left elided, an async hook's `f: impl FnOnce((&str,)) -> Fut` would ask for one future type that
//! serves every lifetime, and a future that borrows its arguments is not that.
//!
//! All get one name, so that a hook can swap two arguments. But a lifetime behind a `&mut` cannot
//! shrink to fit the others, so each of those gets its own, while the method has one to spare.

/// The types with their lifetimes named, in the kind of brackets that comes first.
///
/// `own` has the name for all, and then those to spare. `at` says whether this type is `behind` a
/// `&mut`, whether the brackets around it are, and how many `<` are open.
#[doc(hidden)]
#[macro_export]
macro_rules! __tied {
    (() own: $own:tt at: $at:tt [$($done:tt)*]) => { ($($done)*) };
    ([] own: $own:tt at: $at:tt $done:tt) => { $done };
    (
        $in:tt own: [$all:tt $name:tt $($own:tt)*] at: (behind $($at:tt)*) [$($done:tt)*]
        '_ $($rest:tt)*
    ) => {
        $crate::__tied! {
            $in own: [$all $($own)*] at: (behind $($at)*) [$($done)* $name] $($rest)*
        }
    };
    ($in:tt own: [$all:tt $($own:tt)*] at: $at:tt [$($done:tt)*] '_ $($rest:tt)*) => {
        $crate::__tied! { $in own: [$all $($own)*] at: $at [$($done)* $all] $($rest)* }
    };
    ($in:tt own: $own:tt at: $at:tt [$($done:tt)*] & $named:lifetime $($rest:tt)*) => {
        $crate::__tied! { $in own: $own at: $at [$($done)* &] $named $($rest)* }
    };
    ($in:tt own: [$all:tt $($own:tt)*] at: (free $($at:tt)*) [$($done:tt)*] & $($rest:tt)*) => {
        $crate::__tied! { $in own: [$all $($own)*] at: (free $($at)*) [$($done)* &$all] $($rest)* }
    };
    ($in:tt own: $own:tt at: $at:tt [$($done:tt)*] & $($rest:tt)*) => {
        $crate::__tied! { $in own: $own at: $at [$($done)* &] '_ $($rest)* }
    };
    ($in:tt own: $own:tt at: $at:tt $done:tt && $($rest:tt)*) => {
        $crate::__tied! { $in own: $own at: $at $done & & $($rest)* }
    };
    ($in:tt own: $own:tt at: ($mode:tt $($at:tt)*) [$($done:tt)*] mut $($rest:tt)*) => {
        $crate::__tied! { $in own: $own at: (behind $($at)*) [$($done)* mut] $($rest)* }
    };
    // The lifetimes in `fn(&T) -> &U` and `Fn(&T) -> &U` are that type's own.
    ($in:tt own: $own:tt at: $at:tt [$($done:tt)*] $fn:ident ($($inputs:tt)*) -> $($rest:tt)*) => {
        $crate::__untied! {
            { $in own: $own at: $at } open: [] [$($done)* $fn($($inputs)*) ->] $($rest)*
        }
    };
    ($in:tt own: $own:tt at: $at:tt [$($done:tt)*] $fn:ident ($($inputs:tt)*) $($rest:tt)*) => {
        $crate::__tied! { $in own: $own at: $at [$($done)* $fn($($inputs)*)] $($rest)* }
    };
    // Brackets are read side by side with the rest, and so may use the same names as what follows.
    (
        $in:tt own: $own:tt at: ($mode:tt $($at:tt)*) [$($done:tt)*] [$($inside:tt)*] $($rest:tt)*
    ) => {
        $crate::__tied! {
            $in own: $own at: ($mode $($at)*)
            [$($done)* $crate::__tied!([] own: $own at: ($mode $mode []) [] $($inside)*)] $($rest)*
        }
    };
    (
        $in:tt own: $own:tt at: ($mode:tt $($at:tt)*) [$($done:tt)*] ($($inside:tt)*) $($rest:tt)*
    ) => {
        $crate::__tied! {
            $in own: $own at: ($mode $($at)*)
            [$($done)* $crate::__tied!(() own: $own at: ($mode $mode []) [] $($inside)*)] $($rest)*
        }
    };
    // A type ends at its comma. A last name goes with it, to spare the recursion limit.
    ($in:tt own: $own:tt at: ($mode:tt $base:tt []) [$($done:tt)*] $($name:ident)?, $($r:tt)*) => {
        $crate::__tied! { $in own: $own at: ($base $base []) [$($done)* $($name)?,] $($r)* }
    };
    (
        $in:tt own: $own:tt at: ($mode:tt $base:tt $open:tt) [$($done:tt)*]
        $($name:ident)? < $($rest:tt)*
    ) => {
        $crate::__tied! {
            $in own: $own at: ($mode $base [$open]) [$($done)* $($name)? <] $($rest)*
        }
    };
    (
        $in:tt own: $own:tt at: ($mode:tt $base:tt [$open:tt]) [$($done:tt)*]
        $($name:ident)? > $($rest:tt)*
    ) => {
        $crate::__tied! { $in own: $own at: ($mode $base $open) [$($done)* $($name)? >] $($rest)* }
    };
    (
        $in:tt own: $own:tt at: ($mode:tt $base:tt [[$open:tt]]) [$($done:tt)*]
        $($name:ident)? >> $($rest:tt)*
    ) => {
        $crate::__tied! { $in own: $own at: ($mode $base $open) [$($done)* $($name)? >>] $($rest)* }
    };
    ($in:tt own: $own:tt at: $at:tt [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__tied! { $in own: $own at: $at [$($done)* $next] $($rest)* }
    };
    // The start.
    (names: $names:tt ($($types:tt)*)) => {
        $crate::__tied! { () own: $names at: (free free []) [] $($types)* }
    };
}

/// Copies a function type's result as it is, and goes back to `__tied!` where that ends. `open`
/// counts its `<`.
#[doc(hidden)]
#[macro_export]
macro_rules! __untied {
    ({ $($tied:tt)* } open: [] $done:tt $(, $($rest:tt)*)?) => {
        $crate::__tied! { $($tied)* $done $(, $($rest)*)? }
    };
    ({ $($tied:tt)* } open: [] $done:tt + $($rest:tt)*) => {
        $crate::__tied! { $($tied)* $done + $($rest)* }
    };
    ({ $($tied:tt)* } open: [] $done:tt > $($rest:tt)*) => {
        $crate::__tied! { $($tied)* $done > $($rest)* }
    };
    ($tied:tt open: $open:tt $done:tt >> $($rest:tt)*) => {
        $crate::__untied! { $tied open: $open $done > > $($rest)* }
    };
    ($tied:tt open: $open:tt $done:tt << $($rest:tt)*) => {
        $crate::__untied! { $tied open: $open $done < < $($rest)* }
    };
    ($tied:tt open: $open:tt [$($done:tt)*] $($name:ident)? < $($rest:tt)*) => {
        $crate::__untied! { $tied open: [$open] [$($done)* $($name)? <] $($rest)* }
    };
    ($tied:tt open: [$open:tt] [$($done:tt)*] $($name:ident)? > $($rest:tt)*) => {
        $crate::__untied! { $tied open: $open [$($done)* $($name)? >] $($rest)* }
    };
    ($tied:tt open: $open:tt [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__untied! { $tied open: $open [$($done)* $next] $($rest)* }
    };
}

/// A type that has the hook's generics which a reference may lead to: in `all` arguments, or in the
/// `unique` ones. In a `fn(..)`, their lifetimes can stay elided.
#[doc(hidden)]
#[macro_export]
macro_rules! __referents {
    ($which:tt ()) => { () };
    ($which:tt (&mut $type:ty $(, $($rest:tt)*)?)) => {
        (fn(&mut $type), $crate::__referents!($which ($($($rest)*)?)))
    };
    ($which:tt ($owned:ident $(, $($rest:tt)*)?)) => {
        $crate::__referents!($which ($($($rest)*)?))
    };
    (all ($type:ty $(, $($rest:tt)*)?)) => {
        (fn($type), $crate::__referents!(all ($($($rest)*)?)))
    };
    (unique ($type:ty $(, $($rest:tt)*)?)) => { $crate::__referents!(unique ($($($rest)*)?)) };
}
