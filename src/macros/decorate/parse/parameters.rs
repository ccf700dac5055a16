//! Reads the parameter list into one record for each parameter.
//!
//! ```text
//! In:  (mut a: u8, #[skip] (x, y): Point)
//! Out: [{ seen: [0] attributes: [] lints: [] shape: [name] name: a token: a text: [a]
//!         pattern: [mut a] is: copy type: [u8] }]
//!      [{ seen: [] attributes: [] lints: [] shape: [pattern unread] name: __arg token: __arg
//!         text: [(x, y)] pattern: [(x, y)] is: owned type: [Point] }]
//! ```
//!
//! | Field | Holds |
//! |---|---|
//! | `seen` | `0`, which is the parameter's hint in the `Context`, or nothing if it is skipped |
//! | `attributes`, `lints` | What goes on the signature, and on each binding of the name |
//! | `shape` | `name`, `pattern wild` for `_`, or `pattern unread` until `shapes.rs` has read it |
//! | `name`, `token` | The name with our span, which hides it from lints, and with the user's |
//! | `text`, `pattern` | What `Function` reports, and what the body binds |
//! | `is` | `copy`, `unique` for a `&mut`, or else `owned`; see `__parameter_type!` |
//!
//! A parameter that `cfg` removes leaves an empty `[]`.

/// Reads a parameter up to its type. The list comes twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter {
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: [] marks: $marks:tt
        ($(&)? $($lifetime:lifetime)? $(mut)? self $(: $type:ty)? $(, $($after:tt)*)?) $list:tt
    ) => {
        $crate::__receiver! { state: $state asks: $asks marks: $marks $list $list }
    };
    // Names that every layer sees go in one step, so that there is no limit on their number.
    (
        state: $state:tt asks: [] start: $start:tt done: [$($done:tt)*]
        marks: { seen: [0] attributes: [] lints: [] }
        ($($name:ident: $type:ty),* $(,)?) ($($token:tt: $same:ty),* $(,)?)
    ) => {
        $crate::__signature! {
            state: $state start: $start
            $($done)* $([{
                seen: [0] attributes: [] lints: [] shape: [name] name: $name token: $token
                text: [$name] pattern: [$token] is: owned type: [$type]
            }])*
        }
    };
    (
        state: $state:tt asks: [] start: $start:tt done: [$($done:tt)*]
        marks: { seen: [0] attributes: [] lints: [] }
        ($(mut $name:ident: $type:ty),* $(,)?) ($($mut:tt $token:tt: $same:ty),* $(,)?)
    ) => {
        $crate::__signature! {
            state: $state start: $start
            $($done)* $([{
                seen: [0] attributes: [] lints: [] shape: [name] name: $name token: $token
                text: [$name] pattern: [$mut $token] is: owned type: [$type]
            }])*
        }
    };
    (state: $state:tt asks: $asks:tt start: $start:tt done: [$($done:tt)*] marks: $m:tt () ()) => {
        $crate::__signature! { state: $state start: $start $($done)* }
    };
    (
        state: $state:tt asks: [] start: $start:tt done: [$($done:tt)*]
        marks: { seen: [0] $($marks:tt)* }
        ($name:ident: $type:ty $(, $($rest:tt)*)?) ($token:tt $($after:tt)*)
    ) => {
        $crate::__parameter! {
            state: $state asks: [] start: $start
            done: [$($done)* [{
                seen: [0] $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$token] is: owned type: [$type]
            }]]
            marks: { seen: [0] attributes: [] lints: [] } ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: { $($marks:tt)* }
        ($name:ident: $($type:tt)*) ($token:tt $($after:tt)*)
    ) => {
        $crate::__parameter_type! {
            list: { state: $state asks: $asks start: $start } done: $done
            record: {
                $($marks)* shape: [name] name: $name token: $token text: [$name] pattern: [$token]
            }
            ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: { $($marks:tt)* }
        (mut $name:ident: $($type:tt)*) ($mut:tt $token:tt $($after:tt)*)
    ) => {
        $crate::__parameter_type! {
            list: { state: $state asks: $asks start: $start } done: $done
            record: {
                $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$mut $token]
            }
            ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: { $($marks:tt)* }
        (_: $($type:tt)*) $list:tt
    ) => {
        $crate::__parameter_type! {
            list: { state: $state asks: $asks start: $start } done: $done
            record: {
                $($marks)* shape: [pattern wild] name: __arg token: __arg text: [_] pattern: [__arg]
            }
            ($($type)*) ($($type)*)
        }
    };
    // A skipped name takes a step less, to spare the recursion limit. The first may be `self`.
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: [$($done:tt)+]
        marks: { seen: $seen:tt $($marks:tt)* }
        (#[skip] $name:ident: $($type:tt)*) (# $skip:tt $token:tt $($after:tt)*)
    ) => {
        $crate::__parameter_type! {
            list: { state: $state asks: $asks start: $start } done: [$($done)+]
            record: {
                seen: [] $($marks)* shape: [name] name: $name token: $token text: [$name]
                pattern: [$token]
            }
            ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt
        marks: { seen: $seen:tt $($marks:tt)* } (#[skip] $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameter! {
            state: $state asks: $asks start: $start done: $done marks: { seen: [] $($marks)* }
            ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt
        marks: { seen: $seen:tt attributes: [$($attributes:tt)*] lints: [$($lints:tt)*] }
        (#[$(allow)? $(warn)? $(deny)? $(forbid)? ($($a:tt)*)] $($after:tt)*)
        (# $lint:tt $($rest:tt)*)
    ) => {
        $crate::__parameter! {
            state: $state asks: $asks start: $start done: $done
            marks: { seen: $seen attributes: [$($attributes)* # $lint] lints: [$($lints)* # $lint] }
            ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: $marks:tt
        (# $copy:tt $($rest:tt)*) ($hash:tt $attribute:tt $($after:tt)*)
    ) => {
        $crate::__parameter_attribute! {
            $copy [$hash $attribute] list: { state: $state asks: $asks start: $start } done: $done
            marks: $marks $($rest)*
        }
    };
    // A pattern of one or two tokens, or the end of a longer one.
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: { $($marks:tt)* }
        $(pattern: [$($pattern:tt)*])? ($a:tt: $($type:tt)*) $list:tt
    ) => {
        $crate::__parameter_type! {
            list: { state: $state asks: $asks start: $start } done: $done
            record: {
                $($marks)* shape: [pattern unread] name: __arg token: __arg
                text: [$($($pattern)*)? $a] pattern: [$($($pattern)*)? $a]
            }
            ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: { $($marks:tt)* }
        $(pattern: [$($pattern:tt)*])? ($a:tt $b:tt: $($type:tt)*) $list:tt
    ) => {
        $crate::__parameter_type! {
            list: { state: $state asks: $asks start: $start } done: $done
            record: {
                $($marks)* shape: [pattern unread] name: __arg token: __arg
                text: [$($($pattern)*)? $a $b] pattern: [$($($pattern)*)? $a $b]
            }
            ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt asks: $asks:tt start: $start:tt done: $done:tt marks: $marks:tt
        $(pattern: [$($pattern:tt)*])? ($a:tt $b:tt $($rest:tt)+) $list:tt
    ) => {
        $crate::__parameter! {
            state: $state asks: $asks start: $start done: $done marks: $marks
            pattern: [$($($pattern)*)? $a $b] ($($rest)+) ()
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "expected a parameter: `name: Type`" }
    };
}

/// Reads a type, and ends the record. The rest comes twice: to be looked into, and to be kept.
///
/// What a run gets never depends on `is`, since `owned` is right for any type. But an `owned`
/// value that no layer sees stays where it is and is borrowed, while one that is plainly `copy` or
/// `unique` can be handed to the body. Only that gives a sync body coverage, lets `f` be `Fn` or
/// `'static`, and lets the body both reassign a `&mut` and return a borrow from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter_type {
    (
        list: { $($list:tt)* } done: [$($done:tt)*] record: { $($record:tt)* }
        (& $($lifetime:lifetime)? mut $($after:tt)*) ($type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__parameter! {
            $($list)* done: [$($done)* [{ $($record)* is: unique type: [$type] }]]
            marks: { seen: [0] attributes: [] lints: [] } ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        list: { $($list:tt)* } done: [$($done:tt)*] record: { $($record:tt)* }
        (& $($after:tt)*) ($type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__parameter! {
            $($list)* done: [$($done)* [{ $($record)* is: copy type: [$type] }]]
            marks: { seen: [0] attributes: [] lints: [] } ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        list: { $($list:tt)* } done: [$($done:tt)*] record: { $($record:tt)* }
        (
            $(bool)? $(char)? $(f32)? $(f64)? $(usize)? $(isize)? $(u8)? $(u16)? $(u32)? $(u64)?
            $(u128)? $(i8)? $(i16)? $(i32)? $(i64)? $(i128)? $(, $($after:tt)*)?
        )
        ($type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__parameter! {
            $($list)* done: [$($done)* [{ $($record)* is: copy type: [$type] }]]
            marks: { seen: [0] attributes: [] lints: [] } ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        list: { $($list:tt)* } done: [$($done:tt)*] record: { $($record:tt)* } $copy:tt
        ($type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__parameter! {
            $($list)* done: [$($done)* [{ $($record)* is: owned type: [$type] }]]
            marks: { seen: [0] attributes: [] lints: [] } ($($($rest)*)?) ($($($rest)*)?)
        }
    };
}

/// Reads the rarer attributes. Each comes twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter_attribute {
    ([cfg $if:tt] $kept:tt list: { $($list:tt)* } done: $done:tt marks: $m:tt $($rest:tt)*) => {
        $crate::__private::cfg_select! {
            all $if => {
                $crate::__parameter! { $($list)* done: $done marks: $m ($($rest)*) ($($rest)*) }
            }
            _ => { $crate::__absent_parameter! { list: { $($list)* } done: $done $($rest)* } }
        }
    };
    (
        [cfg_attr(
            $if:meta, $($name:ident $(:: $segment:ident)* $(($($a:tt)*))? $(= $b:expr)?),* $(,)?
        )]
        $kept:tt list: { $($list:tt)* } done: $done:tt marks: $marks:tt $($rest:tt)*
    ) => {
        $crate::__private::cfg_select! {
            $if => {
                $crate::__parameter! {
                    $($list)* done: $done marks: $marks
                    ($(#[$name $(:: $segment)* $(($($a)*))? $(= $b)?])* $($rest)*)
                    ($(#[$name $(:: $segment)* $(($($a)*))? $(= $b)?])* $($rest)*)
                }
            }
            _ => {
                $crate::__parameter! { $($list)* done: $done marks: $marks ($($rest)*) ($($rest)*) }
            }
        }
    };
    // The lint fires in only one of the two places, so neither can expect it.
    ([expect $names:tt] $kept:tt list: { $($list:tt)* } done: $d:tt marks: $m:tt $($rest:tt)*) => {
        $crate::__parameter! {
            $($list)* done: $d marks: $m (#[allow $names] $($rest)*) (#[allow $names] $($rest)*)
        }
    };
    (
        $copy:tt [$($kept:tt)*] list: { $($list:tt)* } done: $done:tt
        marks: { seen: $seen:tt attributes: [$($attributes:tt)*] lints: $lints:tt } $($rest:tt)*
    ) => {
        $crate::__parameter! {
            $($list)* done: $done
            marks: { seen: $seen attributes: [$($attributes)* $($kept)*] lints: $lints }
            ($($rest)*) ($($rest)*)
        }
    };
}

/// Drops a parameter whose `cfg` is false.
#[doc(hidden)]
#[macro_export]
macro_rules! __absent_parameter {
    (list: { $($list:tt)* } done: [$($done:tt)*] $(: $type:ty)? $(, $($rest:tt)*)?) => {
        $crate::__parameter! {
            $($list)* done: [$($done)* []] marks: { seen: [0] attributes: [] lints: [] }
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (list: $list:tt done: $done:tt $first:tt $($rest:tt)*) => {
        $crate::__absent_parameter! { list: $list done: $done $($rest)* }
    };
}
