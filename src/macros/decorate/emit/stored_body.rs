//! Writes the body of an async function that captures something.
//!
//! ```text
//! In:  async fn (&mut self, n: u8) { .. }
//! Out: let __body = storage.store_body(.., async move |(n,)| { .. });     before the layers
//!      move |(n,)| __body.run((n,), ..)                            as the innermost `f`
//! ```
//!
//! A future cannot borrow from the `f` that made it. So the body is an async closure that is made
//! once, outside the layers, and owns what it captures. `support/reruns/stored_body.rs` has the
//! kinds of storage.

/// Makes an async body's closure, and gives it to the storage that suits what it captures. The body
/// comes twice: to be looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __stored_body {
    // An async block needs no statement of ours, unless one must tell it a layer's `-> Type`.
    (
        as: $stored:tt runs: $runs:tt closure: $async:tt [$($move:tt)?] captured: [$locals:tt]
        instances: $instances:tt layers: $layers:tt
        {
            output: $output:tt
            tail: ($block:tt [$({
                variable: $variable:tt title: $title:tt instance: $instance:tt
                clauses: [$(list: $list:tt)? $(guard: $guard:tt)? $(returns: [_])? $(reads: [])?]
            })*])
            $($unused:tt)*
        }
        $body:tt
    ) => {
        use $crate::__private::StoreOtherwise as _;
        let __storage = $crate::__private::With($runs, $crate::__type_of!($locals)).storage();
        let $stored = __storage.store_body(
            $crate::__private::Type::of(()),
            $output,
            $crate::__block_closure!($async [$($move)?] $block $block),
        );
        let $stored = $stored.share();
    };
    (
        as: $stored:tt runs: $runs:tt closure: $async:tt [$($move:tt)?]
        captured: [$($captured:tt)*] instances: $instances:tt
        layers: [$({ $(expected: $e:tt values: $v:tt guard: $guard:tt list: [$($list:tt)?])? })*]
        {
            output: $output:tt tail: $tail:tt boxed: $boxed:tt block: $block:tt
            receiver: $receiver:tt
            lints: [$($lint:tt)*] passed: ($($name:tt,)*) parameters: $parameters:tt
        }
        $body:tt
    ) => {
        use $crate::__private::StoreOtherwise as _;
        let __storage = $runs;
        $(
            let __type = $crate::__type_of!($captured);
            let __storage = $crate::__private::With(__storage, __type).storage();
        )*
        let __types = {
            $($lint)*
            let ($($name,)*) =
                ($($crate::__private::With($runs, $crate::__type_of!($name)).argument(),)*);
            $($($($crate::__lent! { $list })?)?)*
            $crate::__private::Type::of($crate::__grouped!($($name)*))
        };
        $crate::__bind_kept! { runs: $runs saved: __saved $body }
        let $stored = __storage.store_body(
            __types,
            $output,
            $async $($move)? |__args| -> $crate::__inferred! $block {
                $crate::__returns! { $output }
                $($lint)*
                let $crate::__grouped!($($name)*) = { __args };
                $crate::__run_body! {
                    kind: (async $async $output) runs: [$runs __saved $instances] $body
                }
            },
        );
        let $stored = $stored.share();
    };
}

/// Marks the arguments that a list lends.
#[doc(hidden)]
#[macro_export]
macro_rules! __lent {
    ({
        lends: $lends:tt
        entries: [$({
            lend: $([& $(mut)?] argument: $lent:tt)? $([] argument: $other:tt)?
            $([$(&)? $(mut)?] computed: $variable:tt $key:tt)?
        })*]
    }) => {
        $($(
            let $lent = {
                use $crate::__private::LendOtherwise as _;
                $lent.lent()
            };
        )?)*
    };
}

/// The `f` that runs a stored body.
#[doc(hidden)]
#[macro_export]
macro_rules! __start_stored {
    (
        move: $move:tt $stored:tt
        {
            output: $output:tt tail: $tail:tt boxed: $boxed:tt block: $block:tt
            receiver: $receiver:tt
            lints: [$($lint:tt)*] passed: ($($name:tt,)*) parameters: $parameters:tt
        }
    ) => {
        move |$($lint)* ($($name,)*)| {
            $stored.run(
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
