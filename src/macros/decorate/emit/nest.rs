//! Nests the layers' calls.
//!
//! ```text
//! In:  layers: [outer [a] inner [b]]  |(a,)| body
//! Out: outer.call(move |(a,)| inner.call(|(a,)| body, (a,), cx), (a,), cx)
//! ```
//!
//! `how` holds what is the same for all layers: the method to `call`, whether closures `move`, what
//! follows a layer's variable to `get` its instance, and the `cx`. It has the arguments as `args`,
//! in the user's own tokens for errors to point at, and as a `pattern` under the parameters'
//! `lints`. `types` has the first tokens of each one's type. `how` comes twice: to be looked into,
//! and to be handed on. Each layer is its variable and its title, then its view if it has one.

/// Takes two layers at a step where it can, to spare the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    (
        how: { call: $call:tt move: $m:tt get: [$($get:tt)?] cx: $cx:tt args: $args:tt $($r:tt)* }
        $how:tt layers: [$layer:ident $title:tt] $($body:tt)*
    ) => {
        $layer $($get)?.$call($($body)*, $crate::__admitted!($layer $title [$($get)?] $args), $cx)
    };
    (
        how: {
            call: $call:tt move: [$($move:tt)?] get: [$($get:tt)?] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        $how:tt
        layers: [$outer:ident $outer_title:tt $inner:ident $title:tt $next:ident $($rest:tt)*]
        $($body:tt)*
    ) => {
        $outer $($get)?.$call(
            $($move)? |$($lint)* $pattern| $inner $($get)?.$call(
                $($move)? |$($lint)* $pattern| $crate::__nest! {
                    how: $how $how layers: [$next $($rest)*] $($body)*
                },
                $crate::__admitted!($inner $title [$($get)?] $args),
                $cx,
            ),
            $crate::__admitted!($outer $outer_title [$($get)?] $args),
            $cx,
        )
    };
    (
        how: {
            call: $call:tt move: [$($move:tt)?] get: [$($get:tt)?] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        $how:tt layers: [$outer:ident $outer_title:tt $next:ident $($rest:tt)*] $($body:tt)*
    ) => {
        $outer $($get)?.$call(
            $($move)? |$($lint)* $pattern| $crate::__nest! {
                how: $how $how layers: [$next $($rest)*] $($body)*
            },
            $crate::__admitted!($outer $outer_title [$($get)?] $args),
            $cx,
        )
    };
    (
        how: {
            call: $call:tt move: $move:tt get: $get:tt cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: $lints:tt types: $types:tt
        }
        $how:tt
        layers: [
            $layer:ident $title:tt { seen: $seen:tt outer: $outer:tt guarded: [] list: $list:tt }
            $($rest:tt)*
        ]
        $($body:tt)*
    ) => {
        $crate::__listed_call! {
            types: $types how: $how layer: ($layer $title) list: $list values: ($seen.take())
            next: { $crate::__nest! { how: $how $how layers: [$($rest)*] $($body)* } }
        }
    };
    (how: $c:tt $how:tt layers: [$layer:ident $title:tt $view:tt $($rest:tt)*] $($body:tt)*) => {
        $crate::__guarded_call! {
            how: $how $how layer: ($layer $title) view: $view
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
            $a:ident $ta:tt $({ $($view_a:tt)* })? $b:ident $tb:tt $({ $($view_b:tt)* })?
            $c:ident $tc:tt $({ $($view_c:tt)* })? $d:ident $td:tt $({ $($view_d:tt)* })?
            $next:ident $($rest:tt)*
        ]
        $($body:tt)*
    ) => {
        $crate::__nest! {
            how: $how $how
            layers: [
                $a $ta $({ $($view_a)* })? $b $tb $({ $($view_b)* })?
                $c $tc $({ $($view_c)* })? $d $td $({ $($view_d)* })?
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

/// The arguments for a layer. They are first shown to it, in code that never runs, for the sake of
/// errors; see `support/admission.rs`.
///
/// That slows the check of a sync function by an eighth, where the compiler's own error at least
/// comes once. So there it is done only for the names of built-ins.
#[doc(hidden)]
#[macro_export]
macro_rules! __admitted {
    ($layer:tt $title:tt [$get:tt] ($($argument:tt,)+)) => {
        if false { ($($layer $get.__admit_async($argument).0,)+) } else { ($($argument,)+) }
    };
    (
        $layer:tt
        [
            $(decorum::)? $(builtin::)? $(retry)? $(retry_if)? $(memoize)? $(memoize_ok)? $(span)?
            $(span_err)? $(trace)? $(spy)?
        ]
        [] ($($argument:tt,)+)
    ) => {
        if false { ($($layer.__admit($argument).0,)+) } else { ($($argument,)+) }
    };
    ($layer:tt $title:tt $get:tt $args:tt) => {
        $args
    };
}
