//! Names the elided lifetimes in a hook's argument types.
//!
//! ```text
//! In:  &str, &mut Tx<'_>       Out: (&'__args str, &'__args mut Tx<'__a>), and '__a: '__args
//! ```
//!
//! Left elided, an async hook's `f: impl FnOnce((&str,)) -> Fut` would ask for one future type that
//! serves every lifetime, and a future that borrows its arguments is not that.
//!
//! All get one name, so that a hook can swap two arguments. But a lifetime behind a `&mut` cannot
//! shrink to fit the others, so each of those gets its own.

/// Takes a token at a step, and hands the `lifetimes` and the `tuple` to `then`.
///
/// `own` are the names that are free and those that are used. `at` says whether this type is
/// `behind` a `&mut`, whether the brackets around it are, and how many `<` are open. `outer` holds
/// the brackets that have been entered.
#[doc(hidden)]
#[macro_export]
macro_rules! __tied {
    (then: $then:tt types: [$($types:tt)*]) => {
        $crate::__tied! {
            { then: $then outer: [] } own: [['__a '__b '__c '__d '__e '__f '__g '__h] []]
            at: (free free []) [] $($types)*
        }
    };
    (
        { then: { $then:ident $($state:tt)* } outer: [] } own: [$free:tt [$($used:tt)*]] at: $at:tt
        [$($done:tt)*]
    ) => {
        $crate::$then! { lifetimes: ['__args, $($used: '__args,)*] tuple: ($($done)*) $($state)* }
    };
    (
        { then: $then:tt outer: [() $outer:tt $at:tt [$($before:tt)*] $($rest:tt)*] }
        own: $own:tt at: $inside:tt [$($done:tt)*]
    ) => {
        $crate::__tied! {
            { then: $then outer: $outer } own: $own at: $at [$($before)* ($($done)*)] $($rest)*
        }
    };
    (
        { then: $then:tt outer: [[] $outer:tt $at:tt [$($before:tt)*] $($rest:tt)*] }
        own: $own:tt at: $inside:tt $done:tt
    ) => {
        $crate::__tied! {
            { then: $then outer: $outer } own: $own at: $at [$($before)* $done] $($rest)*
        }
    };
    (
        $state:tt own: [[$name:tt $($free:tt)*] [$($used:tt)*]] at: (behind $($at:tt)*)
        [$($done:tt)*] '_ $($rest:tt)*
    ) => {
        $crate::__tied! {
            $state own: [[$($free)*] [$($used)* $name]] at: (behind $($at)*) [$($done)* $name]
            $($rest)*
        }
    };
    ($state:tt own: $own:tt at: $at:tt [$($done:tt)*] '_ $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at [$($done)* '__args] $($rest)* }
    };
    ($state:tt own: $own:tt at: $at:tt [$($done:tt)*] & $named:lifetime $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at [$($done)* &] $named $($rest)* }
    };
    ($state:tt own: $own:tt at: (free $($at:tt)*) [$($done:tt)*] & $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: (free $($at)*) [$($done)* &'__args] $($rest)* }
    };
    ($state:tt own: $own:tt at: $at:tt [$($done:tt)*] & $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at [$($done)* &] '_ $($rest)* }
    };
    ($state:tt own: $own:tt at: $at:tt $done:tt && $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at $done & & $($rest)* }
    };
    ($state:tt own: $own:tt at: ($mode:tt $($at:tt)*) [$($done:tt)*] mut $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: (behind $($at)*) [$($done)* mut] $($rest)* }
    };
    // The lifetimes in `fn(&T)` and `Fn(&T)` are that type's own.
    ($state:tt own: $own:tt at: $at:tt [$($done:tt)*] $fn:ident ($($in:tt)*) $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at [$($done)* $fn($($in)*)] $($rest)* }
    };
    (
        { then: $then:tt outer: $outer:tt } own: $own:tt at: ($mode:tt $($at:tt)*) $done:tt
        ($($inside:tt)*) $($rest:tt)*
    ) => {
        $crate::__tied! {
            { then: $then outer: [() $outer ($mode $($at)*) $done $($rest)*] } own: $own
            at: ($mode $mode []) [] $($inside)*
        }
    };
    (
        { then: $then:tt outer: $outer:tt } own: $own:tt at: ($mode:tt $($at:tt)*) $done:tt
        [$($inside:tt)*] $($rest:tt)*
    ) => {
        $crate::__tied! {
            { then: $then outer: [[] $outer ($mode $($at)*) $done $($rest)*] } own: $own
            at: ($mode $mode []) [] $($inside)*
        }
    };
    // A type ends at its comma. A last name goes with it, to spare the recursion limit.
    (
        $state:tt own: $own:tt at: ($mode:tt $base:tt []) [$($done:tt)*]
        $($name:ident)?, $($rest:tt)*
    ) => {
        $crate::__tied! { $state own: $own at: ($base $base []) [$($done)* $($name)?,] $($rest)* }
    };
    (
        $state:tt own: $own:tt at: ($mode:tt $base:tt $open:tt) [$($done:tt)*]
        $($name:ident)? < $($rest:tt)*
    ) => {
        $crate::__tied! {
            $state own: $own at: ($mode $base [$open]) [$($done)* $($name)? <] $($rest)*
        }
    };
    (
        $state:tt own: $own:tt at: ($mode:tt $base:tt [$open:tt]) [$($done:tt)*]
        $($name:ident)? > $($rest:tt)*
    ) => {
        $crate::__tied! {
            $state own: $own at: ($mode $base $open) [$($done)* $($name)? >] $($rest)*
        }
    };
    ($state:tt own: $own:tt at: $at:tt $done:tt >> $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at $done > > $($rest)* }
    };
    ($state:tt own: $own:tt at: $at:tt [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__tied! { $state own: $own at: $at [$($done)* $next] $($rest)* }
    };
}
