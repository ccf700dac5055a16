//! Writes the call through the layers.
//!
//! Every layer is built before any hook runs, so that no hook sees a panic of another layer's
//! `init`. Closures go down the stack, never futures, or each layer would double the future's size.

/// Chooses the shape of the call from the function's kind and from what the body captures.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    // The commonest shape, in one step.
    (
        kind: sync captures: []
        body: {
            mentions: [] ordered: [] patterns: [$([$($pattern:tt)*])*]
            temporaries: $temporaries:tt binds: $binds:tt $body:tt
        }
        layers: [$layer:tt $instance:tt] parameters: $parameters:tt
        locals: ($function:tt $args:tt $cx:tt) tail: $tail:tt
    ) => {
        $crate::__instance!($instance $function $parameters)
            .call(move |($($($pattern)*,)*)| $body, $args, $cx)
    };
    (
        kind: sync captures: $captures:tt body: $body:tt layers: [$($layer:tt $instance:tt)*]
        parameters: $parameters:tt locals: ($function:tt $args:tt $cx:tt) tail: $tail:tt
    ) => {
        $(let $layer = $crate::__instance! { $instance $function $parameters };)*
        $crate::__capture_mode! { $captures $tail ($args $cx [$($layer)*] $body) }
    };
    // A future keeps `$layer`, a closure of no size, rather than a reference to each inner layer.
    (
        kind: async captures: [] body: $body:tt layers: [$($layer:tt $instance:tt)*]
        parameters: $parameters:tt locals: ($function:tt $args:tt $cx:tt) tail: $tail:tt
    ) => {
        let __output = $cx.__output();
        $(
            let $layer = |$function| $crate::__instance! { $instance $function $parameters };
            $layer($function);
        )*
        $crate::__nest_async! {
            [move] $args $cx [$(($layer($cx.function())))*]
            move |$args| async move {
                $crate::__returns! { __output }
                $crate::__bound_body! { $args $body }
            }
        }.await
    };
    // See `loan.rs`.
    (
        kind: async captures: $captures:tt body: $body:tt layers: [$($layer:tt $instance:tt)*]
        parameters: $parameters:tt locals: ($function:tt $args:tt $cx:tt) tail: $tail:tt
    ) => {
        let __runs = $crate::__private::RunsOnce;
        $(
            let $layer = |$function| $crate::__instance! { $instance $function $parameters };
            let __runs = $layer($function).__async_runs(__runs);
        )*
        let ($args, __type) = $crate::__private::Type::of($args);
        let __output = $cx.__output();
        let __body = __runs.hold(__type, __output, async move |$args| {
            $crate::__returns! { __output }
            $crate::__bound_body! { $args $body }
        });
        let __body = __body.share();
        $crate::__nest_async! {
            [move] $args $cx [$(($layer($cx.function())))*]
            move |$args| __body.start(
                $args,
                |__only, $args| __only($args),
                |__lender, $args| async move { __lender.loan().body()($args).await },
            )
        }.await
    };
}

/// Writes the body's closure. Where it can, that closure's body is the user's block itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __sync_call {
    ([outermost] ($args:tt $cx:tt [$outer:tt $($inner:tt)+] $body:tt)) => {
        $outer.call(
            move |$args| $crate::__sync_call! { [] ($args $cx [$($inner)+] $body) },
            $args,
            $cx,
        )
    };
    ([outermost] $call:tt) => {
        $crate::__sync_call! { [move] $call }
    };
    (
        [$($move:tt)?]
        ($args:tt $cx:tt $layers:tt {
            mentions: [$((&mut *$self:tt))?] ordered: [] patterns: [$([$($pattern:tt)*])*]
            temporaries: $temporaries:tt binds: $binds:tt $body:tt
        })
    ) => {
        $crate::__nest! { call [$($move)?] $args $cx $layers $($move)? |($($($pattern)*,)*)| $body }
    };
    ([$($move:tt)?] ($args:tt $cx:tt $layers:tt $body:tt)) => {
        $crate::__nest! {
            call [$($move)?] $args $cx $layers
            $($move)? |$args| $crate::__bound_body! { $args $body }
        }
    };
}

/// The body, after the statements that give it its parameters. As a `block` fragment, it draws no
/// `unused_braces` warning.
#[doc(hidden)]
#[macro_export]
macro_rules! __bound_body {
    (
        $args:tt {
            mentions: [$($mention:tt)*] ordered: [] patterns: [$([$($pattern:tt)*])*]
            temporaries: $temporaries:tt binds: $binds:tt $body:block
        }
    ) => {{
        let _ = ($($mention,)*);
        let ($($($pattern)*,)*) = $args;
        $body
    }};
    (
        $args:tt {
            mentions: [$($mention:tt)*] ordered: $ordered:tt patterns: $patterns:tt
            temporaries: [$($temporary:tt)*] binds: [$($bind:tt)*] $body:block
        }
    ) => {{
        let _ = ($($mention,)*);
        let ($($temporary,)*) = $args;
        $($bind)*
        $body
    }};
}
