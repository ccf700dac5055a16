//! Nests the layers' calls.
//!
//! ```text
//! In:  layers: [{ outer } { inner }]  body: { __body_closure .. }
//! Out: outer.call(move |(a,)| inner.call(__body_closure! { .. }, (a,), cx), (a,), cx)
//! ```
//!
//! `move` says whether the next closure moves, and whether those inside it do. `how` holds what is
//! the same for all layers, and comes twice: to be looked into, and to be handed on. `body` names
//! the macro that writes the innermost closure, which takes the parameters that are `passed`.
//!
//! Each argument goes through the layer's `__admit`, for the sake of errors; see
//! `support/admission.rs`.

/// Takes two layers at a step where it can, to spare the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    (
        methods: ($call:tt $admit:tt) move: $move:tt $inner:tt layers: [{ $layer:ident }]
        how: {
            cx: $cx:tt shown: $shown:tt member: $m:tt context: $c:tt lints: $lints:tt
            args: [$(($name:tt $token:tt))*] copied: [] $($more:tt)*
        }
        $how:tt body: { $body:ident $($state:tt)* }
    ) => {
        $layer.$call(
            $crate::$body! { move: $move $($state)* },
            ($($layer.$admit($token),)*),
            $shown,
        )
    };
    (
        methods: $methods:tt move: $move:tt $inner:tt layers: []
        how: {
            cx: $cx:tt shown: $shown:tt member: $m:tt context: $c:tt lints: $lints:tt args: $args:tt
            copied: $copied:tt passed: $passed:tt carried: $carried:tt
        }
        $how:tt body: { $body:ident $($state:tt)* }
    ) => {
        $crate::__run!($methods $cx $passed $crate::$body! { move: $move $($state)* })
    };
    // An async layer's future names the type of the next one twice, so compile time doubles with
    // each. An `async` block after every fourth hides the types below it.
    (
        methods: (call_async $admit:tt) move: $move:tt $inner:tt
        layers: [$a:tt $b:tt $c:tt $d:tt $($rest:tt)+] how: $copy:tt $how:tt body: $body:tt
    ) => {
        $crate::__nest! {
            methods: (call_async $admit) move: $move $inner layers: [$a $b $c $d] how: $how $how
            body: {
                __later_layers methods: (call_async $admit) layers: [$($rest)+] $how $how $body
            }
        }
    };
    (
        methods: ($call:tt $admit:tt) move: [$($move:tt)?] [$($inner:tt)?]
        layers: [{ $first:ident } { $second:ident } $($rest:tt)+]
        how: {
            cx: $cx:tt shown: $shown:tt member: $m:tt context: $c:tt lints: [$($lint:tt)*]
            args: [$(($name:tt $token:tt))*] $($more:tt)*
        }
        $how:tt body: $body:tt
    ) => {
        $first.$call(
            $($move)? |$($lint)* ($($name,)*)| $second.$call(
                $($inner)? |$($lint)* ($($name,)*)| $crate::__nest! {
                    methods: ($call $admit) move: [$($inner)?] [$($inner)?] layers: [$($rest)+]
                    how: $how $how body: $body
                },
                ($($second.$admit($token),)*),
                $shown,
            ),
            ($($first.$admit($token),)*),
            $shown,
        )
    };
    (
        methods: ($call:tt $admit:tt) move: [$($move:tt)?] $inner:tt
        layers: [{ $layer:tt $(values: $values:tt guard: [] list: [])? } $($rest:tt)*]
        how: {
            cx: $cx:tt shown: $shown:tt member: $m:tt context: $c:tt lints: [$($lint:tt)*]
            args: [$(($name:tt $token:tt))*] $($more:tt)*
        }
        $how:tt body: $body:tt
    ) => {{
        let __layer = $layer;
        __layer.$call(
            $($move)? |$($lint)* ($($name,)*)| $crate::__nest! {
                methods: ($call $admit) move: $inner $inner layers: [$($rest)*] how: $how $how
                body: $body
            },
            ($(__layer.$admit($token),)*),
            $shown,
        )
    }};
    (
        methods: $methods:tt move: $move:tt $inner:tt layers: [{ $($layer:tt)* } $($rest:tt)*]
        how: $copy:tt $how:tt body: $body:tt
    ) => {
        $crate::__listed! {
            methods: $methods $methods move: $move layer: $($layer)* how: $how
            next: {
                $crate::__nest! {
                    methods: $methods move: $inner $inner layers: [$($rest)*] how: $how $how
                    body: $body
                }
            }
        }
    };
}

/// Calls the innermost closure where no layer does, which also tells that closure its type.
#[doc(hidden)]
#[macro_export]
macro_rules! __run {
    ((call $admit:tt) $cx:tt $passed:tt $closure:expr) => {
        $cx.__output().run($passed, $closure)
    };
    ((call_async $admit:tt) $cx:tt $passed:tt $closure:expr) => {
        $crate::__private::run($passed, $closure)
    };
}

/// The closure for the layers after each four.
#[doc(hidden)]
#[macro_export]
macro_rules! __later_layers {
    (
        move: [$($move:tt)?] methods: $methods:tt layers: $layers:tt
        {
            cx: $cx:tt shown: $shown:tt member: $m:tt context: $c:tt lints: [$($lint:tt)*]
            args: $args:tt copied: $copied:tt passed: $passed:tt carried: $carried:tt
        }
        $how:tt $body:tt
    ) => {
        $($move)? |__args| {
            let __args = $crate::__private::Moved(__args);
            async $($move)? {
                $($lint)*
                let $passed = __args.take();
                $crate::__nest! {
                    methods: $methods move: [$($move)?] [$($move)?] layers: $layers how: $how $how
                    body: $body
                }.await
            }
        }
    };
}

/// A closure that is written already.
#[doc(hidden)]
#[macro_export]
macro_rules! __given_closure {
    (move: $move:tt $($closure:tt)*) => { $($closure)* };
}
