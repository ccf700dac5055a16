//! Decides how each parameter gets from the function into the body's closure.
//!
//! Arguments travel in the `args` tuple. The receiver, which cannot be rebound, and skipped
//! parameters are captured. Each parameter leaves a record:
//!
//! - `declared`, `name`: how the function's signature has it. A pattern gets a name of ours.
//! - `text`: what `Function::parameters` shows.
//! - `type`: its type's first token, which tells `__skipped!` whether dropping it can do anything.
//! - `argument`: its name, its hint, its pattern, and a temporary to unpack `args` into.
//! - `bind`: the `let` that gives the body its pattern. These are used only if some record is
//!   `ordered`; plain names drop in the right order straight from the tuple's pattern.
//! - `capture`, `mention`: see `captured.rs`.

/// The list comes twice, since tokens cannot be both recognised and kept. An `ident` fragment takes
/// our span, which hides it from lints; a `tt` keeps the user's, for which lints should fire.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameters {
    (
        $function:tt receiver: [] done: [] skip: $skip:tt attributes: $attributes:tt
        ($(&)? $($lifetime:lifetime)? $(mut)? self $(, $($after:tt)*)?) $list:tt
    ) => {
        $crate::__receiver! { ($function $skip $attributes) $list $list }
    };
    (
        $function:tt receiver: [] done: [] skip: $skip:tt attributes: $attributes:tt
        ($(mut)? self: $($after:tt)*) $list:tt
    ) => {
        $crate::__receiver! { ($function $skip $attributes) $list $list }
    };
    // Nothing but plain names, in one step.
    (
        $function:tt receiver: $receiver:tt done: [] skip: [] attributes: []
        ($($name:ident : $type:ty),* $(,)?) ($($same:tt : $same_type:ty),* $(,)?)
    ) => {
        $crate::__emit! {
            $function receiver: $receiver
            parameters: [$({
                declared: [$same: $type] name: $name text: [$name] type: _;
                argument: ($name 0 [$same] __value)
            })*]
        }
    };
    ($function:tt receiver: $receiver:tt done: $done:tt skip: [] attributes: [] () ()) => {
        $crate::__emit! { $function receiver: $receiver parameters: $done }
    };
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt attributes: $attributes:tt
        (#[skip] $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver done: $done skip: [skip] attributes: $attributes
            ($($rest)*) ($($rest)*)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt attributes: $attributes:tt
        (#[cfg $condition:tt] $($rest:tt)*) $list:tt
    ) => {
        $crate::__private::cfg_select! {
            all $condition => {
                $crate::__parameters! {
                    $function receiver: $receiver done: $done skip: $skip attributes: $attributes
                    ($($rest)*) ($($rest)*)
                }
            }
            _ => { $crate::__absent_parameter! { ($function $receiver $done) ($($rest)*) } }
        }
    };
    // An attribute goes on both the signature and the binding, and a lint fires on only one.
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt
        attributes: [$($attributes:tt)*] (#[expect $lints:tt] $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver done: $done skip: $skip
            attributes: [$($attributes)* #[allow $lints]] ($($rest)*) ($($rest)*)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt
        attributes: [$($attributes:tt)*] (# $attribute:tt $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver done: $done skip: $skip
            attributes: [$($attributes)* # $attribute] ($($rest)*) ($($rest)*)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: [$($done:tt)*] skip: [] attributes: []
        ($name:ident : $type:ty $(, $($rest:tt)*)?) ($same:tt : $first:tt $($after:tt)*)
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver
            done: [$($done)* {
                declared: [$same: $type] name: $name text: [$name] type: $first;
                argument: ($name 0 [$same] __value)
                bind: [$crate::__bind! { __value, [$same] }]
            }]
            skip: [] attributes: [] ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: [$($done:tt)*] skip: [] attributes: []
        (mut $name:ident : $type:ty $(, $($rest:tt)*)?)
        ($mut:tt $same:tt : $first:tt $($after:tt)*)
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver
            done: [$($done)* {
                declared: [$same: $type] name: $name text: [$name] type: $first;
                argument: ($name 0 [$mut $same] __value)
                bind: [$crate::__bind! { __value, [$mut $same] }]
            }]
            skip: [] attributes: [] ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt attributes: $attributes:tt
        ($name:ident : $($after:tt)*) ($same:tt $($rest:tt)*)
    ) => {
        $crate::__pattern! {
            ($function $receiver $done $skip $attributes)
            name: $name text: [$name] [$same] ($($rest)*) ($($rest)*)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt attributes: $attributes:tt
        (mut $name:ident : $($after:tt)*) ($mut:tt $same:tt $($rest:tt)*)
    ) => {
        $crate::__pattern! {
            ($function $receiver $done $skip $attributes)
            name: $name text: [$name] [$mut $same] ($($rest)*) ($($rest)*)
        }
    };
    (
        $function:tt receiver: $receiver:tt done: $done:tt skip: $skip:tt attributes: $attributes:tt
        ($first:tt $($rest:tt)*) $list:tt
    ) => {
        $crate::__pattern! {
            ($function $receiver $done $skip $attributes)
            name: __arg text: [$first] [$first] ($($rest)*) ($($rest)*)
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "expected a parameter after the attribute" }
    };
}

/// Drops a parameter whose `cfg` is false.
#[doc(hidden)]
#[macro_export]
macro_rules! __absent_parameter {
    (($function:tt $receiver:tt $done:tt) ($(: $type:ty)? $(, $($rest:tt)*)?)) => {
        $crate::__parameters! {
            $function receiver: $receiver done: $done skip: [] attributes: []
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    ($state:tt ($first:tt $($rest:tt)*)) => {
        $crate::__absent_parameter! { $state ($($rest)*) }
    };
}

/// Reads a pattern up to its `:`, which may not follow a `pat` fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __pattern {
    (
        ($function:tt $receiver:tt [$($done:tt)*] [] [$($attributes:tt)*])
        name: $name:ident text: $text:tt [$($pattern:tt)*]
        (: $type:ty $(, $($rest:tt)*)?) (: $first:tt $($after:tt)*)
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver
            done: [$($done)* {
                declared: [$($attributes)* $name: $type] name: $name text: $text type: $first;
                argument: ($name 0 [] __value)
                bind: [$crate::__bind! { __value, $($attributes)* [$($pattern)*] }]
                ordered: yes
            }]
            skip: [] attributes: [] ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        ($function:tt $receiver:tt [$($done:tt)*] [skip] $attributes:tt)
        name: $name:ident text: $text:tt $pattern:tt
        (: $type:ty $(, $($rest:tt)*)?) (: $($spelled:tt)*)
    ) => {
        $crate::__skipped! {
            ($function $receiver [$($done)*] ($($($rest)*)?))
            { attributes: $attributes name: $name text: $text pattern: $pattern type: $type }
            text: $text type: [$($spelled)*] before: [$($done)*]
        }
    };
    ($state:tt name: $name:tt text: $old:tt [$($pattern:tt)*] ($next:tt $($rest:tt)*) $list:tt) => {
        $crate::__pattern! {
            $state name: $name text: [$($pattern)* $next] [$($pattern)* $next]
            ($($rest)*) ($($rest)*)
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "expected a parameter: `name: Type`" }
    };
}

/// Binds the whole value and then its pattern, as a function does, so that what the pattern leaves
/// is dropped in this parameter's turn.
#[doc(hidden)]
#[macro_export]
macro_rules! __bind {
    ($value:expr, $(# $attribute:tt)* [$($pattern:tt)*]) => {
        #[allow(unused_mut, reason = "needed only by a `ref mut` pattern")]
        let mut __whole = $value;
        #[allow(clippy::no_effect_underscore_binding, reason = "it is a parameter")]
        $(# $attribute)*
        let $($pattern)* = __whole;
    };
}
