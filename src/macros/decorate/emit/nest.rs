//! Nests the layers' calls.
//!
//! ```text
//! In:  layers: [outer inner]  |(a,)| body
//! Out: outer.call(move |(a,)| inner.call(|(a,)| body, (a,), cx), (a,), cx)
//! ```
//!
//! `how` holds what is the same for all layers: the method to `call`, whether closures `move`, what
//! follows a layer's variable to `get` its instance, and the `cx`. It has the arguments as `args`,
//! in the user's own tokens for errors to point at, and as a `pattern` under the parameters'
//! `lints`. `types` has the first tokens of each one's type. `how` comes twice: to be looked into,
//! and to be handed on. A layer with a list or a guard is followed by its view.

/// Takes two layers at a step where it can, to spare the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    (
        how: { call: $call:tt move: $move:tt get: [$($get:tt)?] cx: $cx:tt args: $args:tt $($r:tt)* }
        $how:tt layers: [$layer:ident] $($body:tt)*
    ) => {
        $layer $($get)?.$call($($body)*, $crate::__admitted!($layer [$($get)?] $args), $cx)
    };
    (
        how: {
            call: $call:tt move: [$($move:tt)?] get: [$($get:tt)?] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        $how:tt layers: [$outer:ident $inner:ident $next:ident $($rest:tt)*] $($body:tt)*
    ) => {
        $outer $($get)?.$call(
            $($move)? |$($lint)* $pattern| $inner $($get)?.$call(
                $($move)? |$($lint)* $pattern| $crate::__nest! {
                    how: $how $how layers: [$next $($rest)*] $($body)*
                },
                $crate::__admitted!($inner [$($get)?] $args),
                $cx,
            ),
            $crate::__admitted!($outer [$($get)?] $args),
            $cx,
        )
    };
    (
        how: {
            call: $call:tt move: [$($move:tt)?] get: [$($get:tt)?] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        $how:tt layers: [$outer:ident $next:ident $($rest:tt)*] $($body:tt)*
    ) => {
        $outer $($get)?.$call(
            $($move)? |$($lint)* $pattern| $crate::__nest! {
                how: $how $how layers: [$next $($rest)*] $($body)*
            },
            $crate::__admitted!($outer [$($get)?] $args),
            $cx,
        )
    };
    (how: $copy:tt $how:tt layers: [$layer:ident $view:tt $($rest:tt)*] $($body:tt)*) => {
        $crate::__view! {
            how: $how $how layer: $layer view: $view
            next: { $crate::__nest! { how: $how $how layers: [$($rest)*] $($body)* } }
        }
    };
    // Below a view, a layer that does nothing tells the body's closure its type.
    (
        how: { call: $call:tt move: $move:tt get: $get:tt cx: $cx:tt args: $args:tt $($more:tt)* }
        $how:tt layers: [] $($body:tt)*
    ) => {
        $crate::__private::DIRECT.$call($($body)*, $args, $cx)
    };
}

/// The same for async layers. A layer's future names the type of the next one twice, so compile
/// time doubles with each; an `async` block after every fourth hides the types below it.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest_async {
    (
        how: {
            call: $call:tt move: [$($move:tt)?] get: $get:tt cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        $how:tt
        layers: [
            $a:ident $({ $($view_a:tt)* })? $b:ident $({ $($view_b:tt)* })?
            $c:ident $({ $($view_c:tt)* })? $d:ident $({ $($view_d:tt)* })?
            $next:ident $($rest:tt)*
        ]
        $($body:tt)*
    ) => {
        $crate::__nest! {
            how: $how $how
            layers: [
                $a $({ $($view_a)* })? $b $({ $($view_b)* })?
                $c $({ $($view_c)* })? $d $({ $($view_d)* })?
            ]
            $($move)? |__args| {
                let __args = $crate::__private::Moved(__args);
                async $($move)? {
                    $($lint)*
                    let $pattern = __args.into_inner();
                    $crate::__nest_async! {
                        how: $how $how layers: [$next $($rest)*] $($body)*
                    }.await
                }
            }
        }
    };
    ($($call:tt)*) => {
        $crate::__nest! { $($call)* }
    };
}

/// The arguments for a layer. An async function's are first shown to it, in code that never runs;
/// see `support/admission.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __admitted {
    ($layer:tt [$get:tt] ($($argument:tt,)+)) => {
        if false {
            ($($layer $get.__admit($argument).into_inner(),)+)
        } else {
            ($($argument,)+)
        }
    };
    ($layer:tt $get:tt $args:tt) => {
        $args
    };
}
