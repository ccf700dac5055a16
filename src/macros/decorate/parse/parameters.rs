//! Splits the parameter list into what the signature shows and what the body binds.
//!
//! ```text
//! In:  (mut a: u8, (x, y): Point, #[skip] db: &Db)
//! Out: signature: [a: u8, __arg: Point, db: &Db,]
//!      parameters: [
//!          { name: a text: [a] type: [u8] lints: [] pattern: [mut a] route: [argument: a 0] }
//!          { name: __arg text: [(x, y)] type: [Point] lints: [] pattern: [(x, y)]
//!            route: [argument: __arg 0 ordered: yes] }
//!          { name: db text: [db] type: [& Db] lints: [] pattern: [db] route: [skipped] }
//!      ]
//! ```
//!
//! `type` is the type's first few tokens. `route` is explained in `emit/routes.rs`. `start` gathers
//! the statements that must open the function.
//!
//! An `ident` fragment takes our span, which hides it from lints, and a `tt` keeps the user's. So a
//! name is taken both ways: lints should fire once, where the body binds it.

/// Reads one parameter. The list comes twice: to be looked into, and to be kept.
///
/// Each rule that takes a whole parameter saves a step, which counts against the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameters {
    // Plain names go in one step, so that there is no limit on their number.
    (
        state: $state:tt layers: [$({ variable: $v:tt title: $t:tt instance: $i:tt asks: [] })*]
        watched: [] signature: [$($signature:tt)*] start: $start:tt done: [$($done:tt)*]
        ($($name:ident: $type:ty),* $(,)?) ($($same:tt: $same_type:ty),* $(,)?)
    ) => {
        $crate::__function! {
            state: $state signature: [$($signature)* $($name: $type),*] start: $start
            parameters: [$($done)* $({
                name: $name text: [$name] type: [] lints: [] pattern: [$same]
                route: [argument: $same 0]
            })*]
        }
    };
    (
        state: $state:tt layers: $layers:tt watched: $watched:tt signature: $signature:tt
        start: $start:tt done: $done:tt () ()
    ) => {
        $crate::__function! { state: $state signature: $signature start: $start parameters: $done }
    };
    (
        state: $state:tt layers: [$({ variable: $v:tt title: $t:tt instance: $i:tt asks: [] })*]
        watched: [yes] signature: $signature:tt start: $start:tt done: $done:tt
        ($($name:ident: $type:ty),+ $(,)?) $list:tt
    ) => {
        $crate::__watched_names! {
            state: $state signature: $signature start: $start done: $done names: [$($name)+]
            $list $list
        }
    };
    (
        state: $state:tt layers: $layers:tt watched: [] signature: [$($signature:tt)*]
        start: $start:tt done: [$($done:tt)*] ($name:ident: $type:ty $(, $($rest:tt)*)?)
        ($same:tt: $a:tt $($b:tt $($c:tt $($after:tt)*)?)?)
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: [] signature: [$($signature)* $name: $type,]
            start: $start
            done: [$($done)* {
                name: $name text: [$name] type: [$a $($b $($c)?)?] lints: [] pattern: [$same]
                route: [argument: $same 0]
            }]
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        state: $state:tt layers: $layers:tt watched: [] signature: [$($signature:tt)*]
        start: $start:tt done: [$($done:tt)*] (mut $name:ident: $type:ty $(, $($rest:tt)*)?)
        ($mut:tt $same:tt: $a:tt $($b:tt $($c:tt $($after:tt)*)?)?)
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: [] signature: [$($signature)* $name: $type,]
            start: $start
            done: [$($done)* {
                name: $name text: [$name] type: [$a $($b $($c)?)?] lints: [] pattern: [$mut $same]
                route: [argument: $same 0]
            }]
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        state: $state:tt layers: $layers:tt watched: [yes] signature: $signature:tt
        start: $start:tt done: $done:tt ($name:ident: $a:tt $($b:tt $($c:tt $($after:tt)*)?)?)
        ($same:tt: $($rest:tt)*)
    ) => {
        $crate::__type_tokens! {
            state: {
                list: {
                    state: $state layers: $layers signature: $signature start: $start done: $done
                }
                parameter: { hint: [0] attributes: [] lints: [] }
                binding: (name $name $same [$same]) type: [$a $($b $($c)?)?]
            }
            done: [] depth: [] $($rest)*
        }
    };
    // A first `#[skip]` or `#[allow]` is read here, and any other attribute by `__parameter!`.
    (
        state: $state:tt layers: $layers:tt watched: $watched:tt signature: $signature:tt
        start: $start:tt done: $done:tt (#[skip] $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameter! {
            state: {
                watched: $watched
                list: {
                    state: $state layers: $layers signature: $signature start: $start done: $done
                }
            }
            hint: [skipped] attributes: [] lints: [] ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt layers: $layers:tt watched: $watched:tt signature: $signature:tt
        start: $start:tt done: $done:tt (#[allow $($names:tt)*] $($after:tt)*)
        (# $lint:tt $($rest:tt)*)
    ) => {
        $crate::__parameter! {
            state: {
                watched: $watched
                list: {
                    state: $state layers: $layers signature: $signature start: $start done: $done
                }
            }
            hint: [0] attributes: [# $lint] lints: [# $lint] ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt layers: $layers:tt watched: $watched:tt signature: $signature:tt
        start: $start:tt done: $done:tt $copy:tt $list:tt
    ) => {
        $crate::__parameter! {
            state: {
                watched: $watched
                list: {
                    state: $state layers: $layers signature: $signature start: $start done: $done
                }
            }
            hint: [0] attributes: [] lints: [] $list $list
        }
    };
}

/// Reads a parameter's attributes and its pattern. The signature keeps all attributes, and the
/// body's binding gets a copy of the `lints`. `#[skip]` replaces the `hint`.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter {
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        (#[skip] $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameter! {
            state: $state hint: [skipped] attributes: $attributes lints: $lints
            ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        (#[cfg $condition:tt] $($rest:tt)*) $list:tt
    ) => {
        $crate::__private::cfg_select! {
            all $condition => {
                $crate::__parameter! {
                    state: $state hint: $hint attributes: $attributes lints: $lints
                    ($($rest)*) ($($rest)*)
                }
            }
            _ => { $crate::__absent_parameter! { state: $state $($rest)* } }
        }
    };
    // The lint fires in only one of the two places, so neither can expect it.
    (
        state: $state:tt hint: $hint:tt attributes: [$($attributes:tt)*] lints: [$($lints:tt)*]
        (#[expect $names:tt] $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameter! {
            state: $state hint: $hint attributes: [$($attributes)* #[allow $names]]
            lints: [$($lints)* #[allow $names]] ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: [$($attributes:tt)*] lints: [$($lints:tt)*]
        (
            #[
                $($(allow)? $(warn)? $(deny)? $(forbid)? ($($a:tt)*))?
                $(cfg_attr($if:meta, $($(allow)? $(warn)? $(deny)? $(forbid)? ($($b:tt)*)),+))?
            ]
            $($after:tt)*
        )
        (# $attribute:tt $($rest:tt)*)
    ) => {
        $crate::__parameter! {
            state: $state hint: $hint attributes: [$($attributes)* # $attribute]
            lints: [$($lints)* # $attribute] ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: [$($attributes:tt)*] lints: $lints:tt
        (# $attribute:tt $($rest:tt)*) $list:tt
    ) => {
        $crate::__parameter! {
            state: $state hint: $hint attributes: [$($attributes)* # $attribute] lints: $lints
            ($($rest)*) ($($rest)*)
        }
    };
    // A skipped name may be left where it is, so in the signature it keeps the user's span.
    (
        state: {
            watched: []
            list: {
                state: $state:tt layers: $layers:tt signature: [$($signature:tt)*] start: $start:tt
                done: [$($done:tt)*]
            }
        }
        hint: [skipped] attributes: [$($attributes:tt)*] lints: $lints:tt
        ($name:ident: $type:ty $(, $($rest:tt)*)?)
        ($same:tt: $a:tt $($b:tt $($c:tt $($after:tt)*)?)?)
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: []
            signature: [$($signature)* $($attributes)* $same: $type,] start: $start
            done: [$($done)* {
                name: $name text: [$name] type: [$a $($b $($c)?)?] lints: $lints pattern: [$same]
                route: [skipped]
            }]
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        ($name:ident: $($type:tt)*) ($same:tt $($rest:tt)*)
    ) => {
        $crate::__parameter_type! {
            state: $state parameter: { hint: $hint attributes: $attributes lints: $lints }
            binding: (name $name $same [$same]) ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        (mut $name:ident: $($type:tt)*) ($mut:tt $same:tt $($rest:tt)*)
    ) => {
        $crate::__parameter_type! {
            state: $state parameter: { hint: $hint attributes: $attributes lints: $lints }
            binding: (name $name $same [$mut $same]) ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        ($a:tt: $($type:tt)*) $list:tt
    ) => {
        $crate::__parameter_type! {
            state: $state parameter: { hint: $hint attributes: $attributes lints: $lints }
            binding: (pattern __arg [$a]) ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        ($a:tt $b:tt: $($type:tt)*) $list:tt
    ) => {
        $crate::__parameter_type! {
            state: $state parameter: { hint: $hint attributes: $attributes lints: $lints }
            binding: (pattern __arg [$a $b]) ($($type)*) ($($type)*)
        }
    };
    (
        state: $state:tt hint: $hint:tt attributes: $attributes:tt lints: $lints:tt
        ($($rest:tt)*) $list:tt
    ) => {
        $crate::__long_pattern! {
            state: $state parameter: { hint: $hint attributes: $attributes lints: $lints }
            pattern: [] $($rest)*
        }
    };
}

/// Drops a parameter whose `cfg` is false.
#[doc(hidden)]
#[macro_export]
macro_rules! __absent_parameter {
    (
        state: {
            watched: $watched:tt list: { state: $state:tt layers: $layers:tt $($list:tt)* }
        }
        $(: $type:ty)? $(, $($rest:tt)*)?
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: $watched $($list)*
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (state: $state:tt $first:tt $($rest:tt)*) => {
        $crate::__absent_parameter! { state: $state $($rest)* }
    };
}

/// Reads a pattern up to its `:`, which may not follow a `pat` fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __long_pattern {
    (state: $state:tt parameter: $parameter:tt pattern: [$($done:tt)*] $a:tt: $($type:tt)*) => {
        $crate::__parameter_type! {
            state: $state parameter: $parameter binding: (pattern __arg [$($done)* $a])
            ($($type)*) ($($type)*)
        }
    };
    (state: $state:tt parameter: $parameter:tt pattern: [$($done:tt)*] $a:tt $($rest:tt)*) => {
        $crate::__long_pattern! {
            state: $state parameter: $parameter pattern: [$($done)* $a] $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "expected a parameter: `name: Type`" }
    };
}

/// Reads the type, and records the parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __parameter_type {
    (
        state: {
            watched: []
            list: {
                state: $state:tt layers: $layers:tt signature: [$($signature:tt)*] start: $start:tt
                done: [$($done:tt)*]
            }
        }
        parameter: {
            hint: [$($hint:literal)? $($skipped:ident)?] attributes: [$($attributes:tt)*]
            lints: $lints:tt
        }
        binding: (name $name:tt $same:tt $pattern:tt)
        ($type:ty $(, $($rest:tt)*)?) ($a:tt $($b:tt $($c:tt $($after:tt)*)?)?)
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: []
            signature: [$($signature)* $($attributes)* $name: $type,] start: $start
            done: [$($done)* {
                name: $name text: [$name] type: [$a $($b $($c)?)?] lints: $lints pattern: $pattern
                route: [$(argument: $same $hint ordered: yes)? $($skipped)?]
            }]
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    // Rustdoc does not look into bodies, so it alone can be shown any pattern.
    (
        state: {
            watched: []
            list: {
                state: $state:tt layers: $layers:tt signature: [$($signature:tt)*] start: $start:tt
                done: [$($done:tt)*]
            }
        }
        parameter: {
            hint: [$($hint:literal)? $($skipped:ident)?] attributes: [$($attributes:tt)*]
            lints: $lints:tt
        }
        binding: (pattern $name:tt [$($pattern:tt)*])
        ($type:ty $(, $($rest:tt)*)?) ($a:tt $($b:tt $($c:tt $($after:tt)*)?)?)
    ) => {
        $crate::__parameters! {
            state: $state layers: $layers watched: []
            signature: [
                $($signature)*
                #[cfg(doc)] $($attributes)* $($pattern)*: $type,
                #[cfg(not(doc))] $($attributes)* $name: $type,
            ]
            start: $start
            done: [$($done)* {
                name: $name text: [$($pattern)*] type: [$a $($b $($c)?)?] lints: $lints
                pattern: [$($pattern)*]
                route: [$(argument: $name $hint ordered: yes)? $($skipped)?]
            }]
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        state: { watched: [yes] list: $list:tt } parameter: $parameter:tt binding: $binding:tt
        ($a:tt $($b:tt $($c:tt $($after:tt)*)?)?) ($($rest:tt)*)
    ) => {
        $crate::__type_tokens! {
            state: { list: $list parameter: $parameter binding: $binding type: [$a $($b $($c)?)?] }
            done: [] depth: [] $($rest)*
        }
    };
}
