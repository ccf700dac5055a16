//! Nests the layers' calls.
//!
//! ```text
//! In:  layers: [{ outer cx {} } { inner cx {} }]  body: { __body_closure .. }
//! Out: outer.call(move |(a,)| inner.call(__body_closure! { .. }, (a,), cx), (a,), cx)
//! ```
//!
//! Each layer comes as its variable, its context, the statements that bind those where it is
//! called, and what `lists/` has added. `move` says whether the next closure moves, and whether
//! those inside it do. `common` holds what is the same for all layers, and comes twice: to be
//! looked into, and to be handed on. `body` names the macro that writes the innermost closure,
//! which takes the parameters that are `passed`.
//!
//! Each argument goes through the layer's `__admit`, for the sake of errors; see
//! `support/checks/admission.rs`. In a block, `blocks/member.rs` adds the function's name.

/// Takes two layers at a step where it can, to spare the recursion limit.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    (
        methods: ($call:tt $admit:tt) move: $move:tt $inner:tt
        layers: [{ $layer:tt $cx:tt { $($bind:tt)* } }]
        common: {
            output: $output:tt last: $last:tt carried: $carried:tt copied: [] lints: $lints:tt
            member: [$($member:tt $(@ $in_block:tt)?)?]
            args: [$(($name:tt $token:tt $($pattern:ident)?))*] passed: $passed:tt
        }
        $common:tt body: { $body:ident $($state:tt)* }
    ) => {{
        $($bind)*
        $layer.$call(
            $crate::$body! { move: $move $($state)* },
            $($crate::__member_args! $($in_block)?)? (
                $($member $layer $admit;)? $($layer$(.$pattern($layer))?.$admit($token),)*
            ),
            $($crate::__member_cx! $($in_block)?)? ($($member)? $cx),
        )
    }};
    (
        methods: $methods:tt move: $move:tt $inner:tt layers: []
        common: {
            output: $output:tt last: { $($last:tt)* } carried: $carried:tt copied: $copied:tt
            lints: $lints:tt member: $member:tt args: $args:tt passed: $passed:tt
        }
        $common:tt body: { $body:ident $($state:tt)* }
    ) => {{
        $($last)*
        $crate::__run!($methods $output $passed $crate::$body! { move: $move $($state)* })
    }};
    // An async layer's future names the type of the next one twice, so compile time doubles with
    // each. An `async` block after every fourth hides the types below it.
    (
        methods: (call_async $admit:tt) move: $move:tt $inner:tt
        layers: [$a:tt $b:tt $c:tt $d:tt $($rest:tt)+] common: $copy:tt $common:tt body: $body:tt
    ) => {
        $crate::__nest! {
            methods: (call_async $admit) move: $move $inner layers: [$a $b $c $d]
            common: $common $common
            body: {
                __later_layers methods: (call_async $admit)
                layers: [$($rest)+] $common $common $body
            }
        }
    };
    (
        methods: ($call:tt $admit:tt) move: [$($move:tt)?] [$($inner:tt)?]
        layers: [
            { $first:tt $first_cx:tt { $($bind_first:tt)* } }
            { $second:tt $second_cx:tt { $($bind_second:tt)* } } $($rest:tt)+
        ]
        common: {
            output: $output:tt last: $last:tt carried: $carried:tt copied: $copied:tt
            lints: [$($lint:tt)*] member: [$($member:tt $(@ $in_block:tt)?)?]
            args: [$(($name:tt $token:tt $($pattern:ident)?))*] passed: $passed:tt
        }
        $common:tt body: $body:tt
    ) => {{
        $($bind_first)*
        $first.$call(
            $($move)? |$($lint)* ($($name,)*)| {
                $($bind_second)*
                $second.$call(
                    $($inner)? |$($lint)* ($($name,)*)| $crate::__nest! {
                        methods: ($call $admit) move: [$($inner)?] [$($inner)?] layers: [$($rest)+]
                        common: $common $common body: $body
                    },
                    $($crate::__member_args! $($in_block)?)? (
                        $($member $second $admit;)?
                        $($second$(.$pattern($second))?.$admit($token),)*
                    ),
                    $($crate::__member_cx! $($in_block)?)? ($($member)? $second_cx),
                )
            },
            $($crate::__member_args! $($in_block)?)? (
                $($member $first $admit;)? $($first$(.$pattern($first))?.$admit($token),)*
            ),
            $($crate::__member_cx! $($in_block)?)? ($($member)? $first_cx),
        )
    }};
    (
        methods: ($call:tt $admit:tt) move: [$($move:tt)?] $inner:tt
        layers: [
            {
                $layer:tt $cx:tt { $($bind:tt)* }
                $(expected: [$($expected:tt)?] values: $values:tt guard: [] list: [])?
            }
            $($rest:tt)*
        ]
        common: {
            output: $output:tt last: $last:tt carried: $carried:tt copied: $copied:tt
            lints: [$($lint:tt)*] member: [$($member:tt $(@ $in_block:tt)?)?]
            args: [$(($name:tt $token:tt $($pattern:ident)?))*] passed: $passed:tt
        }
        $common:tt body: $body:tt
    ) => {{
        $($bind)*
        $($($expected.$call)?)?($layer.$call(
            $($move)? |$($lint)* ($($name,)*)| $crate::__nest! {
                methods: ($call $admit) move: $inner $inner layers: [$($rest)*]
                common: $common $common
                body: $body
            },
            $($crate::__member_args! $($in_block)?)? (
                $($member $layer $admit;)? $($layer$(.$pattern($layer))?.$admit($token),)*
            ),
            $($crate::__member_cx! $($in_block)?)? ($($member)? $cx),
        ))
    }};
    (
        methods: $methods:tt move: $move:tt $inner:tt
        layers: [{ $layer:tt $cx:tt $bind:tt $($clauses:tt)* } $($rest:tt)*]
        common: {
            output: $output:tt last: $last:tt carried: $carried:tt copied: $copied:tt
            lints: $lints:tt member: [$($member:tt)?] args: $args:tt passed: $passed:tt
        }
        $common:tt body: $body:tt
    ) => {
        $crate::__listed! {
            methods: $methods move: $move layer: $layer bind: $bind
            cx: ($crate::__member_cx!($($member)? $cx)) member: [$($member)?] lints: $lints
            args: $args carried: $carried $($clauses)*
            next: {
                $crate::__nest! {
                    methods: $methods move: $inner $inner layers: [$($rest)*]
                    common: $common $common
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
    ((call $admit:tt) $output:tt $passed:tt $closure:expr) => {
        $output.run($passed, $closure)
    };
    ((call_async $admit:tt) $output:tt $passed:tt $closure:expr) => {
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
            output: $output:tt last: $last:tt carried: $carried:tt copied: $copied:tt
            lints: [$($lint:tt)*] member: $member:tt args: $args:tt passed: $passed:tt
        }
        $common:tt $body:tt
    ) => {
        $($move)? |__args| {
            let __args = $crate::__private::Moved(__args);
            async $($move)? {
                $($lint)*
                let $passed = __args.take();
                $crate::__nest! {
                    methods: $methods move: [$($move)?] [$($move)?] layers: $layers
                    common: $common $common
                    body: $body
                }.await
            }
        }
    };
}
