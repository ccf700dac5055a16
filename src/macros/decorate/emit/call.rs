//! Writes the call through the layers to the body.
//!
//! ```text
//! In:  kind: sync  captured: []  layers: [outer inner]
//! Out: outer.call(move |(a,)| inner.call(move |(a,)| { .. }, (a,), cx), (a,), cx)
//! ```
//!
//! Closures go down the stack, never futures, or each layer would double the future's size.
//!
//! A sync layer first checks that the one outside expects what it is told to return, so that a
//! forgotten `-> Type` is the first error.

/// Chooses by the function's kind, and by whether the body has `captured` anything. The kind comes
/// twice: to be recognised, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __call {
    (
        kind: sync $kind:tt captured: [] boxed: []
        layers: [
            { $first:tt $first_getter:tt $first_cx:tt $($first_clauses:tt)* }
            $({ $layer:tt $getter:tt $cx:tt $($clauses:tt)* })*
        ]
        for_captures: $unused:tt common: $common:tt body: $body:tt
    ) => {
        $crate::__nest! {
            methods: (call __admit) move: [move] [move]
            layers: [
                { $first $first_cx {} $($first_clauses)* }
                $({ $layer $cx { if false { return $cx.__expected() } } $($clauses)* })*
            ]
            common: $common $common body: { __body_closure runs: [] start: {} $body }
        }
    };
    // A hook can rerun the closures inside it only if they borrow what the body captures, so they
    // are not `move`. What else they need is moved in; see `support/reruns/closure_captures.rs`.
    // The body stays inside them all, so that a hook can pass it a borrow of its own local.
    (
        kind: sync $kind:tt captured: [$($captured:tt)+] boxed: []
        layers: [$({ $layer:tt $getter:tt $cx:tt $(expected: [$($type:tt)?] $($clauses:tt)*)? })*]
        for_captures: {
            cx: $shared_cx:tt move: $move:tt instances: $instances:tt copies: [$($copy:tt)*]
        }
        common: {
            output: $output:tt last: { $($bind_output:tt)* } carried: [$($carried:tt)*]
            copied: [$($copied:tt)*] lints: [$($lint:tt)*] $($common:tt)*
        }
        body: $body:tt
    ) => {
        use $crate::__private::CaptureOtherwise as _;
        $($bind_output)*
        let __runs = $crate::__private::RunsOnce;
        $(let __runs = $layer.__runs(__runs);)*
        let __captures = $crate::__type_of!(($($captured,)+));
        let __mode = $crate::__private::With(__runs, __captures).capture_mode();
        $(let $layer = __mode.wrap(($layer, $cx, $($($type)?)?));)*
        let __last = __mode.wrap(($output, $($copied,)*));
        $crate::__bind_kept! { runs: __runs saved: __saved $body }
        let __start = __mode.wrap((__runs, __saved, $output));
        $crate::__nest! {
            methods: (call __admit) move: [move] []
            layers: [$({
                $layer __cx
                {
                    let ($layer, __cx, $($($type)?)?) = $layer.take();
                    if false { return __cx.__expected() }
                }
                $(expected: [$($type)?] $($clauses)*)?
            })*]
            common: {
                output: $output last: { $($lint)* let ($output, $($copied,)*) = __last.take(); }
                carried: [$($carried)* $($copy)*] copied: [$($copied)*]
                lints: [$($lint)*] $($common)*
            }
            {
                output: $output last: { $($lint)* let ($output, $($copied,)*) = __last.take(); }
                carried: [$($carried)* $($copy)*] copied: [$($copied)*]
                lints: [$($lint)*] $($common)*
            }
            body: {
                __body_closure runs: [__runs __saved $instances]
                start: { let (__runs, __saved, $output) = __start.take(); } $body
            }
        }
    };
    (
        kind: async $async:tt captured: [] boxed: []
        layers: [{ $first:tt $unused:tt $first_cx:tt } $({ $layer:tt $getter:tt $cx:tt })*]
        for_captures: $none:tt
        common: { output: $output:tt last: { $($bind_output:tt)* } $($common:tt)* } body: $body:tt
    ) => {
        $($bind_output)*
        $crate::__nest! {
            methods: (call_async __admit_async) move: [move] [move]
            layers: [
                { $first $first_cx {} } $({ $layer $cx { let $layer = $getter($cx.function()); } })*
            ]
            common: { output: $output last: {} $($common)* }
            { output: $output last: {} $($common)* }
            body: { __body_closure async: ($async $output) runs: [] start: {} $body }
        }.await
    };
    // A body with lists is stored too. That keeps their steps out of its share of the recursion
    // limit.
    (
        kind: async $async:tt captured: $captured:tt boxed: $boxed:tt
        layers: [
            { $first:tt $unused:tt $first_cx:tt $($first_clauses:tt)* }
            $({ $layer:tt $getter:tt $cx:tt $($clauses:tt)* })*
        ]
        for_captures: { cx: $shared_cx:tt move: $move:tt instances: $instances:tt copies: $c:tt }
        common: { output: $output:tt last: { $($bind_output:tt)* } $($common:tt)* } body: $body:tt
    ) => {
        $($bind_output)*
        let __runs = $first.__async_runs($crate::__private::RunsOnce);
        $(let __runs = $layer.__async_runs(__runs);)*
        $crate::__stored_body! {
            as: __body runs: __runs closure: $async $move captured: $captured instances: $instances
            layers: [{ $($first_clauses)* } $({ $($clauses)* })*] $body $body
        }
        $crate::__nest! {
            methods: (call_async __admit_async) move: [move] [move]
            layers: [
                { $first $first_cx {} $($first_clauses)* }
                $({ $layer $cx { let $layer = $getter($shared_cx.function()); } $($clauses)* })*
            ]
            common: { output: $output last: {} $($common)* }
            { output: $output last: {} $($common)* }
            body: { __start_stored __body $body }
        }.await
    };
}
