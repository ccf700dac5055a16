//! Decides how each parameter gets from the function into the body's closure.
//!
//! ```text
//! In:  (#[skip] log: Log, id: u32, #[skip] db: &Db, #[skip] out: &mut String)
//! Out: log: [capture: (in_place) owned: [log]]   id: [argument: id 0]   db: [copied]
//!      out: [rebound: .. capture: (rebound)]
//! ```
//!
//! - An `argument` travels in the `args` tuple. The `0` is its place in `Hints`.
//! - A skipped shared reference or number is copied by the closure, and needs nothing.
//! - Other skipped values are captured, and `rebound` in their turn among the arguments. That keeps
//!   the drop order, but moves an owned value, which a hook that reruns the body cannot allow.
//! - So the first owned value is left `in_place` if no layer sees it. It is then dropped after the
//!   arguments, as it would be undecorated.
//!
//! If any is `rebound` or `ordered`, the body binds them all one by one. Plain names with no
//! attributes drop in the right order straight from the tuple's pattern.

/// Opens the types that another macro has handed over as fragments.
///
/// Only `paste!` can do that, and the body must not pass through it. So it writes a macro that holds
/// the types, and that macro is given the rest.
#[doc(hidden)]
#[macro_export]
macro_rules! __open_types {
    (
        heads: [$([$($word:ident)? $(&)? $(($($a:tt)*))? $([$($b:tt)*])?])*] types: $types:tt
        state: $state:tt
    ) => {
        $crate::__types_opened! { types: $types state: $state }
    };
    (heads: $heads:tt types: [$([$($type:tt)*])*] state: $rest:tt) => {
        $crate::__private::paste! {
            macro_rules! [<__with _types>] {
                ($state:tt) => {
                    $crate::__types_opened! { types: [$([$($type)* [<opened>]])*] state: $state }
                };
            }
        }
        __with_types! { $rest }
    };
}

/// Puts the types back in their records.
#[doc(hidden)]
#[macro_export]
macro_rules! __types_opened {
    (
        types: [$($type:tt)*]
        state: {
            function: $function:tt receiver: $receiver:tt layers: $layers:tt
            parameters: [$({ $($before:tt)* } { $($after:tt)* })*]
        }
    ) => {
        $crate::__views! {
            function: $function receiver: $receiver layers: $layers $layers
            parameters: [$({ $($before)* type: $type $($after)* })*]
            [$({ $($before)* type: $type $($after)* })*]
        }
    };
}

/// Takes one parameter at a step. `first` is there until one may have a destructor. If every layer
/// has a list, it also names the macro that tells whether a name is in one of them.
#[doc(hidden)]
#[macro_export]
macro_rules! __routes {
    (
        state: { kind: $kind:tt $($state:tt)* } first: [$(yes)?] done: [$($done:tt)*]
        $({
            name: $name:tt text: $text:tt type: $type:tt lints: $lints:tt pattern: $pattern:tt
            route: [argument: $($route:tt)*]
        })*
    ) => {
        $crate::__start! {
            $($state)*
            parameters: [$($done)* $({
                name: $name text: $text type: $type lints: $lints pattern: $pattern
                route: [argument: $($route)*]
            })*]
        }
    };
    (state: $state:tt first: $first:tt done: $done:tt) => {
        $crate::__routes! { state: $state first: [] done: $done }
    };
    (
        state: $state:tt first: $first:tt done: [$($done:tt)*]
        {
            name: $name:tt text: $text:tt type: $type:tt lints: $lints:tt pattern: $pattern:tt
            route: $route:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__route! {
            type: $type route: $route pattern: $pattern first: $first name: $name
            state: $state done: [$($done)*] rest: [$($rest)*]
            record: { name: $name text: $text type: $type lints: $lints pattern: $pattern }
        }
    };
}

/// Chooses one parameter's route by its type's first tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __route {
    (
        type: [& $($lifetime:lifetime)? mut $($more:tt)*] route: [skipped]
        pattern: $pattern:tt first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            state: $state first: $first
            done: [$($done)* {
                $($record)* route: [rebound: ($crate::__passed!($name)) capture: (rebound)]
            }]
            $($rest)*
        }
    };
    (
        type: [
            $(bool)? $(char)? $(f32)? $(f64)? $(usize)? $(isize)? $(u8)? $(u16)? $(u32)? $(u64)?
            $(u128)? $(i8)? $(i16)? $(i32)? $(i64)? $(i128)? $(opened)? $(, $($more:tt)*)?
        ]
        $($rest:tt)*
    ) => {
        $crate::__route! { type: [&] $($rest)* }
    };
    (
        type: [& $($more:tt)*] route: [skipped] pattern: [$word:ident] first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            state: $state first: $first done: [$($done)* { $($record)* route: [copied] }] $($rest)*
        }
    };
    (
        type: [& $($more:tt)*] route: [skipped] pattern: $pattern:tt first: $first:tt
        name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            state: $state first: $first done: [$($done)* { $($record)* route: [rebound: $name] }]
            $($rest)*
        }
    };
    (
        type: [& $($more:tt)*] route: $route:tt pattern: $pattern:tt first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            state: $state first: $first done: [$($done)* { $($record)* route: $route }] $($rest)*
        }
    };
    (type: $type:tt route: $route:tt pattern: [ref $($word:tt)+] first: $first:tt $($rest:tt)*) => {
        $crate::__route! { type: $type route: $route pattern: [] first: [] $($rest)* }
    };
    (
        type: $type:tt route: [skipped] pattern: [$($word:ident)+] first: [yes $($if_listed:tt)?]
        $($rest:tt)*
    ) => {
        $crate::__in_place! { words: [$($word)+] $($rest)* }
    };
    (
        type: $type:tt route: [argument: $argument:tt $($route:tt)*] pattern: [$($word:ident)+]
        first: [yes $if_listed:ident] $($rest:tt)*
    ) => {
        $if_listed! {
            $argument
            {
                __route type: $type route: [argument: $argument $($route)*] pattern: [] first: []
                $($rest)*
            }
            { __in_place words: [$($word)+] $($rest)* }
        }
    };
    (
        type: $type:tt route: [skipped] pattern: $pattern:tt first: $first:tt
        name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            state: $state first: []
            done: [$($done)* {
                $($record)* route: [rebound: ($crate::__passed!($name)) capture: (rebound)]
            }]
            $($rest)*
        }
    };
    (
        type: $type:tt route: $route:tt pattern: $pattern:tt first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            state: $state first: [] done: [$($done)* { $($record)* route: $route }] $($rest)*
        }
    };
}

/// Leaves a parameter where it is. See `__captured_receiver!` for `owned` and `mention`.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_place {
    (
        words: [$($word:tt)+] name: $name:tt state: { kind: sync $($state:tt)* }
        done: [$($done:tt)*] rest: [$($rest:tt)*]
        record: { name: $n:tt text: $text:tt type: $type:tt lints: [$($lint:tt)*] pattern: $p:tt }
    ) => {
        $($lint)*
        let $($word)+ = $name;
        $crate::__routes! {
            state: { kind: sync $($state)* } first: []
            done: [$($done)* {
                name: $name text: $text type: $type lints: [$($lint)*] pattern: $p
                route: [capture: (in_place) owned: [$($word)+]]
            }]
            $($rest)*
        }
    };
    (
        words: $words:tt name: $name:tt state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*]
        record: { name: $n:tt text: $text:tt type: $type:tt lints: [$($lint:tt)*] pattern: $p:tt }
    ) => {
        $($lint)*
        let mut $name = $name;
        $crate::__routes! {
            state: $state first: []
            done: [$($done)* {
                name: $name text: $text type: $type lints: [$($lint)*] pattern: $p
                route: [capture: (in_place) mention: (&mut $name)]
            }]
            $($rest)*
        }
    };
}

/// Moves a value, but only reborrows a `&mut`, however its type is spelled.
#[doc(hidden)]
#[macro_export]
macro_rules! __passed {
    ($name:tt) => {{
        use $crate::__private::Pass as _;
        $name.__pass()
    }};
}
