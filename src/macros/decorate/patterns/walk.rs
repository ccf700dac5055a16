//! Walks a parameter's pattern, for the stages that need its variables or a second copy of it.
//!
//! ```text
//! In:  Json(Login { mut user })
//! Out: variables: [mut] user
//!      quiet: Json(Login { mut user })
//!      built: Json(Login { user }.__rebuilt(0)).__rebuilt(0)
//! ```
//!
//! The names in `quiet` have our span, so it draws no warning. `built` is the expression that puts
//! a whole pattern's value together again.

/// Calls the macro in `before` on each variable in order, or the one in `after` in reverse.
#[doc(hidden)]
#[macro_export]
macro_rules! __variables {
    (before: $before:tt after: $after:tt with: $with:tt) => {};
    (
        before: $b:tt after: $a:tt with: $w:tt
        $module:tt::__quiet_if_read!($listed:tt $expressions:tt $($pattern:tt)*)
    ) => {
        $crate::__variables! { before: $b after: $a with: $w $($pattern)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt ref $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($rest)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt $path:ident :: $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w :: $($rest)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt :: $segment:ident $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($rest)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt $field:ident : $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($rest)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt $($path:ident)? ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($inside)*, $($rest)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt $($path:ident)? { $($inside:tt)* } $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($inside)*, $($rest)* }
    };
    (before: $b:tt after: $a:tt with: $w:tt [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($inside)*, $($rest)* }
    };
    (before: [$($b:tt)*] after: [$($a:tt)*] with: $w:tt mut $name:ident $($rest:tt)*) => {
        $($crate::$b! { $w [mut] $name })*
        $crate::__variables! { before: [$($b)*] after: [$($a)*] with: $w $($rest)* }
        $($crate::$a! { $w [mut] $name })*
    };
    (before: [$($b:tt)*] after: [$($a:tt)*] with: $w:tt $name:ident $($rest:tt)*) => {
        $($crate::$b! { $w [] $name })*
        $crate::__variables! { before: [$($b)*] after: [$($a)*] with: $w $($rest)* }
        $($crate::$a! { $w [] $name })*
    };
    (before: $b:tt after: $a:tt with: $w:tt $mark:tt $($rest:tt)*) => {
        $crate::__variables! { before: $b after: $a with: $w $($rest)* }
    };
}

/// Takes one token at a step, and gives the copy that `then` names. `outer` holds the groups that
/// have been entered.
#[doc(hidden)]
#[macro_export]
macro_rules! __pattern {
    (then: quiet outer: [] quiet: [$($quiet:tt)*] built: $built:tt) => { $($quiet)* };
    (then: built outer: [] quiet: $quiet:tt built: [$($built:tt)*]) => { $($built)* };
    (
        then: $then:tt outer: [() [$($q:tt)*] [$($b:tt)*] [$($rest:tt)*] $outer:tt]
        quiet: [$($quiet:tt)*] built: [$($built:tt)*]
    ) => {
        $crate::__pattern! {
            then: $then outer: $outer quiet: [$($q)* ($($quiet)*)]
            built: [$($b)* ($($built)*).__rebuilt(0)] $($rest)*
        }
    };
    (
        then: $then:tt outer: [{} [$($q:tt)*] [$($b:tt)*] [$($rest:tt)*] $outer:tt]
        quiet: [$($quiet:tt)*] built: [$($built:tt)*]
    ) => {
        $crate::__pattern! {
            then: $then outer: $outer quiet: [$($q)* { $($quiet)* }]
            built: [$($b)* { $($built)* }.__rebuilt(0)] $($rest)*
        }
    };
    (
        then: $then:tt outer: [[] [$($q:tt)*] [$($b:tt)*] [$($rest:tt)*] $outer:tt]
        quiet: $quiet:tt built: $built:tt
    ) => {
        $crate::__pattern! {
            then: $then outer: $outer quiet: [$($q)* $quiet] built: [$($b)* $built] $($rest)*
        }
    };
    (then: $then:tt outer: $o:tt quiet: $q:tt built: $b:tt ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__pattern! {
            then: $then outer: [() $q $b [$($rest)*] $o] quiet: [] built: [] $($inside)*
        }
    };
    (then: $then:tt outer: $o:tt quiet: $q:tt built: $b:tt { $($inside:tt)* } $($rest:tt)*) => {
        $crate::__pattern! {
            then: $then outer: [{} $q $b [$($rest)*] $o] quiet: [] built: [] $($inside)*
        }
    };
    (then: $then:tt outer: $o:tt quiet: $q:tt built: $b:tt [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__pattern! {
            then: $then outer: [[] $q $b [$($rest)*] $o] quiet: [] built: [] $($inside)*
        }
    };
    (then: $then:tt outer: $o:tt quiet: [$($q:tt)*] built: $b:tt mut $($rest:tt)*) => {
        $crate::__pattern! { then: $then outer: $o quiet: [$($q)* mut] built: $b $($rest)* }
    };
    (then: $t:tt outer: $o:tt quiet: [$($q:tt)*] built: [$($b:tt)*] $name:ident $($rest:tt)*) => {
        $crate::__pattern! {
            then: $t outer: $o quiet: [$($q)* $name] built: [$($b)* $name] $($rest)*
        }
    };
    (then: $t:tt outer: $o:tt quiet: [$($q:tt)*] built: [$($b:tt)*] $mark:tt $($rest:tt)*) => {
        $crate::__pattern! {
            then: $t outer: $o quiet: [$($q)* $mark] built: [$($b)* $mark] $($rest)*
        }
    };
}

/// Evaluates an expression where it can read the bindings of pattern parameters. A match guard sees
/// them without moving the argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_bindings {
    ([] $values:expr) => { $values };
    ([($name:tt [$($pattern:tt)*]) $($rest:tt)*] $values:tt) => {{
        let mut __values = $crate::__private::None;
        match $name {
            $crate::__pattern! { then: quiet outer: [] quiet: [] built: [] $($pattern)* } if {
                $crate::__variables! {
                    before: [__mention_variable] after: [] with: [] $($pattern)*
                }
                __values = $crate::__private::Some($crate::__with_bindings!([$($rest)*] $values));
                false
            } => $crate::__private::unreachable!(),
            _ => {}
        }
        __values.unwrap()
    }};
}
