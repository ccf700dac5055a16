//! Walks a parameter's pattern, for the stages that need a second copy of it.
//!
//! ```text
//! In:  Json(Login { mut user })
//! Out: whole: [yes] quiet: [Json(Login { user })]
//!      built: [Json(Login { user }.__rebuilt(0)).__rebuilt(0)]
//! ```
//!
//! `quiet` has no `mut` and its names have our span, so it draws no warning. If the pattern binds
//! its `whole` value, `built` is the expression that puts that together again.

/// Takes one token at a step. `outer` holds the groups that have been entered.
#[doc(hidden)]
#[macro_export]
macro_rules! __pattern {
    (then: { $then:ident $($state:tt)* } whole: $whole:tt outer: [] quiet: $q:tt built: $b:tt) => {
        $crate::$then! { $($state)* whole: $whole quiet: $q built: $b }
    };
    (
        then: $then:tt whole: $whole:tt outer: [() [$($q:tt)*] [$($b:tt)*] [$($rest:tt)*] $outer:tt]
        quiet: [$($quiet:tt)*] built: [$($built:tt)*]
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: $outer quiet: [$($q)* ($($quiet)*)]
            built: [$($b)* ($($built)*).__rebuilt(0)] $($rest)*
        }
    };
    (
        then: $then:tt whole: $whole:tt outer: [{} [$($q:tt)*] [$($b:tt)*] [$($rest:tt)*] $outer:tt]
        quiet: [$($quiet:tt)*] built: [$($built:tt)*]
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: $outer quiet: [$($q)* { $($quiet)* }]
            built: [$($b)* { $($built)* }.__rebuilt(0)] $($rest)*
        }
    };
    (
        then: $then:tt whole: $whole:tt outer: [[] [$($q:tt)*] [$($b:tt)*] [$($rest:tt)*] $outer:tt]
        quiet: $quiet:tt built: $built:tt
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: $outer quiet: [$($q)* $quiet] built: [$($b)* $built]
            $($rest)*
        }
    };
    // The usual extractor, in one step, to spare the recursion limit.
    (
        then: { $then:ident $($state:tt)* } whole: $whole:tt outer: [] quiet: [] built: []
        $path:ident($name:ident)
    ) => {
        $crate::$then! {
            $($state)* whole: $whole quiet: [$path($name)] built: [$path($name).__rebuilt(0)]
        }
    };
    (
        then: $then:tt whole: $whole:tt outer: $outer:tt quiet: $q:tt built: $b:tt
        ($($inside:tt)*) $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: [() $q $b [$($rest)*] $outer] quiet: [] built: []
            $($inside)*
        }
    };
    (
        then: $then:tt whole: $whole:tt outer: $outer:tt quiet: $q:tt built: $b:tt
        { $($inside:tt)* } $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: [{} $q $b [$($rest)*] $outer] quiet: [] built: []
            $($inside)*
        }
    };
    (
        then: $then:tt whole: $whole:tt outer: $outer:tt quiet: $q:tt built: $b:tt
        [$($inside:tt)*] $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: [[] $q $b [$($rest)*] $outer] quiet: [] built: []
            $($inside)*
        }
    };
    (then: $then:tt whole: $w:tt outer: $o:tt quiet: $q:tt built: $b:tt mut $($rest:tt)*) => {
        $crate::__pattern! { then: $then whole: $w outer: $o quiet: $q built: $b $($rest)* }
    };
    (then: $t:tt whole: $w:tt outer: $o:tt quiet: [$($q:tt)*] built: $b:tt ref $($rest:tt)*) => {
        $crate::__pattern! { then: $t whole: [] outer: $o quiet: [$($q)* ref] built: $b $($rest)* }
    };
    (then: $t:tt whole: $w:tt outer: $o:tt quiet: [$($q:tt)*] built: $b:tt &mut $($rest:tt)*) => {
        $crate::__pattern! { then: $t whole: [] outer: $o quiet: [$($q)* &mut] built: $b $($rest)* }
    };
    (
        then: $then:tt whole: $whole:tt outer: $outer:tt quiet: [$($q:tt)*] built: [$($b:tt)*]
        $name:ident, $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: $outer quiet: [$($q)* $name,] built: [$($b)* $name,]
            $($rest)*
        }
    };
    (
        then: $then:tt whole: $whole:tt outer: $outer:tt quiet: [$($q:tt)*] built: [$($b:tt)*]
        $name:ident $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: $outer quiet: [$($q)* $name] built: [$($b)* $name]
            $($rest)*
        }
    };
    (then: $then:tt whole: $w:tt outer: $o:tt quiet: $q:tt built: $b:tt $token:tt $($r:tt)*) => {
        $crate::__pattern_mark! {
            mark: [$token] then: $then whole: $w outer: $o quiet: $q built: $b $token $($r)*
        }
    };
}

/// Keeps a punctuation mark. Any but a separator, such as `_`, `..` or `@`, leaves something out.
#[doc(hidden)]
#[macro_export]
macro_rules! __pattern_mark {
    (
        mark: [$(,)? $(:)? $(::)?] then: $then:tt whole: $whole:tt outer: $outer:tt
        quiet: [$($q:tt)*] built: [$($b:tt)*] $token:tt $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: $whole outer: $outer quiet: [$($q)* $token] built: [$($b)* $token]
            $($rest)*
        }
    };
    (
        mark: $mark:tt then: $then:tt whole: $whole:tt outer: $outer:tt
        quiet: [$($q:tt)*] built: $b:tt $token:tt $($rest:tt)*
    ) => {
        $crate::__pattern! {
            then: $then whole: [] outer: $outer quiet: [$($q)* $token] built: $b $($rest)*
        }
    };
}
