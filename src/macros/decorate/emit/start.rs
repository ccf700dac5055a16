//! Starts a call whose layers were not known when its function was written.
//!
//! ```text
//! In:  the state that `function.rs` hands on, and layers: [{ .. title: [retry] .. }]
//! Out: let __function = &Function { .. }; let __layer = ..; __lists! { .. }
//! ```
//!
//! An async block and a method with `#[skip(..)]` come this way. `function.rs` writes the same
//! statements itself, because one more step would slow the check of every function.

/// Describes the function, gets each layer's instance, and goes on to the lists. The parameters
/// come twice: to be handed on, and to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __start {
    (
        facts: { name: $name:tt kind: $kind:tt parameters: $texts:tt attributes: $attributes:tt }
        call: {
            output: $output:tt cx: $cx:tt member: $member:tt receiver: $receiver:tt $($call:tt)*
        }
        parameters: $parameters:tt
        [$({
            seen: [$($seen:tt)?] shape: $shape:tt is: $is:tt name: $parameter:tt token: $token:tt
            lints: $lints:tt text: $text:tt pattern: $pattern:tt
        })*]
        layers: [$({
            variable: ($layer:tt $getter:tt) title: $title:tt instance: $instance:tt
            clauses: [$($clauses:tt)*]
        })+]
    ) => {
        let __function = $crate::__describe! {
            name: $name kind: $kind parameters: $texts attributes: $attributes layers: [$($title)+]
            arguments: [$($($seen $text)?)*] spelled_by: stringify
        };
        let $cx = $cx.__of(__function);
        $($crate::__inner_instance! {
            $kind $layer $getter $instance
            { function: __function name: $name parameters: $parameters receiver: $receiver }
        })+
        $crate::__lists! {
            state: {
                facts: {
                    name: $name kind: $kind parameters: $texts attributes: $attributes
                    layers: [$($title)+]
                }
                call: {
                    instances: [$($instance)+] output: $output cx: $cx member: $member
                    receiver: $receiver $($call)*
                }
                parameters: $parameters
            }
            done: [] rest: [$({ $layer $getter $cx $($clauses)* })+]
        }
    };
}
