//! Writes the call through the layers to the body.
//!
//! ```text
//! In:  kind: sync  captured: []  layers: [outer inner]
//! Out: outer.call(move |(a,)| inner.call(move |(a,)| { .. }, (a,), cx), (a,), cx)
//! ```
//!
//! Closures go down the stack, never futures, or each layer would double the future's size.

/// Chooses by the function's kind, and by whether the body has `captured` anything that is not
/// `Copy`. The kind comes twice: to be recognised, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    (
        kind: sync $kind:tt captured: [] boxed: []
        layers: [$({ $layer:tt $getter:tt $($asks:tt)* })*]
        instances: $instances:tt how: $how:tt body: $body:tt
    ) => {
        $crate::__nest! {
            methods: (call __admit) move: [move] [move] layers: [$({ $layer $($asks)* })*]
            how: $how $how body: { __body_closure runs: [] $body }
        }
    };
    // A hook can rerun the closures inside it only if they borrow what they capture. The body stays
    // inside them all, so that a hook can pass it a borrow of its own local.
    (
        kind: sync $kind:tt captured: $captured:tt boxed: []
        layers: [$({ $layer:tt $getter:tt $($asks:tt)* })*]
        instances: $instances:tt how: $how:tt body: $body:tt
    ) => {
        let __runs = $crate::__private::RunsOnce;
        $(let __runs = $layer.__runs(__runs);)*
        $crate::__keep! { runs: __runs saved: __saved $body }
        $crate::__nest! {
            methods: (call __admit) move: [move] [] layers: [$({ $layer $($asks)* })*]
            how: $how $how body: { __body_closure runs: [__runs __saved $instances] $body }
        }
    };
    (
        kind: async $async:tt captured: [] boxed: []
        layers: [{ $first:tt $unused:tt } $({ $layer:tt $getter:tt })*]
        instances: $instances:tt how: { cx: $cx:tt $($how:tt)* } body: $body:tt
    ) => {
        let __output = $cx.__output();
        $crate::__nest! {
            methods: (call_async __admit_async) move: [move] [move]
            layers: [{ $first } $({ ($getter($cx.function())) })*]
            how: { cx: $cx $($how)* } { cx: $cx $($how)* }
            body: { __body_closure async: ($async __output) runs: [] $body }
        }.await
    };
    // A future cannot borrow from the `f` that made it. So the body is an async closure that is
    // made once, outside the layers; see `support/turns.rs`. That also keeps the steps for lists
    // out of the body's share of the recursion limit.
    (
        kind: async $async:tt captured: $captured:tt boxed: $boxed:tt
        layers: [{ $first:tt $unused:tt $($its:tt)* } $({ $layer:tt $getter:tt $($asks:tt)* })*]
        instances: $instances:tt how: { cx: $cx:tt $($how:tt)* } body: $body:tt
    ) => {
        let __runs = $first.__async_runs($crate::__private::RunsOnce);
        $(let __runs = $layer.__async_runs(__runs);)*
        let __output = $cx.__output();
        $crate::__held_body! {
            as: __body runs: __runs output: __output $async captured: $captured
            instances: $instances layers: [{ $($its)* } $({ $($asks)* })*] $body $body
        }
        $crate::__nest! {
            methods: (call_async __admit_async) move: [move] [move]
            layers: [{ $first $($its)* } $({ ($getter($cx.function())) $($asks)* })*]
            how: { cx: $cx $($how)* } { cx: $cx $($how)* } body: { __start_held __body $body }
        }.await
    };
}

/// Makes an async body's closure, and gives it to the holder that suits what it captures. The body
/// comes twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __held_body {
    (
        as: $held:tt runs: $runs:tt output: $output:tt $async:tt captured: [$($captured:tt)*]
        instances: $instances:tt
        layers: [$({ $(values: $values:tt guard: $guard:tt list: [$($list:tt)?])? })*]
        {
            cx: $cx:tt tail: $tail:tt boxed: $boxed:tt block: $block:tt receiver: $receiver:tt
            lints: [$($lint:tt)*] passed: ($($name:tt,)*) parameters: $parameters:tt
        }
        $body:tt
    ) => {
        use $crate::__private::Otherwise as _;
        let __holder = $runs;
        $(
            let __type = $crate::__type_of!($captured);
            let __holder = $crate::__private::With(__holder, __type).holder();
        )*
        let __types = {
            $($lint)*
            let ($($name,)*) =
                ($($crate::__private::With($runs, $crate::__type_of!($name)).argument(),)*);
            $($($($crate::__lent! { $list })?)?)*
            $crate::__private::Type::of($crate::__grouped!($($name)*))
        };
        $crate::__keep! { runs: $runs saved: __saved $body }
        let $held = __holder.hold(
            __types,
            $output,
            $async move |__args| -> $crate::__inferred! $block {
                $crate::__returns! { $output }
                $($lint)*
                let $crate::__grouped!($($name)*) = { __args };
                $crate::__run_body! {
                    kind: (async $async $output) runs: [$runs __saved $instances] $body
                }
            },
        );
        let $held = $held.share();
    };
}

/// Marks the arguments that a list lends.
#[doc(hidden)]
#[macro_export]
macro_rules! __lent {
    ({
        function: $function:tt self: $self:tt lends: $lends:tt
        entries: [$({
            lend: $([& $(mut)?] argument: $lent:tt)? $([] argument: $other:tt)?
            $([$(&)? $(mut)?] computed: $variable:tt $key:tt)?
        })*]
    }) => {
        $($(let $lent = $lent.lent();)?)*
    };
}

/// The `f` that runs a held body.
#[doc(hidden)]
#[macro_export]
macro_rules! __start_held {
    (
        move: $move:tt $held:tt
        {
            cx: $cx:tt tail: $tail:tt boxed: $boxed:tt block: $block:tt receiver: $receiver:tt
            lints: [$($lint:tt)*] passed: ($($name:tt,)*) parameters: $parameters:tt
        }
    ) => {
        move |$($lint)* ($($name,)*)| {
            $held.run(
                $crate::__grouped!($($name)*),
                |__only, __args| __only(__args),
                |__turns, __args| async move { __turns.turn().value()(__args).await },
            )
        }
    };
}

/// Names in nested tuples of up to four, so that five impls of a trait serve any number. Empty
/// brackets fill up the last four.
#[doc(hidden)]
#[macro_export]
macro_rules! __grouped {
    (fours: [$a:tt] [$($b:tt)?] [$($c:tt)?] [$($d:tt)?] $([])*) => {
        ($a, $($b,)? $($c,)? $($d,)?)
    };
    (fours: $([$a:tt] [$($b:tt)?] [$($c:tt)?] [$($d:tt)?])* $([])*) => {
        $crate::__grouped!(fours: $([($a, $($b,)? $($c,)? $($d,)?)])* [] [] [])
    };
    ($a:tt $b:tt $c:tt $d:tt $($rest:tt)+) => {
        $crate::__grouped!(fours: [$a] [$b] [$c] [$d] $([$rest])+ [] [] [])
    };
    ($($name:tt)*) => { ($($name,)*) };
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
