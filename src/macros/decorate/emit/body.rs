//! Writes the body's closure, which binds the parameters so that they drop as a function's do.
//!
//! ```text
//! In:  fn (self, (x, _): Pair, n: u8) { .. }
//! Out: |(__arg, n)| {
//!          mention(self);
//!          let mut __whole = __arg; let (x, _) = __whole;
//!          let n = n;
//!          { .. }
//!      }
//! ```
//!
//! What is bound with `let` drops before what is captured. So where a kept parameter follows a
//! moved one, the block goes in a second closure, which captures both in their order.

/// The body's closure. Where it can, that closure's body is the user's block itself, as coverage
/// needs. For an `async` body that captures nothing, `__made_async!` takes it from there.
#[doc(hidden)]
#[macro_export]
macro_rules! __body_closure {
    (
        move: [$($move:tt)?] $(async: $async:tt $(@ $is_async:tt)?)? runs: $runs:tt start: $start:tt
        {
            output: $output:tt tail: $tail:tt boxed: [] block: $block:tt
            receiver: [$({ [] $($r:tt)* })?]
            lints: [] passed: $passed:tt
            parameters: [$({
                whole $(moved)? $(passed)? ($name:tt [$text:ident] [] [$p:tt $($q:tt)?])
            })*]
        }
    ) => {
        $($crate::__made_async! $($is_async)?)? (
            $($async $block)? $($move)? |($($p $($q)?,)*)| $block
        )
    };
    // Beside a list, mentions come first. Where nothing has a destructor, the block can keep its
    // coverage regions in a second closure.
    (
        move: [move] runs: $runs:tt start: $start:tt
        {
            output: $output:tt tail: $tail:tt boxed: [] block: $block:tt
            receiver: [$({ [] $($r:tt)* })?]
            lints: [] passed: $passed:tt
            parameters: [$({ whole passed ($name:tt [$text:ident] [] [$($p:tt)*]) })*]
        }
    ) => {
        move |($($($p)*,)*)| {
            $($crate::__count_as_used! { [$text] [] [$($p)*] })*
            $output.run((), move |()| $block)
        }
    };
    (
        move: [$($move:tt)?] runs: $runs:tt start: $start:tt
        {
            output: $output:tt tail: $tail:tt boxed: [] block: $block:block
            receiver: [$({ [] $($r:tt)* })?]
            lints: [] passed: $passed:tt
            parameters: [$({ whole $(moved)? $(passed)? ($name:tt [$text:ident] [] [$($p:tt)*]) })*]
        }
    ) => {
        $($move)? |($($($p)*,)*)| {
            $($crate::__count_as_used! { [$text] [] [$($p)*] })*
            $block
        }
    };
    // A closure that only borrows the variable `self` cannot return a borrow through it. So
    // `&mut self` is mentioned, unless this closure moves it or the result is plainly no borrow.
    (
        move: $move:tt runs: $runs:tt start: $start:tt
        {
            output: $output:tt tail: $tail:tt boxed: [] block: $block:tt
            receiver: [{ [unique] $($r:tt)* }]
            $($rest:tt)*
        }
    ) => {
        $crate::__if_self_is_safe! {
            $move $tail
            {
                __body_closure move: $move runs: $runs start: $start
                { output: $output tail: $tail boxed: [] block: $block receiver: [] $($rest)* }
            }
            {
                __body_closure move: $move runs: $runs start: $start
                {
                    output: $output tail: $tail boxed: [] block: $block
                    receiver: [{ [whole] $($r)* }]
                    $($rest)*
                }
            }
        }
    };
    (
        move: [$($move:tt)?] $(async: $async:tt $(@ $is_async:tt)?)? runs: $runs:tt
        start: { $($start:tt)* }
        {
            output: $output:tt tail: $tail:tt boxed: [] block: $block:tt receiver: $receiver:tt
            lints: [$($lint:tt)*] passed: $passed:tt parameters: $parameters:tt
        }
    ) => {
        $($crate::__made_async! $($is_async)?)? ($($async $block)? $($move)? |$($lint)* $passed| {
            $($start)*
            $crate::__run_body! {
                kind: (sync $output) runs: $runs
                {
                    output: $output tail: $tail boxed: [] block: $block receiver: $receiver
                    lints: []
                    passed: $passed parameters: $parameters
                }
            }
        })
    };
}

/// Goes to the first stage if the closure is `move` or the return type is plain names.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_self_is_safe {
    ([] [-> impl $($tail:tt)*] $safe:tt { $else:ident $($state:tt)* }) => {
        $crate::$else! { $($state)* }
    };
    (
        $([move] $any:tt)?
        $([] [$(-> $($name:ident $(::)? $(<)? $(())? $(>)? $(>>)? $(,)?)+)?])?
        { $safe:ident $($state:tt)* } $else:tt
    ) => {
        $crate::$safe! { $($state)* }
    };
    ($move:tt $tail:tt $safe:tt { $else:ident $($state:tt)* }) => {
        $crate::$else! { $($state)* }
    };
}

/// Turns the body's closure into one that gives a future.
///
/// The compiler gives an async closure coverage regions only if its span is the user's. So it
/// starts with the user's `async`, and its return type ends with the user's block, which
/// `__inferred!` drops.
#[doc(hidden)]
#[macro_export]
macro_rules! __made_async {
    (($async:tt $output:tt) $block:tt move |$(# $lint:tt)* ($($pattern:tt)*)| $body:tt) => {
        move |__args| $output.once($async move || -> $crate::__inferred! $block {
            $crate::__returns! { $output }
            $(# $lint)*
            let ($($pattern)*) = { __args };
            $crate::__as_block! { $body }
        })()
    };
}

/// The block, after the statements that give it its parameters. As a `block` fragment, it draws no
/// `unused_braces` warning. `early` are the parameters before the first partial pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_body {
    (
        kind: $kind:tt runs: $runs:tt
        {
            output: $output:tt tail: $tail:tt boxed: $boxed:tt block: $block:block
            receiver: [$({ [] $($copy:tt)* })?] lints: $lints:tt passed: $passed:tt
            parameters: [$({ $whole:tt $(moved)? $(passed)? ($($parameter:tt)*) })*]
        }
    ) => {{
        $($crate::__bind! { passed $boxed ($($parameter)*) })*
        $block
    }};
    (
        kind: $kind:tt runs: $runs:tt
        {
            output: $output:tt tail: $tail:tt boxed: $boxed:tt block: $block:tt
            receiver: $receiver:tt
            lints: $lints:tt passed: $passed:tt
            parameters: [
                $({
                    whole $(kept $kept:tt)? $(moved $moved:tt)? $(passed $copy:tt)?
                    $(rebound $unique:tt)?
                })*
                $({ partial $place:tt $first:tt } $({ $whole:tt $later:tt $parameter:tt })*)?
            ]
        }
    ) => {
        $crate::__run_in_order! {
            order: [$($((kept $kept))? $((moved $moved))?)*] kind: $kind runs: $runs boxed: $boxed
            receiver: $receiver block: $block
            early: [$($((kept $kept))? $((moved $moved))?)*]
            others: [
                $($((passed $copy))? $((rebound $unique))?)*
                $(($place $first) $(($later $parameter))*)?
            ]
        }
    };
}

/// Runs the block in this closure if all kept parameters come first, and else in a second one. The
/// mention comes before all else that names them, since it sets the order in which they drop.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_in_order {
    (
        order: [$((kept $kept:tt))* $((moved $moved:tt))*] kind: $kind:tt runs: $runs:tt
        boxed: $boxed:tt receiver: $receiver:tt block: $block:block early: $early:tt
        others: [$(($place:tt $other:tt))*]
    ) => {{
        $crate::__mention! { in: $kind runs: $runs $boxed $receiver [$((kept $kept))*] }
        $crate::__restore! { $runs $boxed $receiver $early }
        $($crate::__bind! { moved $boxed $moved })*
        $($crate::__bind! { $place $boxed $other })*
        $block
    }};
    (
        order: [$(($(kept $kept:tt)? $(moved $moved:tt)?))*] kind: (sync $output:tt) runs: $runs:tt
        boxed: $boxed:tt receiver: $receiver:tt block: $block:block early: $early:tt
        others: [$(($place:tt $other:tt))*]
    ) => {{
        $($($crate::__bind! { early $moved })?)*
        $output.run((), |()| {
            $crate::__mention! { in: (sync $output) runs: $runs $boxed $receiver $early }
            $crate::__restore! { $runs $boxed $receiver $early }
            $($crate::__bind! { $place $boxed $other })*
            $block
        })
    }};
    (
        order: [$(($(kept $kept:tt)? $(moved $moved:tt)?))*] kind: (async $async:tt $output:tt)
        runs: $runs:tt boxed: $boxed:tt receiver: $receiver:tt block: $block:tt early: $early:tt
        others: [$(($place:tt $other:tt))*]
    ) => {{
        $($($crate::__bind! { early $moved })?)*
        $output.once($async || -> $crate::__inferred! $block {
            $crate::__mention! { in: (inner) runs: $runs $boxed $receiver $early }
            $crate::__restore! { $runs $boxed $receiver $early }
            $crate::__returns! { $output }
            $($crate::__bind! { $place $boxed $other })*
            $crate::__as_block! { $block }
        })().await
    }};
}

/// A block that draws no `unused_braces` warning.
#[doc(hidden)]
#[macro_export]
macro_rules! __as_block {
    ($block:block) => {
        $block
    };
}

/// Binds one parameter. A function binds the whole value and then its pattern, so that what the
/// pattern leaves is dropped in this parameter's turn. `#[async_trait]` drops that at once.
#[doc(hidden)]
#[macro_export]
macro_rules! __bind {
    (early ($name:tt $text:tt [$($lint:tt)*] [$($pattern:tt)*])) => {
        $($lint)*
        let $($pattern)* = $name;
    };
    ($(kept)? $(rebound)? [$($alias:tt)?] ($name:tt $($parameter:tt)*)) => {
        $crate::__bind! {
            value: ({
                use $crate::__private::Pass as _;
                $name.__pass()
            })
            [$($alias)?] ($name $($parameter)*)
        }
        $crate::__count_as_used! { $($parameter)* }
    };
    ($(moved)? $(passed)? [$($alias:tt)?] ($name:tt $($parameter:tt)*)) => {
        $crate::__bind! { value: ($name) [$($alias)?] ($name $($parameter)*) }
        $crate::__count_as_used! { $($parameter)* }
    };
    (value: ($value:expr) [] (__arg $text:tt [$($lint:tt)*] [$($pattern:tt)*])) => {
        let mut __whole = $value;
        $($lint)*
        let $($pattern)* = __whole;
    };
    (value: ($value:expr) $boxed:tt ($name:tt $text:tt [$($lint:tt)*] [$($pattern:tt)*])) => {
        $($lint)*
        let $($pattern)* = $crate::__private::identity($value);
    };
}

/// Makes an `Output`'s type the return type of the function or closure around it. The type is still
/// open at the `return`, which would draw a warning if it were known to be `!`.
#[doc(hidden)]
#[macro_export]
#[rustfmt::skip]
macro_rules! __returns {
    ($output:tt) => {
        let __open = $crate::__private::Output::NEW;
        // With the `;` that rustfmt would add, clippy would report a sub-expression that diverges.
        if false {
            return __open.value()
        }
        __open.is($output);
    };
}

/// The type `_`.
#[doc(hidden)]
#[macro_export]
macro_rules! __inferred {
    ($($dropped:tt)*) => {
        _
    };
}
