//! Reads the parameter list into one record for each parameter.
//!
//! ```text
//! In:  (mut a: u8, #[skip] (x, y): Point)
//! Out: [{ seen: [0] attributes: [] lints: [] shape: [name] name: a token: a text: [a]
//!         pattern: [mut a] is: owned type: [u8] }]
//!      [{ seen: [] attributes: [] lints: [] shape: [pattern unread] name: __arg token: __arg
//!         text: [(x, y)] pattern: [(x, y)] is: owned type: [Point] }]
//! ```
//!
//! | Field | Holds |
//! |---|---|
//! | `seen` | `0`, which is the parameter's hint in the `Context`, or nothing if it is skipped |
//! | `attributes`, `lints` | What goes on the signature, and on each binding of the name |
//! | `shape` | `name`, `pattern`, or `pattern wild` for `_`; `unread` until `patterns/` has run |
//! | `name`, `token` | The name with our span, which hides it from lints, and with the user's |
//! | `text`, `pattern` | What `Function` reports, and what the body binds |
//! | `is` | `copy`, `unique` for a `&mut`, or else `owned`, which `patterns/` may make `partial` |
//!
//! A parameter that `cfg` removes leaves an empty `[]`.

/// Reads a parameter up to its type. The list comes twice: to be looked into, and to be handed on.
/// `marks` is what its attributes have said so far, and `lists` holds the layers' lists. Only a
/// list or `#[skip]` can hide a name from a layer. Otherwise it is `owned`, whatever its type.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter {
    (
        ($(&)? $($lifetime:lifetime)? $(mut)? self $(: $type:ty)? $(, $($rest:tt)*)?) $list:tt
        marks: $marks:tt done: [] lists: $lists:tt state: $state:tt list: $whole:tt
        receiver: $none:tt
    ) => {
        $crate::__receiver! {
            $list $list $marks
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] } done: []
            lists: $lists state: $state list: ($($($rest)*)?)
        }
    };
    // Names that every layer sees go in one step, so that there is no limit on their number.
    (
        ($($name:ident: $type:ty),* $(,)?) ($($token:tt: $same:ty),* $(,)?)
        marks: { seen: [0] attributes: [] lints: [] } done: [$($done:tt)*] lists: []
        state: $state:tt list: $list:tt receiver: $receiver:tt
    ) => {
        $crate::__signature! {
            state: $state list: $list receiver: $receiver
            $($done)* $([{
                seen: [0] attributes: [] lints: [] shape: [name] name: $name token: $token
                text: [$name] pattern: [$token] is: owned type: [$type]
            }])*
        }
    };
    (() () marks: $marks:tt done: [$($done:tt)*] lists: $lists:tt $($state:tt)*) => {
        $crate::__signature! { $($state)* $($done)* }
    };
    (
        ($name:ident: $type:ty $(, $($rest:tt)*)?) ($token:tt $($after:tt)*)
        marks: { seen: [0] $($marks:tt)* } done: [$($done:tt)*] lists: [] $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* [{
                seen: [0] $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$token] is: owned type: [$type]
            }]]
            lists: [] $($state)*
        }
    };
    // One rule cannot serve for both, since `$name:ident` also matches `mut`.
    (
        (mut $name:ident: $type:ty $(, $($rest:tt)*)?) ($mut:tt $token:tt $($after:tt)*)
        marks: { seen: [0] $($marks:tt)* } done: [$($done:tt)*] lists: [] $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* [{
                seen: [0] $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$mut $token] is: owned type: [$type]
            }]]
            lists: [] $($state)*
        }
    };
    // A skipped name takes a step less, to spare the recursion limit. The first may be `self`.
    (
        (#[skip] $name:ident: $($type:tt)*) (# $skip:tt $token:tt $($after:tt)*)
        marks: { seen: $seen:tt $($marks:tt)* } done: [$($done:tt)+] $($state:tt)*
    ) => {
        $crate::__parameter_type! {
            ($($type)*) ($($type)*)
            record: {
                seen: [] $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$token]
            }
            done: [$($done)+] $($state)*
        }
    };
    (
        ($name:ident: $($type:tt)*) ($token:tt $($after:tt)*) marks: { $($marks:tt)* }
        $($state:tt)*
    ) => {
        $crate::__parameter_type! {
            ($($type)*) ($($type)*)
            record: {
                $($marks)* shape: [name] name: $name token: $token text: [$name] pattern: [$token]
            }
            $($state)*
        }
    };
    (
        (mut $name:ident: $($type:tt)*) ($mut:tt $token:tt $($after:tt)*) marks: { $($marks:tt)* }
        $($state:tt)*
    ) => {
        $crate::__parameter_type! {
            ($($type)*) ($($type)*)
            record: {
                $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$mut $token]
            }
            $($state)*
        }
    };
    ((_: $($type:tt)*) $list:tt marks: { $($marks:tt)* } $($state:tt)*) => {
        $crate::__parameter_type! {
            ($($type)*) ($($type)*)
            record: {
                $($marks)* shape: [pattern wild] name: __arg token: __arg text: [_] pattern: [__arg]
            }
            $($state)*
        }
    };
    ((#[skip] $($rest:tt)*) $list:tt marks: { seen: $seen:tt $($marks:tt)* } $($state:tt)*) => {
        $crate::__parameter! { ($($rest)*) ($($rest)*) marks: { seen: [] $($marks)* } $($state)* }
    };
    (
        (#[$(allow)? $(warn)? $(deny)? $(forbid)? ($($a:tt)*)] $($after:tt)*)
        (# $lint:tt $($rest:tt)*)
        marks: { seen: $seen:tt attributes: [$($attributes:tt)*] lints: [$($lints:tt)*] }
        $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($rest)*) ($($rest)*)
            marks: { seen: $seen attributes: [$($attributes)* # $lint] lints: [$($lints)* # $lint] }
            $($state)*
        }
    };
    ((# $copy:tt $($rest:tt)*) ($hash:tt $attribute:tt $($after:tt)*) marks: $($state:tt)*) => {
        $crate::__parameter_attribute! { $copy [$hash $attribute] ($($rest)*) marks: $($state)* }
    };
    // A pattern of one or two tokens, or the end of a longer one.
    (
        ($a:tt: $($type:tt)*) $list:tt $(pattern: [$($pattern:tt)*])? marks: { $($marks:tt)* }
        $($state:tt)*
    ) => {
        $crate::__parameter_type! {
            ($($type)*) ($($type)*)
            record: {
                $($marks)* shape: [pattern unread] name: __arg token: __arg
                text: [$($($pattern)*)? $a] pattern: [$($($pattern)*)? $a]
            }
            $($state)*
        }
    };
    (
        ($a:tt $b:tt: $($type:tt)*) $list:tt $(pattern: [$($pattern:tt)*])? marks: { $($marks:tt)* }
        $($state:tt)*
    ) => {
        $crate::__parameter_type! {
            ($($type)*) ($($type)*)
            record: {
                $($marks)* shape: [pattern unread] name: __arg token: __arg
                text: [$($($pattern)*)? $a $b] pattern: [$($($pattern)*)? $a $b]
            }
            $($state)*
        }
    };
    (($a:tt $b:tt $($rest:tt)+) $list:tt $(pattern: [$($pattern:tt)*])? marks: $($state:tt)*) => {
        $crate::__parameter! { ($($rest)+) () pattern: [$($($pattern)*)? $a $b] marks: $($state)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "expected a parameter: `name: Type`" }
    };
}

/// Reads a type, and ends the record. The rest comes twice: to be looked into, and to be handed on.
///
/// What a run gets never depends on `is`, since `owned` is right for any type. But an `owned`
/// value that no layer sees stays where it is and is borrowed, while one that is plainly `copy` or
/// `unique` can be handed to the body. Only that gives a sync body coverage, lets `f` be `Fn` or
/// `'static`, and lets the body both reassign a `&mut` and return a borrow from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter_type {
    (
        (& $($lifetime:lifetime)? mut $($after:tt)*) ($type:ty $(, $($rest:tt)*)?)
        record: { $($record:tt)* } done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* [{ $($record)* is: unique type: [$type] }]] $($state)*
        }
    };
    (
        (& $($after:tt)*) ($type:ty $(, $($rest:tt)*)?)
        record: { $($record:tt)* } done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* [{ $($record)* is: copy type: [$type] }]] $($state)*
        }
    };
    (
        (
            $(bool)? $(char)? $(f32)? $(f64)? $(usize)? $(isize)? $(u8)? $(u16)? $(u32)? $(u64)?
            $(u128)? $(i8)? $(i16)? $(i32)? $(i64)? $(i128)? $(, $($after:tt)*)?
        )
        ($type:ty $(, $($rest:tt)*)?)
        record: { $($record:tt)* } done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* [{ $($record)* is: copy type: [$type] }]] $($state)*
        }
    };
    (
        $copy:tt ($type:ty $(, $($rest:tt)*)?)
        record: { $($record:tt)* } done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* [{ $($record)* is: owned type: [$type] }]] $($state)*
        }
    };
}

/// Reads the rarer attributes. Each comes twice: to be looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter_attribute {
    ([cfg $if:tt] $kept:tt $rest:tt marks: $marks:tt $($state:tt)*) => {
        $crate::__if_cfg! {
            (all $if)
            { __parameter $rest $rest marks: $marks $($state)* }
            { __absent_parameter $rest $($state)* }
        }
    };
    (
        [cfg_attr(
            $if:meta, $($name:ident $(:: $segment:ident)* $(($($a:tt)*))? $(= $b:expr)?),* $(,)?
        )]
        $kept:tt ($($rest:tt)*) $($state:tt)*
    ) => {
        $crate::__if_cfg! {
            ($if)
            {
                __parameter
                ($(#[$name $(:: $segment)* $(($($a)*))? $(= $b)?])* $($rest)*)
                ($(#[$name $(:: $segment)* $(($($a)*))? $(= $b)?])* $($rest)*) $($state)*
            }
            { __parameter ($($rest)*) ($($rest)*) $($state)* }
        }
    };
    // The lint fires in only one of the two places, so neither can expect it.
    ([expect $names:tt] $kept:tt ($($rest:tt)*) $($state:tt)*) => {
        $crate::__parameter! { (#[allow $names] $($rest)*) (#[allow $names] $($rest)*) $($state)* }
    };
    (
        $copy:tt [$($kept:tt)*] $rest:tt
        marks: { seen: $seen:tt attributes: [$($attributes:tt)*] lints: $lints:tt } $($state:tt)*
    ) => {
        $crate::__parameter! {
            $rest $rest marks: { seen: $seen attributes: [$($attributes)* $($kept)*] lints: $lints }
            $($state)*
        }
    };
}

/// Drops a parameter whose `cfg` is false.
#[doc(hidden)]
#[macro_export]
macro_rules! __absent_parameter {
    (($(: $type:ty)? $(, $($rest:tt)*)?) done: [$($done:tt)*] $($state:tt)*) => {
        $crate::__parameter! {
            ($($($rest)*)?) ($($($rest)*)?) marks: { seen: [0] attributes: [] lints: [] }
            done: [$($done)* []] $($state)*
        }
    };
    (($first:tt $($rest:tt)*) $($state:tt)*) => {
        $crate::__absent_parameter! { ($($rest)*) $($state)* }
    };
}
