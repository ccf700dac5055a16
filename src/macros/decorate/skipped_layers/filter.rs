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
        $crate::__check_skips! { $layers }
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
                asks: []
            }]
        }
    };
    (then: { $then:ident $($state:tt)* } [$({ variable: ($($variable:tt)*) $($layer:tt)* })+]) => {
        $crate::$then! { $($state)* layers: [$({ variable: ($($variable)*) $($layer)* })+] }
    };
    (
        then: $then:tt
        [
            $({ variable: ($($variable:tt)*) title: $title:tt $($layer:tt)* })*
            { variable: skip title: [] instance: { names: $names:tt among: $among:tt } asks: [] }
            $($later:tt)*
        ]
    ) => {
        $crate::__skipped_names! {
            $names __filter_layers ($) then: $then later: [$($later)*]
            $($title { variable: ($($variable)*) title: $title $($layer)* })*
        }
    };
}

/// Reads the names in a `#[skip(..)]`, each as the title of a layer, and hands them to `then`.
/// `check.rs` reports what cannot be read, so the filter goes on without it.
#[doc(hidden)]
#[macro_export]
macro_rules! __skipped_names {
    (
        [$(
            $(&)? $($first:ident)? $(:: $segment:ident)* $(. $field:tt)*
            $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
        ),+]
        $then:ident $($state:tt)*
    ) => {
        $crate::$then! { [$([$($first)? $(:: $segment)* $(. $field)*])+] $($state)* }
    };
    ($unreadable:tt __filter_layers $($state:tt)*) => {
        $crate::__filter_layers! { [] $($state)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "`#[skip(..)]` takes the names of the block's layers, without options or lists: \
             `#[skip(retry, log_err)]`"
        }
    };
}

/// Drops each layer whose title is one of the names. `$d` is the local macro's `$`.
#[doc(hidden)]
#[macro_export]
macro_rules! __filter_layers {
    ([$($name:tt)*] ($d:tt) then: $then:tt later: $later:tt $($titled:tt)*) => {
        macro_rules! __filter {
            ($d then:tt [$d($d later:tt)*] [$d($d left:tt)*]) => {
                $crate::__without_skipped! { then: $d then [$d($d left)* $d($d later)*] }
            };
            $(($d then:tt $d later:tt $d left:tt $name $d layer:tt $d($d rest:tt)*) => {
                __filter! { $d then $d later $d left $d($d rest)* }
            };)*
            ($d then:tt $d later:tt [$d($d left:tt)*] $d title:tt $d layer:tt $d($d rest:tt)*) => {
                __filter! { $d then $d later [$d($d left)* $d layer] $d($d rest)* }
            };
        }
        __filter! { $then $later [] $($titled)* }
    };
}
