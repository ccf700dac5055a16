//! Writes the call of a layer that has a list or a guard.
//!
//! ```text
//! In:  layer { b } on (a, b), with `next` for the layers inside
//! Out: let a = carry(a);
//!      layer.call(move |(b,)| { let a = a.take(); next }, (b,), cx)
//! ```
//!
//! The hook's `f` takes the listed values. The other arguments are carried round the layer: moved,
//! or if it reruns, cloned or reborrowed for each run. See `support/runs.rs`.

/// Calls the layer with what it is to see. The methods come twice: to be recognised, and kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed {
    // A guard without a list is one with a list of all arguments.
    (
        methods: $copy:tt $methods:tt move: $move:tt layer: $layer:tt values: $values:tt
        guard: $guard:tt list: []
        how: {
            cx: $cx:tt shown: $shown:tt member: $member:tt context: $context:tt lints: $lints:tt
            args: [$(($name:tt $token:tt))*] $($more:tt)*
        }
        next: $next:tt
    ) => {
        $crate::__guarded! {
            methods: $methods move: $move layer: $layer values: $values cx: $shown lints: $lints
            lends: [] carried: [] entries: [$({ lend: [] argument: $token })*] next: $next
        }
    };
    (
        methods: $copy:tt $methods:tt move: $move:tt layer: $layer:tt values: $values:tt
        guard: [$guard:tt]
        list: [{ function: $function:tt self: $self:tt lends: $lends:tt entries: $entries:tt }]
        how: {
            cx: $cx:tt shown: $shown:tt member: $member:tt context: $context:tt lints: $lints:tt
            args: $args:tt copied: $copied:tt passed: $passed:tt carried: $carried:tt
        }
        next: $next:tt
    ) => {
        $crate::__guarded! {
            methods: $methods move: $move layer: $layer values: $values
            cx: ($crate::__listed_cx!($cx $function $member $self $context $entries)) lints: $lints
            lends: $lends carried: $carried entries: $entries next: $next
        }
    };
    // Only an `async` block can own what is lent to each run, and then the turn at it.
    (
        methods: (call_async $admit:tt) $methods:tt move: $move:tt layer: $layer:tt
        values: $values:tt guard: []
        list: [{ function: $function:tt self: $self:tt lends: $lends:tt entries: $entries:tt }]
        how: {
            cx: $cx:tt shown: $shown:tt member: $member:tt context: $context:tt lints: $lints:tt
            args: $args:tt copied: $copied:tt passed: $passed:tt carried: [$($carried:tt)+]
        }
        next: $next:tt
    ) => {
        async move {
            let __layer = $layer;
            $crate::__carried! { (async __layer) $lints $entries [$($carried)+] }
            __layer.call_async(
                $crate::__next! {
                    call_async $lends move: $move lints: $lints carried: [$($carried)+]
                    entries: $entries takes: [$crate::__taken!($entries)] start: {} next: $next
                },
                $crate::__listed_args!(__layer $admit $lends ($values.take()) $entries),
                $crate::__listed_cx!($cx $function $member $self $context $entries),
            ).await
        }
    };
    (
        methods: ($call:tt $admit:tt) $methods:tt move: $move:tt layer: $layer:tt values: $values:tt
        guard: [] list: [{ function: $function:tt self: $self:tt lends: $lends:tt entries: $e:tt }]
        how: {
            cx: $cx:tt shown: $shown:tt member: $member:tt context: $context:tt lints: $lints:tt
            args: $args:tt copied: $copied:tt passed: $passed:tt carried: $carried:tt
        }
        next: $next:tt
    ) => {{
        let __layer = $layer;
        $crate::__carried! { (sync __layer) $lints $e $carried }
        __layer.$call(
            $crate::__next! {
                $call $lends move: $move lints: $lints carried: $carried
                entries: $e takes: [$crate::__taken!($e)] start: {} next: $next
            },
            $crate::__listed_args!(__layer $admit $lends ($values.take()) $e),
            $crate::__listed_cx!($cx $function $member $self $context $e),
        )
    }};
}

/// Calls a layer if its guard has held, and else the closure for the layers inside.
///
/// That closure is no hook's argument, so nothing tells it its type. `__once` makes it `FnOnce`
/// unless the layer reruns, and a lent argument is spelled as a reference, to have any lifetime.
#[doc(hidden)]
#[macro_export]
macro_rules! __guarded {
    (
        methods: (call $admit:tt) move: $move:tt layer: $layer:tt values: $values:tt cx: $cx:tt
        lints: [$($lint:tt)*] lends: $lends:tt carried: $carried:tt entries: $entries:tt
        next: $next:tt
    ) => {{
        let __layer = $layer;
        $crate::__carried! { (sync __layer) [$($lint)*] $entries $carried }
        let __type = $crate::__type_of!($crate::__arguments!($entries));
        let __once = __layer.__runs($crate::__private::RunsOnce).token();
        let mut __next = $crate::__next! {
            call $lends move: $move lints: [$($lint)*] carried: $carried entries: $entries
            takes: [__args: $crate::__argument_types!($entries)]
            start: {
                let __once = __once;
                $($lint)*
                let $crate::__arguments!($entries) = __type.same(__args);
            }
            next: $next
        };
        match $values.take() {
            $crate::__private::Some(__values) => __layer.call(
                $crate::__forward!(call $lends __next [$($lint)*] $entries),
                $crate::__listed_args!(__layer $admit $lends __values $entries),
                $cx,
            ),
            $crate::__private::None => __next($crate::__arguments!($entries)),
        }
    }};
    (
        methods: (call_async $admit:tt) move: $move:tt layer: $layer:tt values: $values:tt
        cx: $cx:tt lints: [$($lint:tt)*] lends: $lends:tt carried: $carried:tt entries: $entries:tt
        next: $next:tt
    ) => {
        async move {
            let __layer = $layer;
            $crate::__carried! { (async __layer) [$($lint)*] $entries $carried }
            let __type = $crate::__type_of!($crate::__arguments!($entries));
            let __once = __layer.__async_runs($crate::__private::RunsOnce).token();
            let mut __next = $crate::__next! {
                call_async $lends move: $move lints: [$($lint)*] carried: $carried entries: $entries
                takes: [__args: $crate::__argument_types!($entries)]
                start: {
                    let __once = __once;
                    $($lint)*
                    let $crate::__arguments!($entries) = __type.same(__args);
                }
                next: $next
            };
            match $values.take() {
                $crate::__private::Some(__values) => __layer.call_async(
                    $crate::__forward!(call_async $lends __next [$($lint)*] $entries),
                    $crate::__listed_args!(__layer $admit $lends __values $entries),
                    $cx,
                ).await,
                $crate::__private::None => __next($crate::__arguments!($entries)).await,
            }
        }
    };
}

/// The `f` of a layer with a guard.
#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    (call_async [$($lends:tt)+] $next:tt [$($lint:tt)*] $entries:tt) => {
        async move |$($lint)* $crate::__taken!($entries)|
            $next($crate::__arguments!($entries)).await
    };
    ($call:tt $lends:tt $next:tt [$($lint:tt)*] $entries:tt) => {
        move |$($lint)* $crate::__taken!($entries)| $next($crate::__arguments!($entries))
    };
}

/// The closure for the layers inside. An async layer that lends gets an async closure, whose future
/// may borrow from each argument for as short a time as the hook likes.
#[doc(hidden)]
#[macro_export]
macro_rules! __next {
    (
        call_async [$($lends:tt)+] move: $move:tt lints: [$($lint:tt)*] carried: $carried:tt
        entries: $entries:tt takes: [$($takes:tt)*] start: { $($start:tt)* } next: { $($next:tt)* }
    ) => {
        async move |$($lint)* $($takes)*| {
            $($start)*
            $crate::__carried! { start [$($lint)*] $entries $carried }
            $crate::__carried! { turn [$($lint)*] $entries $carried }
            $($next)*.await
        }
    };
    (
        call_async [] move: $move:tt lints: [$($lint:tt)*] carried: [$($carried:tt)+]
        entries: $entries:tt takes: [$($takes:tt)*] start: { $($start:tt)* } next: { $($next:tt)* }
    ) => {
        move |$($lint)* $($takes)*| {
            $($start)*
            $crate::__carried! { start [$($lint)*] $entries [$($carried)+] }
            async move {
                $crate::__carried! { turn [$($lint)*] $entries [$($carried)+] }
                $($next)*.await
            }
        }
    };
    (
        $call:tt $lends:tt move: [$($move:tt)?] lints: [$($lint:tt)*] carried: $carried:tt
        entries: $entries:tt takes: [$($takes:tt)*] start: { $($start:tt)* } next: { $($next:tt)* }
    ) => {
        $($move)? |$($lint)* $($takes)*| {
            $($start)*
            $crate::__carried! { take [$($lint)*] $entries $carried }
            $($next)*
        }
    };
}

/// Takes one step with each carried argument that the list does not have.
#[doc(hidden)]
#[macro_export]
macro_rules! __carried {
    ($step:tt $lints:tt $entries:tt []) => {};
    (
        $step:tt $lints:tt
        [$({ lend: $lend:tt $(argument: $argument:tt)? $(computed: $variable:tt $key:tt)? })*]
        [$($name:tt)*]
    ) => {
        macro_rules! __unless_listed {
            $($(($argument $state:tt) => {};)?)*
            ($other:tt $state:tt) => { $crate::__carried_step! $state; };
        }
        $(__unless_listed! { $name ($step $lints $name) })*
    };
}

/// One step with one carried argument. The first two ready it to go round a layer.
#[doc(hidden)]
#[macro_export]
macro_rules! __carried_step {
    ((sync $layer:tt) [$($lint:tt)*] $name:tt) => {
        use $crate::__private::Otherwise as _;
        let __runs = $layer.__runs($crate::__private::RunsOnce);
        $($lint)*
        let mut $name = $crate::__private::With(__runs, $name).carry();
    };
    ((async $layer:tt) [$($lint:tt)*] $name:tt) => {
        use $crate::__private::Otherwise as _;
        let __runs = $layer.__async_runs($crate::__private::RunsOnce);
        $($lint)*
        let $name = $crate::__private::With(__runs, $name).carry().for_futures();
        $($lint)*
        let $name = $name.share();
    };
    (turn [$($lint:tt)*] $name:tt) => {
        $($lint)*
        let mut $name = $name.turn();
        $crate::__carried_step! { take [$($lint)*] $name }
    };
    ($method:ident [$($lint:tt)*] $name:tt) => {
        $($lint)*
        let $name = $name.$method();
    };
}

/// The pattern for what the hook passes to `f`. The body never gets a computed value.
#[doc(hidden)]
#[macro_export]
macro_rules! __taken {
    (
        [$({ lend: $lend:tt $(argument: $name:tt)? $(computed: $v:tt $key:tt $(@ $none:tt)?)? })*]
    ) => {
        ($($($name)? $(_ $($none)?)?,)*)
    };
}

/// The entries that are arguments, as a tuple or its pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __arguments {
    ([$({ lend: $lend:tt $(argument: $name:tt)? $(computed: $variable:tt $key:tt)? })*]) => {
        ($($($name,)?)*)
    };
}

/// As much of their types as the list tells.
#[doc(hidden)]
#[macro_export]
macro_rules! __argument_types {
    ([$({
        lend: $([$(& $(@ $a:tt)? $(mut $(@ $b:tt)?)?)?] argument: $name:tt)?
        $([$(&)? $(mut)?] computed: $variable:tt $key:tt)?
    })*]) => {
        ($($($(& $(mut $($b)?)?)? _,)?)*)
    };
}

/// The `args` of a layer that has a list. Those of one that lends are not shown to `__admit`, which
/// a lending hook has refuse every argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed_args {
    (
        $layer:tt $admit:tt [] $values:tt
        [$({ lend: $lend:tt $(argument: $name:tt)? $(computed: $variable:tt $key:tt)? })*]
    ) => {{
        let ($($($variable,)?)*) = $values;
        // An empty list would draw clippy's `unused_unit`.
        $crate::__private::identity(($($layer.$admit($($name)? $($variable)?),)*))
    }};
    (
        $layer:tt $admit:tt $lends:tt $values:tt
        [$({ lend: $lend:tt $(argument: $name:tt)? $(computed: $variable:tt $key:tt)? })*]
    ) => {{
        let ($($($variable,)?)*) = $values;
        ($($($name)? $($variable)?,)*)
    }};
}

/// The context of a layer that has a list, with a hint for each entry.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed_cx {
    ($cx:tt $function:tt [$($member:tt)?] [self] [] $entries:tt) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "this layer's list names `self`, but the function has no receiver",
            $("; add `#[skip]` to `fn ", $crate::__private::stringify!($member), "`")?
        ) }
    };
    ($cx:tt $function:tt $member:tt [] [$context:tt] $entries:tt) => {
        $crate::__listed_cx!($cx $function $member [] [] $entries)
    };
    (
        $cx:tt $function:tt [$($member:tt)?] $self:tt [$($context:tt)?]
        [$({ lend $(@ $none:tt)?: $($entry:tt)* })*]
    ) => {
        $crate::__shown_at!($($member)? ($cx.__listed(
            $function,
            ($($context)?),
            ($(0 $($none)?,)*),
            ($(0 $($none)?,)*),
        )))
    };
}
