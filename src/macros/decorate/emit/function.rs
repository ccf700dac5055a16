//! Writes the function: its handles, its signature, and the statements that every call starts with.
//!
//! ```text
//! In:  name: add  tail: [-> u8]  the records of `a` and `b`
//! Out: fn add(a: u8, b: u8) -> u8 {
//!          let __function = &Function { .. };
//!          let __cx = __function.__context((), (0, 0), (0, 0));
//!          let __layer = ..;
//!          __places! { .. }
//!      }
//! ```

/// Writes the function. It describes itself and gets each layer's instance: all are built before
/// any hook runs, so that no hook sees a panic of another layer's `init`. The receiver comes twice:
/// to be looked into, and to be handed on.
///
/// In a method of `#[async_trait]`, `Box::pin(async move ..)` is spelled as that macro spells it,
/// since `#[instrument]` looks for that.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    (
        state: {
            function: {
                attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                name: $name:tt generics: [$($generics:tt)*] tail: [$($tail:tt)*]
                member: [$($member:tt)?]
            }
            body: {
                boxed: [$({ output: $output:tt alias: $alias:tt $(@ $boxed:tt)? })?]
                closure_hint: [$($tell:ident $with:tt)?] block: $block:tt
            }
            handles: []
            layers: [
                {
                    variable: ($first:tt $first_getter:tt) title: $first_title:tt
                    instance: $first_instance:tt clauses: [$($first_clauses:tt)*]
                }
                $({
                    variable: ($layer:tt $getter:tt) title: $title:tt instance: $instance:tt
                    clauses: [$($clauses:tt)*]
                })*
            ]
            next: [$next:ident $($later:tt)*]
        }
        receiver: [$({
            seen: [$(0 $(@ $shown:tt)?)?] self: $self:tt context: $context:tt $($passing:tt)*
        })?]
        $receiver:tt signature: [$($signature:tt)*] start: [$($start:tt)*]
        texts: [$(([$(0 $(@ $seen:tt)?)?] $text:tt $inner_hint:tt))*] parameters: $parameters:tt
    ) => {
        $(# $attribute)*
        $($qualifier)* fn $name $($generics)* ($($signature)*) $($tail)* {
            $(
                let $output = $crate::__private::Output::NEW;
                $crate::__returns! { $output }
                Box::pin
            )?
            ($(async move $($boxed)?)? {
                $($crate::__take_parameters! { $receiver $parameters $($boxed)? })?
                $($start)*
                $(
                    // Errors about a block's layer name the function by this type.
                    mod __fn {
                        #[repr(C)]
                        pub struct $member {}
                    }
                )?
                let __function = $crate::__describe! {
                    name: $name kind: $kind parameters: [$($text)*] attributes: [$($attribute)*]
                    layers: [$first_title $($title)*] arguments: [$($(_ $text $($seen)?)?)*]
                    spelled_by: stringify
                };
                let __cx = __function.__context(
                    ($($($context $($shown)?)?)?),
                    ($($(0, $($seen)?)?)*),
                    ($($($inner_hint, $($seen)?)?)*),
                );
                // This tells the closures their return type. It is still open, so `!` draws no
                // warning. With a `;`, clippy would report a sub-expression that diverges.
                if false {
                    return __cx.__value()
                }
                $(__cx.__output().is($output.awaited());)?
                $($crate::$tell! { output: (__cx.__output()) $with })?
                $crate::__instance! {
                    $first $first_instance
                    { function: __function name: $name parameters: $parameters receiver: $receiver }
                }
                $($crate::__inner_instance! {
                    $kind $layer $getter $instance
                    { function: __function name: $name parameters: $parameters receiver: $receiver }
                })*
                $crate::$next! {
                    state: {
                        facts: {
                            name: $name kind: $kind parameters: [$($text)*]
                            attributes: [$($attribute)*] layers: [$first_title $($title)*]
                        }
                        call: {
                            instances: [$first_instance $($instance)*] output: (__cx.__output())
                            cx: __cx member: [$($member)?]
                            receiver: [$({ self: $self context: $context $($passing)* })?]
                            kind: $kind move: [move] locals: [] tail: [$($tail)*]
                            boxed: [$($alias)?] block: $block
                        }
                        parameters: $parameters
                    }
                    done: []
                    rest: [
                        { $first $first_getter __cx $($first_clauses)* }
                        $({ $layer $getter __cx $($clauses)* })*
                    ]
                }
            })
        }
    };
    // Only `#[skip(..)]` can keep the rule above from matching. Its stage runs inside the function,
    // so the layers travel there as what one stand-in layer asks for.
    (state: { function: $function:tt body: $body:tt handles: [] layers: $layers:tt $($next:tt)* }
    $($signature:tt)*) => {
        $crate::__function! {
            state: {
                function: $function body: $body handles: []
                layers: [{
                    variable: (__layer __get) title: [] instance: (new [$crate::Decorum] [] [])
                    clauses: [layers: $layers]
                }]
                next: [__skip_layers]
            }
            $($signature)*
        }
    };
    (
        state: {
            function: $function:tt body: $body:tt handles: $handles:tt layers: $layers:tt
            next: $next:tt
        }
        receiver: $copy:tt $receiver:tt signature: $signature:tt start: $start:tt texts: $texts:tt
        parameters: $parameters:tt
    ) => {
        $crate::__handles! {
            handles: $handles function: $function layers: $layers parameters: $parameters
        }
        $crate::__function! {
            state: { function: $function body: $body handles: [] layers: $layers next: $next }
            receiver: $copy $receiver signature: $signature start: $start texts: $texts
            parameters: $parameters
        }
    };
}

/// Makes the future of an `#[async_trait]` method take all parameters, in order, as it is made.
#[doc(hidden)]
#[macro_export]
macro_rules! __take_parameters {
    (
        [$({ seen: $shown:tt self: $self:tt $($receiver:tt)* })?]
        [$({ seen: $seen:tt shape: $shape:tt is: $is:tt name: $name:tt $($record:tt)* })*]
    ) => {
        $(let _ = (&$self,);)?
        let _ = ($(&$name,)*);
    };
}
