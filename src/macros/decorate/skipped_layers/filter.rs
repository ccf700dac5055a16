//! Takes away the layers that `#[skip(..)]` names.
//!
//! ```text
//! In:  [{ title: [span] .. } { title: [retry] .. } { skip retry } { title: [retry] .. }]
//! Out: [{ title: [span] .. } { title: [retry] .. }]
//! ```
//!
//! The note of a `#[skip(..)]` is about the layers before it. The member's own come after it.

/// Takes the layers from their stand-in, and starts the call with those that are left.
#[doc(hidden)]
#[macro_export]
macro_rules! __skip_layers {
    (
        state: {
            facts: {
                name: $name:tt kind: $kind:tt parameters: $texts:tt attributes: $attributes:tt
                layers: $titles:tt
            }
            call: { instances: $instances:tt $($call:tt)* } parameters: $parameters:tt
        }
        done: [] rest: [{ $stand_in:tt $getter:tt $cx:tt layers: $layers:tt }]
    ) => {
        $crate::__without_skipped! {
            then: {
                __start
                facts: { name: $name kind: $kind parameters: $texts attributes: $attributes }
                call: { $($call)* } parameters: $parameters $parameters
            }
            $layers
        }
    };
}

/// Hands the `layers` that are left to `then`. If none is, the root decorator stands in.
#[doc(hidden)]
#[macro_export]
macro_rules! __without_skipped {
    (then: $then:tt []) => {
        $crate::__without_skipped! {
            then: $then
            [{
                variable: (__layer __get) title: [Decorum] instance: (new [$crate::Decorum] [] [])
                clauses: []
            }]
        }
    };
    (then: { $then:ident $($state:tt)* } [$({ variable: ($($variable:tt)*) $($layer:tt)* })+]) => {
        $crate::$then! { $($state)* layers: [$({ variable: ($($variable)*) $($layer)* })+] }
    };
    (
        then: $then:tt
        [$({ variable: $variable:tt title: $title:tt instance: $instance:tt $($clauses:tt)* })*]
    ) => {
        mod __skips {
            $crate::__spellings! { $([$instance])* }
        }
        __skips::__answered! {
            __layers_left then: $then
            $({ variable: $variable title: $title instance: $instance $($clauses)* })*
        }
    };
}

/// Empties the record of each layer that a note names, and that of the note. `$d` is the local
/// macro's `$`.
#[doc(hidden)]
#[macro_export]
macro_rules! __mark_skipped {
    (($d:tt) $({ $(layer $spelling:tt $(@ $left:tt)?)? })*) => {
        $crate::__answer! { ($d) $({ $(layer $($left)?)? })* }
    };
    (
        ($d:tt) $({ $(layer $spelling:tt)? })* { skip [$($name:tt)*] $($among:tt)* } $($later:tt)*
    ) => {
        $crate::__mark_skipped! {
            ($d) names: [$($name)*] [$($name)*] among: [$($among)*] later: [$($later)*]
            $({ $(layer $spelling)? })*
        }
    };
    (
        ($d:tt) names: [$($name:tt)*]
        [$(($path:tt $([] $(@ $any:tt)?)? $([$([$($type:tt)+])+])?))*]
        among: $among:tt later: [$($later:tt)*] $($layer:tt)*
    ) => {
        $($crate::__check_name! { $name among: $among })*
        macro_rules! __filter {
            ($d dollar:tt [$d($d done:tt)*]) => {
                $crate::__mark_skipped! { $d dollar $d($d done)* {} $($later)* }
            };
            $((
                $d dollar:tt [$d($d done:tt)*]
                { layer [($path $($d types:tt $($any)?)? $([$([$($type)+])+])?)] }
                $d($d rest:tt)*
            ) => {
                __filter! { $d dollar [$d($d done)* {}] $d($d rest)* }
            };)*
            ($d dollar:tt [$d($d done:tt)*] $d layer:tt $d($d rest:tt)*) => {
                __filter! { $d dollar [$d($d done)* $d layer] $d($d rest)* }
            };
        }
        __filter! { ($d) [] $($layer)* }
    };
}

/// Keeps each layer whose record in the answer is not empty.
#[doc(hidden)]
#[macro_export]
macro_rules! __layers_left {
    ([$({ $(layer $(@ $left:tt)?)? })*] then: $then:tt $($layer:tt)*) => {
        $crate::__without_skipped! { then: $then [$($($layer $($left)?)?)*] }
    };
}
