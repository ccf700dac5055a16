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
//! - So the first owned value is left `in_place` if it is skipped. It is then dropped after the
//!   arguments, as it would be undecorated.
//! - If every layer has a list, that value and any `&mut` count as skipped when no list has them,
//!   and the next owned value gets the same chance. It does not without lists: under a shared
//!   instance, a value in place cannot give away a `&mut` that it holds, which 0.1.0 allowed.
//!
//! If any is `rebound` or `ordered`, the body binds them all one by one. Plain names with no
//! attributes drop in the right order straight from the tuple's pattern.

/// Opens the types that another macro has handed over as fragments, and puts all back in their
/// records.
///
/// Only `paste!` can do that, and the body must not pass through it. So it writes a macro that
/// holds the types, and that macro is given the rest.
#[doc(hidden)]
#[macro_export]
macro_rules! __open_types {
    (
        heads: [$([$($word:ident)? $(&)? $(($($a:tt)*))? $([$($b:tt)*])?])*] types: [$($type:tt)*]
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
    (heads: $heads:tt types: [$([$($type:tt)*])*] state: $rest:tt) => {
        $crate::__private::paste! {
            macro_rules! [<__with _types>] {
                ($state:tt) => {
                    $crate::__open_types! {
                        heads: [] types: [$([$($type)* [<opened>]])*] state: $state
                    }
                };
            }
        }
        __with_types! { $rest }
    };
}

/// Takes one parameter at a step. `first` is empty once no more can be left in place. If every
/// layer has a list, `if_listed` names the macro that tells whether a layer sees a name.
#[doc(hidden)]
#[macro_export]
macro_rules! __routes {
    // Arguments that every layer may see have their routes already.
    (
        if_listed: [] first: $first:tt state: { kind: $kind:tt if_named: $if_named:tt $($s:tt)* }
        done: [$($done:tt)*]
        $({
            name: $name:tt text: $text:tt type: $type:tt lints: $lints:tt pattern: $pattern:tt
            route: [argument: $($route:tt)*]
        })*
    ) => {
        $crate::__routed! {
            if_named: $if_named state: { $($s)* }
            parameters: [$($done)* $({
                name: $name text: $text type: $type lints: $lints pattern: $pattern
                route: [argument: $($route)*]
            })*]
        }
    };
    (
        if_listed: $if_listed:tt first: $first:tt
        state: { kind: $kind:tt if_named: $if_named:tt $($state:tt)* } done: $done:tt
    ) => {
        $crate::__routed! { if_named: $if_named state: { $($state)* } parameters: $done }
    };
    // So have numbers and shared references. To spare the recursion limit, the numbers at the end
    // go together, and others skip `__route!`.
    (
        if_listed: $if_listed:tt first: $first:tt state: $state:tt done: [$($done:tt)*]
        $({
            name: $name:tt text: $text:tt
            type: [
                $(bool)? $(char)? $(f32)? $(f64)? $(usize)? $(isize)? $(u8)? $(u16)? $(u32)? $(u64)?
                $(i8)? $(i16)? $(i32)? $(i64)? $(, $($more:tt)*)?
            ]
            lints: $lints:tt pattern: $pattern:tt route: [argument: $($route:tt)*]
        })+
    ) => {
        $crate::__routes! {
            if_listed: [] first: $first state: $state
            done: [$($done)* $({
                name: $name text: $text type: [] lints: $lints pattern: $pattern
                route: [argument: $($route)*]
            })+]
        }
    };
    (
        if_listed: $if_listed:tt first: $first:tt state: $state:tt done: [$($done:tt)*]
        {
            name: $name:tt text: $text:tt
            type: [
                $(bool)? $(usize)? $(u8)? $(u32)? $(u64)? $(i32)? $(i64)?
                $(& $($lifetime:lifetime)? $target:ident)? $(, $($more:tt)*)?
            ]
            lints: $lints:tt pattern: $pattern:tt route: [argument: $($route:tt)*]
        }
        $($rest:tt)*
    ) => {
        $crate::__routes! {
            if_listed: $if_listed first: $first state: $state
            done: [$($done)* {
                name: $name text: $text type: [] lints: $lints pattern: $pattern
                route: [argument: $($route)*]
            }]
            $($rest)*
        }
    };
    (
        if_listed: $if_listed:tt first: $first:tt state: $state:tt done: $done:tt
        {
            name: $name:tt text: $text:tt type: $type:tt lints: $lints:tt pattern: $pattern:tt
            route: $route:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__route! {
            type: $type route: $route pattern: $pattern if_listed: $if_listed first: $first
            name: $name state: $state done: $done rest: [$($rest)*]
            record: { name: $name text: $text type: $type lints: $lints pattern: $pattern }
        }
    };
}

/// Goes back to `__start!`. A parameter that a list names is in use, whatever the body does, so its
/// binding gets our span.
#[doc(hidden)]
#[macro_export]
macro_rules! __routed {
    (if_named: [] state: { $($state:tt)* } parameters: $parameters:tt) => {
        $crate::__start! { $($state)* parameters: $parameters }
    };
    (
        if_named: [$if_named:ident] state: { $($state:tt)* }
        parameters: [$({
            name: $name:tt text: $text:tt type: $type:tt lints: $lints:tt pattern: $pattern:tt
            route: $route:tt
        })*]
    ) => {
        $crate::__start! {
            $($state)*
            parameters: [$({
                name: $name text: $text type: $type lints: $lints
                pattern: [$crate::__binding!($if_named $text $pattern)] route: $route
            })*]
        }
    };
}

/// The pattern that the body binds a parameter with.
#[doc(hidden)]
#[macro_export]
macro_rules! __binding {
    ($if_named:ident [$name:ident] [$same:tt]) => {
        $if_named!($name $name $same)
    };
    ($if_named:ident $text:tt [$($pattern:tt)*]) => {
        $($pattern)*
    };
}

/// Chooses one parameter's route by its type's first tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __route {
    (
        type: [& $($lifetime:lifetime)? mut $($more:tt)*] route: [skipped] pattern: $pattern:tt
        if_listed: $if_listed:tt first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            if_listed: $if_listed first: $first state: $state
            done: [$($done)* {
                $($record)* route: [rebound: ($crate::__passed!($name)) capture: (rebound)]
            }]
            $($rest)*
        }
    };
    (
        type: [& $($lifetime:lifetime)? mut $($more:tt)*] route: [argument: $name:tt $($route:tt)*]
        pattern: $pattern:tt if_listed: [$if_listed:ident] $($rest:tt)*
    ) => {
        $if_listed! {
            $name
            {
                __route type: [&] route: [argument: $name $($route)*] pattern: []
                if_listed: [$if_listed] $($rest)*
            }
            { __route type: [&mut] route: [skipped] pattern: [] if_listed: [$if_listed] $($rest)* }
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
        type: [& $($more:tt)*] route: [skipped] pattern: [$word:ident] if_listed: $if_listed:tt
        first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            if_listed: $if_listed first: $first state: $state
            done: [$($done)* { $($record)* route: [copied] }] $($rest)*
        }
    };
    (
        type: [& $($more:tt)*] route: [skipped] pattern: $pattern:tt if_listed: $if_listed:tt
        first: $first:tt name: $name:tt $($rest:tt)*
    ) => {
        $crate::__route! {
            type: [&] route: [rebound: $name] pattern: [] if_listed: $if_listed first: $first
            name: $name $($rest)*
        }
    };
    (
        type: [& $($more:tt)*] route: $route:tt pattern: $pattern:tt if_listed: $if_listed:tt
        first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            if_listed: $if_listed first: $first state: $state
            done: [$($done)* { $($record)* route: $route }] $($rest)*
        }
    };
    // What is left may be owned.
    (type: $type:tt route: $route:tt pattern: [ref $($word:tt)+] $($rest:tt)*) => {
        $crate::__route! { type: $type route: $route pattern: [] $($rest)* }
    };
    (
        type: $type:tt route: [skipped] pattern: [$($word:ident)+] if_listed: $if_listed:tt
        first: [$yes:tt] $($rest:tt)*
    ) => {
        $crate::__in_place! { words: [$($word)+] if_listed: $if_listed $($rest)* }
    };
    (
        type: $type:tt route: [argument: $name:tt $($route:tt)*] pattern: [$($word:ident)+]
        if_listed: [$if_listed:ident] first: [$yes:tt] $($rest:tt)*
    ) => {
        $if_listed! {
            $name
            {
                __route type: [&] route: [argument: $name $($route)*] pattern: []
                if_listed: [$if_listed] first: [] $($rest)*
            }
            { __in_place words: [$($word)+] if_listed: [$if_listed] $($rest)* }
        }
    };
    (
        type: $type:tt route: [skipped] pattern: $pattern:tt if_listed: $if_listed:tt
        first: $first:tt $($rest:tt)*
    ) => {
        $crate::__route! {
            type: [&mut] route: [skipped] pattern: [] if_listed: $if_listed first: [] $($rest)*
        }
    };
    (
        type: $type:tt route: $route:tt pattern: $pattern:tt if_listed: $if_listed:tt
        first: $first:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*] record: { $($record:tt)* }
    ) => {
        $crate::__routes! {
            if_listed: $if_listed first: [] state: $state
            done: [$($done)* { $($record)* route: $route }] $($rest)*
        }
    };
}

/// Leaves a parameter where it is. See `__captured_receiver!` for `owned` and `mention`.
#[doc(hidden)]
#[macro_export]
macro_rules! __in_place {
    (
        words: [$($word:tt)+] if_listed: $if_listed:tt name: $name:tt
        state: { kind: sync $($state:tt)* } done: [$($done:tt)*] rest: [$($rest:tt)*]
        record: { name: $n:tt text: $text:tt type: $type:tt lints: [$($lint:tt)*] pattern: $p:tt }
    ) => {
        $($lint)*
        let $($word)+ = $name;
        $crate::__routes! {
            if_listed: $if_listed first: $if_listed state: { kind: sync $($state)* }
            done: [$($done)* {
                name: $name text: $text type: $type lints: [$($lint)*] pattern: $p
                route: [capture: (in_place) owned: [$($word)+]]
            }]
            $($rest)*
        }
    };
    (
        words: $words:tt if_listed: $if_listed:tt name: $name:tt
        state: $state:tt done: [$($done:tt)*] rest: [$($rest:tt)*]
        record: { name: $n:tt text: $text:tt type: $type:tt lints: [$($lint:tt)*] pattern: $p:tt }
    ) => {
        $($lint)*
        let mut $name = $name;
        $crate::__routes! {
            if_listed: $if_listed first: $if_listed state: $state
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
