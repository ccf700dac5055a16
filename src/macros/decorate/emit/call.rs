//! Gets each layer's instance, and writes the call through the layers.
//!
//! ```text
//! In:  kind: sync  layers: [outer inner]  block: { a + 1 }
//! Out: let outer = __instance!(..); let inner = __instance!(..);
//!      __nest! { layers: [outer inner] move |(a,)| { a + 1 } }
//! ```
//!
//! Every layer is built before any hook runs, so that no hook sees a panic of another layer's
//! `init`. Closures go down the stack, never futures, or each layer would double the future's size.

/// Chooses the shape of the call from the function's kind and from what the body captures. The kind
/// comes twice: to be recognised, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    // A short cut: the commonest shape in one step, which is 6% quicker to check.
    (
        kind: sync $kind:tt captures: []
        layers: [{ variable: $layer:tt title: $title:tt instance: $instance:tt view: [] }]
        options: $options:tt
        call: { cx: $cx:tt arguments: $arguments:tt lints: $lints:tt tail: $tail:tt }
        body: {
            mentions: [] ordered: [] owned: []
            arguments: [$(($argument:tt $name:tt [$($pattern:tt)*]))*] binds: $binds:tt
            block: $block:tt
        }
    ) => {
        let $layer = $crate::__instance! { $instance $options };
        $layer.call(
            move |($($($pattern)*,)*)| $block,
            $crate::__admitted!($layer $title [] ($($argument,)*)),
            $cx,
        )
    };
    (
        kind: sync $kind:tt captures: $captures:tt
        layers: [$({
            variable: $layer:tt title: $title:tt instance: $instance:tt view: [$($view:tt)?]
        })*]
        options: $options:tt
        call: {
            cx: $cx:tt arguments: [$(($name:tt $argument:tt $type:tt))*] lints: $lints:tt
            tail: $tail:tt
        }
        body: $body:tt
    ) => {
        $(let $layer = $crate::__instance! { $instance $options };)*
        $($($crate::__keep! { kind: sync view: $view })?)*
        $crate::__capture_mode! {
            captures: $captures tail: $tail
            call: {
                how: {
                    cx: $cx args: ($($argument,)*) pattern: ($($name,)*) lints: $lints types: []
                }
                layers: [$($layer $title $($view)?)*] instances: [$($instance)*] body: $body
            }
        }
    };
    // A future keeps `$layer`, a closure of no size, rather than a reference to each inner layer.
    (
        kind: async $async:tt captures: $captures:tt
        layers: [$({
            variable: $layer:tt title: $title:tt instance: $instance:tt view: [$($view:tt)?]
        })*]
        options: { function: $function:tt parameters: $parameters:tt }
        call: {
            cx: $cx:tt arguments: [$(($name:tt $argument:tt $type:tt))*] lints: $lints:tt
            tail: $tail:tt
        }
        body: $body:tt
    ) => {
        $(
            let $layer = |$function| {
                $crate::__instance! { $instance { function: $function parameters: $parameters } }
            };
            $layer($function);
        )*
        $($($crate::__keep! { kind: (async $function) view: $view })?)*
        $crate::__async_call! {
            captures: $captures async: $async variables: [$($layer)*] function: $function
            how: {
                call: call_async move: [move] get: [($cx.function())] cx: $cx
                args: ($($argument,)*) pattern: ($($name,)*) lints: $lints types: [$($type)*]
            }
            cx: $cx pattern: ($($name,)*) layers: [$($layer $title $($view)?)*] body: $body $body
        }
    };
}

/// Writes a sync body's closure. Where it can, that closure's body is the user's block itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __sync_call {
    (
        move: [outermost]
        call: {
            how: { cx: $cx:tt args: $args:tt pattern: $pattern:tt lints: [$($lint:tt)*] types: [] }
            layers: [$outer:ident $title:tt $next:ident $($inner:tt)*] $($rest:tt)*
        }
    ) => {
        $outer.call(
            move |$($lint)* $pattern| $crate::__sync_call! {
                move: []
                call: {
                    how: { cx: $cx args: $args pattern: $pattern lints: [$($lint)*] types: [] }
                    layers: [$next $($inner)*] $($rest)*
                }
            },
            $crate::__admitted!($outer $title [] $args),
            $cx,
        )
    };
    (move: [outermost] call: { how: $how:tt layers: [$only:ident $title:tt] $($rest:tt)* }) => {
        $crate::__sync_call! { move: [move] call: { how: $how layers: [$only $title] $($rest)* } }
    };
    (move: [outermost] call: $call:tt) => {
        $crate::__sync_call! { move: [] call: $call }
    };
    (
        move: [$($move:tt)?]
        call: {
            how: { $($how:tt)* } layers: $layers:tt instances: $instances:tt
            body: {
                mentions: [] ordered: [] owned: []
                arguments: [$(($argument:tt $name:tt [$($pattern:tt)*]))*] binds: $binds:tt
                block: $block:tt
            }
        }
    ) => {
        $crate::__nest! {
            how: { call: call move: [$($move)?] get: [] $($how)* }
            { call: call move: [$($move)?] get: [] $($how)* }
            layers: $layers $($move)? |($($($pattern)*,)*)| $block
        }
    };
    (
        move: [$($move:tt)?]
        call: { how: { $($how:tt)* } layers: $layers:tt instances: $instances:tt body: $body:tt }
    ) => {
        $crate::__nest! {
            how: { call: call move: [$($move)?] get: [] $($how)* }
            { call: call move: [$($move)?] get: [] $($how)* }
            layers: $layers
            $($move)? |__args| {
                $crate::__take_owned! { move: [$($move)?] instances: $instances body: $body }
                $crate::__bound_body! { args: __args body: $body }
            }
        }
    };
}

/// Writes an async body's closure.
///
/// The compiler gives it coverage regions only if its span is the user's. So it starts with the
/// user's `async`, and its return type ends with the user's block, which `__inferred!` drops.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_call {
    (
        captures: [] async: $async:tt variables: $variables:tt function: $function:tt how: $how:tt
        cx: $cx:tt pattern: $pattern:tt layers: $layers:tt
        body: { mentions: $m:tt ordered: $o:tt owned: $w:tt arguments: $a:tt binds: $b:tt
        block: $block:tt } $body:tt
    ) => {
        let __output = $cx.__output();
        $crate::__nest_async! {
            how: $how $how layers: $layers
            move |__args| $crate::__private::once($async move || -> $crate::__inferred! $block {
                $crate::__returns! { output: __output [] }
                $crate::__bound_body! { args: __args body: $body }
            })()
        }.await
    };
    // See `loan.rs`.
    (
        captures: $captures:tt async: $async:tt variables: [$($layer:tt)*] function: $function:tt
        how: $how:tt cx: $cx:tt pattern: $pattern:tt layers: $layers:tt
        body: { mentions: $m:tt ordered: $o:tt owned: $w:tt arguments: $a:tt binds: $b:tt
        block: $block:tt } $body:tt
    ) => {
        let __runs = $crate::__private::RunsOnce;
        $(let __runs = $layer($function).__async_runs(__runs);)*
        let __type = $crate::__type_of! { $pattern };
        let __output = $cx.__output();
        let __body = __runs.hold(
            __type,
            __output,
            $async move |__args| -> $crate::__inferred! $block {
                $crate::__returns! { output: __output [] }
                $crate::__bound_body! { args: __args body: $body }
            },
        );
        let __body = __body.share();
        $crate::__nest_async! {
            how: $how $how layers: $layers $crate::__start_held! { __body }
        }.await
    };
}

/// The `f` that runs an async closure that `hold` has been given.
#[doc(hidden)]
#[macro_export]
macro_rules! __start_held {
    ($held:tt) => {
        move |__args| {
            $held.start(
                __args,
                |__only, __args| __only(__args),
                |__lender, __args| async move { __lender.loan().body()(__args).await },
            )
        }
    };
}

/// Stands for the type of a value, which it neither moves nor borrows. A borrow would keep a copy
/// of the value in the future.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_of {
    ($value:expr) => {{
        let __type = $crate::__private::Type::NEW;
        if false {
            let _ = __type.same($value);
            $crate::__private::never();
        }
        __type
    }};
}

/// The type `_`.
#[doc(hidden)]
#[macro_export]
macro_rules! __inferred {
    ($($dropped:tt)*) => {
        _
    };
}
