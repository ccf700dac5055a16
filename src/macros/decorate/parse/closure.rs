//! Decorates a closure.
//!
//! The user's closure is kept as it is, so it captures as it would undecorated. A second closure,
//! which owns it and the layers, takes the same parameters and calls it through them.

/// Reads up to the first `|`. The closure is rebuilt from the user's own tokens, less `#[skip]`,
/// because their span decides which edition's capture rules hold.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure {
    ($state:tt [$($closure:tt)*] (move) $next:tt $($rest:tt)*) => {
        $crate::__closure! { $state [$($closure)* $next] ($next) $($rest)* }
    };
    ($state:tt [$($closure:tt)*] (||) $($rest:tt)*) => {
        $crate::__emit_closure! { $state closure: [$($closure)* $($rest)*] parameters: [] }
    };
    ($state:tt $closure:tt (|) $($rest:tt)*) => {
        $crate::__closure_parameters! {
            $state closure: $closure parameters: [] argument: [0] pattern: [] $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Reads the parameters. `argument` holds the hint of the one being read, unless it is skipped.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_parameters {
    (
        $state:tt closure: [$($closure:tt)*] parameters: $done:tt argument: $hint:tt pattern: []
        | $($body:tt)*
    ) => {
        $crate::__emit_closure! { $state closure: [$($closure)* | $($body)*] parameters: $done }
    };
    (
        $state:tt closure: $closure:tt parameters: $done:tt argument: $hint:tt pattern: []
        #[skip] $($rest:tt)*
    ) => {
        $crate::__closure_parameters! {
            $state closure: $closure parameters: $done argument: [] pattern: [] $($rest)*
        }
    };
    (
        $state:tt closure: [$($closure:tt)*] parameters: [$($done:tt)*] argument: [$($hint:tt)?]
        pattern: [$($pattern:tt)+] $(: $type:ty)?, $($rest:tt)*
    ) => {
        $crate::__closure_parameters! {
            $state closure: [$($closure)* $($pattern)+ $(: $type)?,]
            parameters: [$($done)* { __arg [$($pattern)+] [$($type)?] [$(__arg $hint)?] }]
            argument: [0] pattern: [] $($rest)*
        }
    };
    (
        $state:tt closure: $closure:tt parameters: $done:tt argument: $hint:tt
        pattern: $pattern:tt $(: $type:ty)? | $($body:tt)*
    ) => {
        $crate::__closure_parameters! {
            $state closure: $closure parameters: $done argument: $hint
            pattern: $pattern $(: $type)?, | $($body)*
        }
    };
    (
        $state:tt closure: $closure:tt parameters: $done:tt argument: $hint:tt
        pattern: [$($pattern:tt)*] $next:tt $($rest:tt)*
    ) => {
        $crate::__closure_parameters! {
            $state closure: $closure parameters: $done argument: $hint
            pattern: [$($pattern)* $next] $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Writes the layers, the user's closure, and the closure that stands for it.
#[doc(hidden)]
#[macro_export]
macro_rules! __emit_closure {
    (
        ({
            layers: [$({ variable: $layer:tt name: $title:tt instance: $instance:tt })*]
            handles: []
        } $kind:tt)
        closure: [$closure:expr $(,)?]
        parameters: [$({ $name:tt $text:tt [$($type:ty)?] [$($argument:tt $hint:tt)?] })*]
    ) => {{
        let __function = $crate::__describe! { ([$kind] [$($text)*] [$($title)*]) };
        $(let $layer = $crate::__closure_instance! { $instance __function };)*
        let __closure = $closure;
        #[allow(unused_mut, reason = "needed only by a `FnMut` closure")]
        let mut __closure = __closure;
        $crate::__closure_of_kind! {
            $kind [$($name $(: $type)?),*] __args __cx [$($layer)*]
            {
                let __cx = __function.__context((), ($($($hint,)?)*));
                let __args = ($($($argument,)?)*);
            }
            |($($($argument,)?)*)| __closure($($name),*)
        }
    }};
    (({ layers: $layers:tt handles: [$($handles:tt)+] } $kind:tt) $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "a closure's layer cannot have a handle: make the instance with `build!`, and decorate \
             with `&instance`"
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Writes the outer closure, sync or async.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_of_kind {
    (sync [$($parameters:tt)*] $args:tt $cx:tt $layers:tt { $($lets:tt)* } $($body:tt)*) => {
        move |$($parameters)*| {
            $($lets)*
            $crate::__nest! { call [] $args $cx $layers $($body)* }
        }
    };
    (async [$($parameters:tt)*] $args:tt $cx:tt $layers:tt { $($lets:tt)* } $($body:tt)*) => {
        async move |$($parameters)*| {
            $($lets)*
            $crate::__nest_async! { [] $args $cx $layers $($body)* }.await
        }
    };
}

/// A closure's layer: its own instance, or a borrow of a shared one.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_instance {
    ((new $path:tt $types:tt [$($options:tt)*]) $function:tt) => {
        $crate::__private::wrap(
            $crate::__options! { (instance $path $types) positional: [] $($options)* },
            $function,
        )
    };
    ((shared $($shared:tt)*) $function:tt) => {{
        let __shared = $($shared)*;
        $crate::__private::Shareable::wraps_shared(__shared, $function);
        __shared
    }};
}
