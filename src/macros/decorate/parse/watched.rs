//! Keeps a parameter as it was written, for another attribute macro to read.
//!
//! ```text
//! In:  State(db): State<Db>      Out: shown: [State(db): State<Db>,]
//!                                     start: [let __arg: State<Db> = State(db);]
//! In:  Login { user, .. }: Login Out: shown: [(__arg): Login,] start: []
//! ```
//!
//! A pattern that leaves part of its value out cannot be put together again. It is replaced by a
//! name in parentheses, which `#[instrument]` does not log.

/// Gives a list of plain names as it was written. They are bound again under our span, for clippy's
/// sake: it would report that the expansion uses a `_name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __watched_names {
    (
        state: $state:tt signature: [$($signature:tt)*] start: [$($start:tt)*] done: [$($done:tt)*]
        names: [$($name:tt)+] ($($same:tt: $type:ty),+ $(,)?) ($($list:tt)*)
    ) => {
        $crate::__function! {
            state: $state signature: [$($signature)* $($list)*]
            start: [$($start)* $(let $name = $name;)+]
            parameters: [$($done)* $({
                name: $name text: [$name] type: [] lints: [] pattern: [$same]
                route: [argument: $same 0]
            })+]
        }
    };
}

/// Takes a type's tokens up to the comma that ends it, counting angle brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_tokens {
    (state: { $($state:tt)* } done: $done:tt depth: [] $(, $($rest:tt)*)?) => {
        $crate::__watched_parameter! { $($state)* tokens: $done $done ($($($rest)*)?) }
    };
    (state: { $($state:tt)* } done: [$($done:tt)*] depth: [] $a:tt $(, $($rest:tt)*)?) => {
        $crate::__watched_parameter! {
            $($state)* tokens: [$($done)* $a] [$($done)* $a] ($($($rest)*)?)
        }
    };
    (state: { $($state:tt)* } done: [$($done:tt)*] depth: [[]] $a:tt > $(, $($rest:tt)*)?) => {
        $crate::__watched_parameter! {
            $($state)* tokens: [$($done)* $a >] [$($done)* $a >] ($($($rest)*)?)
        }
    };
    (state: $state:tt done: [$($done:tt)*] depth: $depth:tt < $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* <] depth: [$depth] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: $depth:tt << $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* <<] depth: [[$depth]] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: [$outer:tt] > $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* >] depth: $outer $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: [[$outer:tt]] >> $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* >>] depth: $outer $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: $depth:tt $a:tt < $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* $a <] depth: [$depth] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: [$outer:tt] $a:tt > $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* $a >] depth: $outer $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: [[$outer:tt]] $a:tt >> $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* $a >>] depth: $outer $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: $depth:tt $a:tt :: $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* $a ::] depth: $depth $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] depth: $depth:tt $a:tt $($rest:tt)*) => {
        $crate::__type_tokens! { state: $state done: [$($done)* $a] depth: $depth $($rest)* }
    };
}

/// Settles what the signature shows. The type's `tokens` come twice: to be looked into, and kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __watched_parameter {
    (
        list: $list:tt
        parameter: { hint: $hint:tt attributes: [$($attributes:tt)*] lints: [$($lints:tt)*] }
        binding: (name $name:tt $same:tt $pattern:tt) type: $type:tt
        tokens: $copy:tt [$($tokens:tt)*] $rest:tt
    ) => {
        $crate::__watched_read! {
            list: $list shown: [$($attributes)* $same: $($tokens)*,]
            start: [$($lints)* let $name = $name;]
            record: { name: $name text: [$name] type: $type lints: [$($lints)*] pattern: $pattern }
            hint: $hint argument: $same $rest
        }
    };
    // Matching through a reference gives references, which make a value of another type.
    (
        list: $list:tt parameter: $parameter:tt binding: $binding:tt type: $type:tt
        tokens: [& $($referent:tt)+] $tokens:tt $rest:tt
    ) => {
        $crate::__watched_pattern! {
            list: $list parameter: $parameter binding: $binding type: $type tokens: $tokens
            annotation: [] rest: $rest whole: [] quiet: [] built: []
        }
    };
    // A type that cannot hold an `impl` may be spelled again, which inference needs at times.
    (
        list: $list:tt parameter: $parameter:tt binding: (pattern $name:tt [$($pattern:tt)*])
        type: $type:tt tokens: [$($path:ident)::+ $(<$($($word:ident)? $($n:literal)?),+>)?]
        [$($tokens:tt)*] $rest:tt
    ) => {
        $crate::__pattern! {
            then: {
                __watched_pattern list: $list parameter: $parameter
                binding: (pattern $name [$($pattern)*]) type: $type tokens: [$($tokens)*]
                annotation: [: $($tokens)*] rest: $rest
            }
            whole: [yes] outer: [] quiet: [] built: [] $($pattern)*
        }
    };
    (
        list: $list:tt parameter: $parameter:tt binding: (pattern $name:tt [$($pattern:tt)*])
        type: $type:tt tokens: $copy:tt $tokens:tt $rest:tt
    ) => {
        $crate::__pattern! {
            then: {
                __watched_pattern list: $list parameter: $parameter
                binding: (pattern $name [$($pattern)*]) type: $type tokens: $tokens
                annotation: [] rest: $rest
            }
            whole: [yes] outer: [] quiet: [] built: [] $($pattern)*
        }
    };
}

/// Shows a pattern that binds its `whole` value, and hides any other.
#[doc(hidden)]
#[macro_export]
macro_rules! __watched_pattern {
    (
        list: $list:tt parameter: { hint: $hint:tt attributes: [$($attribute:tt)*] lints: $l:tt }
        binding: (pattern $name:tt $pattern:tt) type: $type:tt tokens: [$($tokens:tt)*]
        annotation: [$($annotation:tt)*] rest: $rest:tt
        whole: [yes] quiet: [$($quiet:tt)*] built: [$($built:tt)*]
    ) => {
        $crate::__watched_read! {
            list: $list shown: [$($attribute)* $($quiet)*: $($tokens)*,]
            start: [
                let $name $($annotation)* = {
                    use $crate::__private::Rebuilt as _;
                    $($built)*
                };
            ]
            record: { name: $name text: $pattern type: $type lints: $l pattern: $pattern }
            hint: $hint argument: $name $rest
        }
    };
    (
        list: $list:tt parameter: { hint: $hint:tt attributes: [$($attribute:tt)*] lints: $l:tt }
        binding: (pattern $name:tt $pattern:tt) type: $type:tt tokens: [$($tokens:tt)*]
        annotation: $annotation:tt rest: $rest:tt whole: [] quiet: $quiet:tt built: $built:tt
    ) => {
        $crate::__watched_read! {
            list: $list shown: [$($attribute)* ($name): $($tokens)*,] start: []
            record: { name: $name text: $pattern type: $type lints: $l pattern: $pattern }
            hint: $hint argument: $name $rest
        }
    };
}

/// Records the parameter, and goes on to the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __watched_read {
    (
        list: {
            state: $state:tt layers: $layers:tt signature: [$($signature:tt)*]
            start: [$($earlier:tt)*] done: [$($done:tt)*]
        }
        shown: [$($shown:tt)*] start: [$($start:tt)*] record: { $($record:tt)* }
        hint: [$($hint:literal)? $($skipped:ident)?] argument: $argument:tt $rest:tt
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: [yes] signature: [$($signature)* $($shown)*]
            start: [$($earlier)* $($start)*]
            done: [$($done)* {
                $($record)* route: [$(argument: $argument $hint ordered: yes)? $($skipped)?]
            }]
            $rest $rest
        }
    };
}
