//! Writes a decorated closure.
//!
//! ```text
//! In:  layer => |n: u8| n + 1
//! Out: let layer = build!(layer); let mut __closure = |n: u8| n + 1;
//!      move |__arg: u8| layer.call(|(__arg,)| __closure(__arg), (__arg,), cx)
//! ```
//!
//! The user's closure is kept as it is, so it captures as it would undecorated. A second closure,
//! which owns it and the layers, takes the same parameters and calls it through them.

/// Writes the layers, the user's closure, and the closure that stands for it.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_closure {
    (
        state: {
            layers: [$({
                variable: ($layer:tt $getter:tt) title: $title:tt instance: $instance:tt clauses: []
            })*]
            handles: [] kind: $kind:tt
        }
        closure: [$closure:expr $(,)?]
        parameters: [$({
            name: $name:tt text: $text:tt type: [$($type:ty)?] argument: [$($argument:tt $seen:tt)?]
        })*]
    ) => {{
        let __function = $crate::__describe! {
            name: {closure} kind: $kind parameters: [$($text)*] attributes: [] layers: [$($title)*]
            arguments: [$($($argument $text)?)*] spelled_by: stringify
        };
        $(let $layer = $crate::__closure_instance! { $instance __function };)*
        let __closure = $closure;
        let mut __closure = __closure;
        $crate::__outer_closure! {
            kind: $kind parameters: [$($name $(: $type)?),*] layers: [$({ $layer __cx {} })*]
            start: {
                let __cx = __function.__context(
                    (),
                    ($($($seen,)?)*),
                    ($($($crate::__inner_hint!($seen $text),)?)*),
                );
                $(let $layer = &$layer;)*
            }
            common: {
                output: (__cx.__output()) last: {} carried: [] copied: [] lints: [] member: []
                args: [$($(($argument $argument __for_pattern))?)*] passed: ($($($argument,)?)*)
            }
            body: { __given_closure |($($($argument,)?)*)| __closure($($name),*) }
        }
    }};
    (state: { layers: $layers:tt handles: [$($handles:tt)+] kind: $kind:tt } $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "a closure's layer cannot have a handle: make the instance with `build!`, and decorate \
             with `&instance`"
        }
    };
    (
        state: {
            layers: [$({
                variable: $variable:tt title: $t:tt instance: $i:tt clauses: $clauses:tt
            })*]
            $($state:tt)*
        }
        closure: [$closure:expr $(,)?] parameters: $parameters:tt
    ) => {
        $crate::__refuse_on_closure! { $($clauses)* }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}

/// The second hint for a parameter, which also tells a name from a pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __inner_hint {
    ($hint:tt [$name:ident]) => {
        $hint
    };
    ($hint:tt $pattern:tt) => {
        $crate::__private::Unnamed($hint)
    };
}

/// Writes the outer closure, sync or async.
#[doc(hidden)]
#[macro_export]
macro_rules! __outer_closure {
    (
        kind: sync parameters: [$($parameters:tt)*] layers: $layers:tt start: { $($start:tt)* }
        common: $common:tt body: $body:tt
    ) => {
        move |$($parameters)*| {
            $($start)*
            $crate::__nest! {
                methods: (call __admit) move: [] [] layers: $layers common: $common $common
                body: $body
            }
        }
    };
    (
        kind: async parameters: [$($parameters:tt)*] layers: $layers:tt start: { $($start:tt)* }
        common: $common:tt body: $body:tt
    ) => {
        async move |$($parameters)*| {
            $($start)*
            $crate::__nest! {
                methods: (call_async __admit_async) move: [] [] layers: $layers
                common: $common $common
                body: $body
            }.await
        }
    };
}

/// A closure's layer: its own instance, or a borrow of a shared one.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_instance {
    ((new $path:tt $types:tt [$($options:tt)*]) $function:tt) => {
        $crate::__private::wrap(
            $crate::__options! { for: (instance $path $types) positional: [] $($options)* },
            $function,
        )
    };
    ((shared $($shared:tt)*) $function:tt) => {{
        use $crate::__private::Share as _;
        let __shared = ($($shared)*).as_decorator();
        $crate::__private::Shareable::wraps_shared(__shared, $function);
        __shared
    }};
    ((source $($source:tt)*) $function:tt) => {
        $crate::__refuse_on_closure! { [reads: []] }
    };
}

/// Words the error for the first layer that asks for what a closure cannot have.
#[doc(hidden)]
#[macro_export]
macro_rules! __refuse_on_closure {
    ([] $($others:tt)+) => {
        $crate::__refuse_on_closure! { $($others)+ }
    };
    ([reads: $none:tt] $($others:tt)*) => {
        $crate::__private::compile_error! {
            "a closure's layer cannot have `in`: write `&instance`, which here may be a local"
        }
    };
    ([returns: $($clauses:tt)*] $($others:tt)*) => {
        $crate::__private::compile_error! {
            "a closure's layer cannot have `-> Type`, since a closure has no signature to say what \
             callers get: decorate a function and call that from the closure"
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a closure's layer cannot have a list or a guard: mark parameters with `#[skip]`, or \
             decorate a function and call that from the closure"
        }
    };
}

/// A closure that is written already.
#[doc(hidden)]
#[macro_export]
macro_rules! __given_closure {
    (move: $move:tt $($closure:tt)*) => { $($closure)* };
}
