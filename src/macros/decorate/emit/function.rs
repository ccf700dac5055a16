//! Writes the function: its handles, its signature, and the statements that every call starts with.
//!
//! ```text
//! In:  name: add  signature: [a: u8, b: u8]  tail: [-> u8]  ..
//! Out: fn add(a: u8, b: u8) -> u8 {
//!          let __function = &Function { .. };
//!          let __cx = __function.__context::<u8, _, _, _>((), (0, 0), (0, 0));
//!          __call! { .. }
//!      }
//! ```

/// Writes the signature.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    (
        state: {
            function: {
                layers: $layers:tt
                function: {
                    attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                    name: $name:tt generics: [$($generics:tt)*]
                }
                rest: {
                    handles: [] tail: [$($tail:tt)*] hoisted: [$($hoisted:tt)*] output: $output:tt
                    infer: $infer:tt boxed: [] body: $body:tt
                }
            }
            receiver: $receiver:tt
        }
        signature: [$($signature:tt)*] start: [$($start:tt)*] parameters: $parameters:tt
    ) => {
        $(# $attribute)* $(# $hoisted)*
        $($qualifier)* fn $name $($generics)* ($($signature)*) $($tail)* {
            $($start)*
            $crate::__start! {
                function: {
                    name: $name kind: $kind attributes: [$($attribute)* $($hoisted)*]
                    tail: [$($tail)*] output: $output infer: $infer boxed: [] body: $body
                }
                receiver: $receiver layers: $layers parameters: $parameters
            }
        }
    };
    // A method of `#[async_trait]`. Its future takes all parameters, in order, before it is polled.
    (
        state: {
            function: {
                layers: $layers:tt
                function: {
                    attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                    name: $name:tt generics: [$($generics:tt)*]
                }
                rest: {
                    handles: [] tail: [$($tail:tt)*] hoisted: [] output: $output:tt
                    infer: $infer:tt boxed: [$box:tt] body: $body:tt
                }
            }
            receiver: [$(self: $self:tt $($receiver:tt)*)?]
        }
        signature: [$($signature:tt)*] start: [$($start:tt)*]
        parameters: [$({ name: $parameter:tt $($record:tt)* })*]
    ) => {
        $(# $attribute)*
        $($qualifier)* fn $name $($generics)* ($($signature)*) $($tail)* {
            $box::pin(async move {
                $(let _ = (&$self,);)?
                $($start)*
                let _ = ($(&$parameter,)*);
                $crate::__start! {
                    function: {
                        name: $name kind: $kind attributes: [$($attribute)*]
                        tail: [] output: $output infer: $infer boxed: [$box] body: $body
                    }
                    receiver: [$(self: $self $($receiver)*)?] layers: $layers
                    parameters: [$({ name: $parameter $($record)* })*]
                }
            })
        }
    };
    (
        state: {
            function: {
                layers: $layers:tt function: $function:tt
                rest: { handles: $handles:tt tail: $tail:tt hoisted: $hoisted:tt $($rest:tt)* }
            }
            receiver: $receiver:tt
        }
        signature: $signature:tt start: $start:tt parameters: $parameters:tt
    ) => {
        $crate::__handles! {
            handles: $handles function: $function hoisted: $hoisted layers: $layers
            parameters: $parameters
        }
        $crate::__function! {
            state: {
                function: {
                    layers: $layers function: $function
                    rest: { handles: [] tail: $tail hoisted: $hoisted $($rest)* }
                }
                receiver: $receiver
            }
            signature: $signature start: $start parameters: $parameters
        }
    };
}

/// Writes the first statements, once every parameter has its route and every layer its view. Until
/// then it goes to `readings.rs` and `routes.rs`, which come back here.
#[doc(hidden)]
#[macro_export]
macro_rules! __start {
    (
        function: {
            name: $name:tt kind: $kind:tt attributes: $attributes:tt tail: $tail:tt
            output: [$($output:tt)*] infer: [$($infer:ident $with:tt)*] boxed: $boxed:tt
            body: $body:tt
        }
        receiver: [$(
            self: $self:tt context: $context:tt listed: $listed:tt start: [$($start:tt)*]
            $(capture: $self_capture:tt)? $(mention: $self_mention:tt)? $(owned: $self_owned:tt)?
        )?]
        layers: [$({
            variable: $layer:tt title: $title:tt instance: $instance:tt asks: [$(view: $view:tt)?]
        })*]
        parameters: [$({
            name: $parameter:tt text: $text:tt type: $type:tt lints: [$($lint:tt)*]
            pattern: $pattern:tt
            route: [
                $(argument: $argument:tt $hint:tt $(ordered: $ordered:tt)?)? $(copied)?
                $(rebound: $rebound:tt)?
                $(capture: $capture:tt)? $(mention: $mention:tt)? $(owned: $owned:tt)?
            ]
        })*]
    ) => {
        let __function = $crate::__describe! {
            name: $name kind: $kind parameters: [$($text)*] layers: [$($title)*]
            attributes: $attributes arguments: [$($($argument $text)?)*]
        };
        let __cx = __function.__context::<$($output)*, _, _, _>(
            ($($context)?),
            ($($($hint,)?)*),
            ($($($hint,)?)*),
        );
        $($crate::$infer! { output: (__cx.__output()) $with })*
        $($($start)*)?
        $crate::__call! {
            kind: $kind $kind captures: [$($($self_capture)?)? $($($capture)?)*]
            layers: [$({ variable: $layer title: $title instance: $instance view: [$($view)?] })*]
            options: { function: __function parameters: [$(([$($lint)*] $parameter))*] }
            call: {
                cx: __cx arguments: [$($(($parameter $argument $type))?)*] lints: [$($($lint)*)*]
                tail: $tail
            }
            body: {
                mentions: [$($($self_mention)?)? $($($mention)?)*]
                ordered: [$($($($ordered)?)? $($rebound)?)*]
                owned: [$($($self_owned)?)? $($($owned)?)*]
                arguments: [$($(($argument $parameter $pattern))?)*]
                binds: [$({
                    value: [$($argument $parameter)? $($rebound $rebound)?] lints: [$($lint)*]
                    pattern: $pattern name: $parameter boxed: $boxed
                })*]
                block: $body
            }
        }
    };
    (
        function: $function:tt receiver: $receiver:tt layers: $layers:tt
        parameters: [$({
            name: $name:tt text: $text:tt type: [$($head:tt $($more:tt)*)?] $($record:tt)*
        })*]
    ) => {
        $crate::__open_types! {
            heads: [$([$($head)?])*] types: [$([$($head $($more)*)?])*]
            state: {
                function: $function receiver: $receiver layers: $layers
                parameters: [$({ name: $name text: $text } { $($record)* })*]
            }
        }
    };
}
