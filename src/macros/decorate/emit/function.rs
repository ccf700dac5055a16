//! Writes the decorated function.

/// Emits the signature and the start of the body: all that is the same for every kind of function.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit {
    (
        {
            {
                stack: {
                    layers: [$({ variable: $layer:tt name: $title:tt instance: $instance:tt })*]
                    handles: []
                }
                attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                name: $name:tt generics: [$($generics:tt)*]
            }
            tail: [$($tail:tt)*] output: ($output:tt $($infer:ident)?)
            hoisted: [$($hoisted:tt)*] body: $body:tt
        }
        receiver: [$(
            declared: [$($self:tt)*] context: $context:tt
            $(capture: $self_capture:tt mention: $self_mention:tt)?
        )?]
        parameters: [$({
            declared: [$($declared:tt)*] name: $parameter:tt text: $text:tt type: $type:tt;
            $(argument: ($argument:tt $hint:tt $pattern:tt $temporary:tt))?
            $(bind: [$($bind:tt)*])? $(ordered: $ordered:tt)?
            $(capture: $capture:tt)? $(mention: $mention:tt)?
        })*]
    ) => {
        $(# $attribute)* $(# $hoisted)*
        $($qualifier)* fn $name $($generics)* ($($($self)*,)? $($($declared)*),*) $($tail)* {
            let __function = $crate::__describe! {
                ($name [$kind] [$($text)*] [$($title)*]) $($attribute)* $($hoisted)*
            };
            let __cx = __function.__context::<$output, _, _>(($($context)?), ($($($hint,)?)*));
            $($crate::$infer! { __cx.__output() })?
            let __args = ($($($argument,)?)*);
            $crate::__call! {
                kind: $kind captures: [$($($self_capture)?)? $($($capture)?)*]
                body: {
                    mentions: [$($($mention)?)* $($($self_mention)?)?]
                    ordered: [$($($ordered)?)*]
                    patterns: [$($($pattern)?)*]
                    temporaries: [$($($temporary)?)*]
                    binds: [$($($($bind)*)?)*]
                    $body
                }
                layers: [$($layer $instance)*] parameters: [$($parameter)*]
                locals: (__function __args __cx) tail: [$($tail)*]
            }
        }
    };
    // Writes the handles, then the function.
    (
        {
            {
                stack: {
                    layers: [$({ variable: $layer:tt name: $title:tt instance: $instance:tt })*]
                    handles: [$($handle:tt)+]
                }
                attributes: [$($attribute:tt)*] qualifiers: $qualifiers:tt kind: $kind:tt
                name: $name:tt generics: $generics:tt
            }
            tail: $tail:tt output: $output:tt hoisted: [$($hoisted:tt)*] body: $body:tt
        }
        receiver: $receiver:tt
        parameters: [$({ declared: $declared:tt name: $parameter:tt text: $text:tt $($more:tt)* })*]
    ) => {
        $crate::__under_cfg! { [$($attribute)* $($hoisted)*] {
            $crate::__handles! {
                [$($handle)+] parameters: [$($parameter)*]
                function: (($name [$kind] [$($text)*] [$($title)*]) $($attribute)* $($hoisted)*)
            }
        } }
        $crate::__emit! {
            {
                {
                    stack: {
                        layers: [$({ variable: $layer name: $title instance: $instance })*]
                        handles: []
                    }
                    attributes: [$($attribute)*] qualifiers: $qualifiers kind: $kind
                    name: $name generics: $generics
                }
                tail: $tail output: $output hoisted: [$($hoisted)*] body: $body
            }
            receiver: $receiver
            parameters: [$({ declared: $declared name: $parameter text: $text $($more)* })*]
        }
    };
}

/// Makes an `Output`'s type the return type of the function or `async` block around it.
#[doc(hidden)]
#[macro_export]
macro_rules! __returns {
    ($output:expr) => {
        #[allow(unreachable_code, clippy::diverging_sub_expression, reason = "it may be `!`")]
        if false {
            return $output.value();
        }
    };
}

/// A `&'static Function`.
#[doc(hidden)]
#[macro_export]
macro_rules! __describe {
    (($($facts:tt)*) $($attribute:tt)*) => {
        &$crate::Function {
            __facts: $crate::__private::concat!(
                $crate::__private::stringify!($($facts)*), "\0",
                $crate::__private::module_path!(), "\0",
                $crate::__private::file!(), "\0",
                $crate::__private::line!(),
            ),
            __doc: $crate::__doc!($($attribute)*),
        }
    };
}

/// A layer's `&'static` decorator. Its static is in a block, out of the body's sight.
#[doc(hidden)]
#[macro_export]
macro_rules! __instance {
    ((new [$($path:tt)*] [$($types:tt)*] []) $function:tt $parameters:tt) => {{
        static __SLOT: $crate::__private::Slot<$($path)* $($types)*> =
            $crate::__private::Slot::bare();
        __SLOT.instance($function)
    }};
    ((new [$($path:tt)*] [$($types:tt)*] [$($options:tt)*]) $function:tt $parameters:tt) => {{
        static __SLOT: $crate::__private::Slot<$($path)* $($types)*> = $crate::__options! {
            (slot $($path)* $($types)*, $parameters) positional: [] $($options)*
        };
        __SLOT.instance($function)
    }};
    ((handle $($handle:tt)*) $function:tt $parameters:tt) => {
        $($handle)*.__instance()
    };
    ((shared $($shared:tt)*) $function:tt $parameters:tt) => {{
        static __SLOT: $crate::__private::SharedSlot = $crate::__private::SharedSlot::new();
        __SLOT.instance($function, || $($shared)*)
    }};
}
