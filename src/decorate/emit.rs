//! Writes the decorated function.

/// Emits the signature, the handles, and the start of the body: all that does not depend on
/// whether the function is async.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit {
    (
        {
            {
                stack: {
                    layers: [$({ variable: $layer:tt name: $title:tt instance: $instance:tt })*]
                    handles: $handles:tt
                }
                attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                name: $name:tt generics: [$($generics:tt)*]
            }
            tail: [$($tail:tt)*] hoisted: [$($hoisted:tt)*] body: $body:tt
        }
        receiver: [$(
            declared: [$($self:tt)*] context: $context:tt
            $(capture: $self_capture:tt mention: $self_mention:tt)?
        )?]
        parameters: [$({
            declared: [$($declared:tt)*] name: $parameter:tt text: [$($text:tt)*] type: $type:tt;
            $(argument: ($argument:tt $hint:tt $pattern:tt $temporary:tt))?
            $(bind: [$($bind:tt)*])? $(ordered: $ordered:tt)?
            $(capture: $capture:tt)? $(mention: $mention:tt)?
        })*]
    ) => {
        $crate::__handles! {
            $handles attributes: [$($attribute)* $($hoisted)*] parameters: [$($parameter)*]
            function: ($name $kind [$($attribute)* $($hoisted)*] [$([$($text)*])*] [$($title)*])
        }

        $(# $attribute)* $(# $hoisted)*
        $($qualifier)* fn $name $($generics)* ($($($self)*,)? $($($declared)*),*) $($tail)* {
            let __output = $crate::__private::Output::NEW;
            #[allow(unreachable_code, reason = "the return type may be `!`")]
            if false {
                return __output.value();
            }
            let __function = $crate::__describe! {
                $name $kind [$($attribute)* $($hoisted)*] [$([$($text)*])*] [$($title)*]
            };
            let __cx =
                $crate::Context::__new(__function, ($($context)?), ($($($hint,)?)*), __output);
            #[allow(clippy::used_underscore_binding, reason = "only hands them to the body")]
            let __args = ($($($argument,)?)*);
            $crate::__call! {
                kind: $kind captures: [$($($self_capture)?)? $($($capture)?)*] tail: [$($tail)*]
                locals: (__function __args __cx __output)
                layers: [$($layer $instance)*] parameters: [$($parameter)*]
                body: {
                    mentions: [$($($mention)?)* $($($self_mention)?)?]
                    ordered: [$($($ordered)?)*]
                    patterns: [$($($pattern)?)*]
                    temporaries: [$($($temporary)?)*]
                    binds: [$($($($bind)*)?)*]
                    $body
                }
            }
        }
    };
}

/// A `&'static Function`.
#[doc(hidden)]
#[macro_export]
macro_rules! __describe {
    ($name:tt sync $($rest:tt)*) => {
        $crate::__describe! { $name false $($rest)* }
    };
    ($name:tt async $($rest:tt)*) => {
        $crate::__describe! { $name true $($rest)* }
    };
    ($name:tt $is_async:tt [$($attribute:tt)*] [$([$($text:tt)*])*] [$($decorator:tt)*]) => {
        &$crate::Function {
            __name: $crate::__private::stringify!($name),
            __doc: $crate::__doc!($($attribute)*),
            __module_path: $crate::__private::module_path!(),
            __file: $crate::__private::file!(),
            __line: $crate::__private::line!(),
            __parameters: &[$($crate::__private::stringify!($($text)*)),*],
            __is_async: $is_async,
            __decorators: &[$($decorator),*],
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
