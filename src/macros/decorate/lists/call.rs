//! Writes the call of a layer that has a list or a guard.
//!
//! ```text
//! In:  layer { b } on (a, b), with `next` for the layers inside
//! Out: let a = carry(a);
//!      layer.call(move |(b,)| { let a = a.take(); next }, (b,), cx)
//! ```
//!
//! The hook's `f` takes the listed values. `carried.rs` takes the other arguments round the layer.

/// Calls the layer with what it is to see. `bind` are the statements that bind its variable.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed {
    // A guard without a list is one with a list of all arguments.
    (
        methods: ($(call __admit $(@ $sync:tt)?)? $(call_async __admit_async $(@ $async:tt)?)?)
        move: $move:tt layer: $layer:tt bind: $bind:tt cx: $cx:tt member: $member:tt
        lints: $lints:tt args: [$(($name:tt $token:tt $($pattern:ident)?))*] carried: $carried:tt
        expected: [] values: $values:tt guard: $guard:tt list: [] next: $next:tt
    ) => {
        $crate::__guarded! {
            $((call __admit sync __runs [] []) $($sync)?)?
            $((call_async __admit_async async __async_runs [async move] [.await]) $($async)?)?
            move: $move layer: $layer bind: $bind cx: $cx member: $member lints: $lints
            carried: [] values: $values lends: []
            entries: [$({ lend: [$($pattern)?] argument: $token })*] next: $next
        }
    };
    (
        methods: ($(call __admit $(@ $sync:tt)?)? $(call_async __admit_async $(@ $async:tt)?)?)
        move: $move:tt layer: $layer:tt bind: $bind:tt cx: $cx:tt member: $member:tt
        lints: $lints:tt args: $args:tt carried: $carried:tt expected: [] values: $values:tt
        guard: [$guard:tt] list: [{ $($list:tt)* }] next: $next:tt
    ) => {
        $crate::__guarded! {
            $((call __admit sync __runs [] []) $($sync)?)?
            $((call_async __admit_async async __async_runs [async move] [.await]) $($async)?)?
            move: $move layer: $layer bind: $bind cx: $cx member: $member lints: $lints
            carried: $carried values: $values $($list)* next: $next
        }
    };
    // The async block owns the `&mut` arguments that are not listed. Each run borrows them, one run
    // at a time.
    (
        methods: (call_async $admit:tt) move: $move:tt layer: $layer:tt bind: { $($bind:tt)* }
        cx: $cx:tt member: $member:tt lints: $lints:tt args: $args:tt carried: [$($carried:tt)+]
        expected: [$($expected:tt)?] values: $values:tt
        guard: [] list: [{ lends: $lends:tt entries: $entries:tt }] next: $next:tt
    ) => {
        async move {
            $($bind)*
            $crate::__carried! { (async $layer) $lints $entries [$($carried)+] }
            $($expected.call_async)?($layer.call_async(
                $crate::__next! {
                    call_async $lends move: $move lints: $lints carried: [$($carried)+]
                    entries: $entries takes: [$crate::__taken!($entries)] start: {} next: $next
                },
                $crate::__listed_args!($member $layer $admit $lends ($values.take()) $entries),
                $cx,
            )).await
        }
    };
    (
        methods: ($call:tt $admit:tt) move: $move:tt layer: $layer:tt bind: { $($bind:tt)* }
        cx: $cx:tt member: $member:tt lints: $lints:tt args: $args:tt carried: $carried:tt
        expected: [$($expected:tt)?] values: $values:tt
        guard: [] list: [{ lends: $lends:tt entries: $entries:tt }] next: $next:tt
    ) => {{
        $($bind)*
        $crate::__carried! { (sync $layer) $lints $entries $carried }
        $($expected.$call)?($layer.$call(
            $crate::__next! {
                $call $lends move: $move lints: $lints carried: $carried
                entries: $entries takes: [$crate::__taken!($entries)] start: {} next: $next
            },
            $crate::__listed_args!($member $layer $admit $lends ($values.take()) $entries),
            $cx,
        ))
    }};
}

/// Calls a layer if its guard has held, and else `__next`, the closure for the layers inside. First
/// come the words that differ between a sync and an async call.
///
/// What a rerun would clone is given to `__next` as `__clones`, so that a call that passes the
/// layer by can give it the originals.
///
/// `__next` is no hook's argument, so nothing tells it its type. `__types` does, and makes it
/// `FnOnce` unless the layer reruns. A lent argument is spelled as a reference, to have any
/// lifetime.
#[doc(hidden)]
#[macro_export]
macro_rules! __guarded {
    (
        ($call:tt $admit:tt $kind:tt $runs:tt [$($async:tt)*] [$($await:tt)*])
        move: $move:tt layer: $layer:tt bind: { $($bind:tt)* } cx: $cx:tt member: $member:tt
        lints: [$($lint:tt)*] carried: $carried:tt values: $values:tt lends: $lends:tt
        entries: $entries:tt next: $next:tt
    ) => {
        $($async)* {
            $($bind)*
            $crate::__carried! { ($kind $layer) [$($lint)*] $entries $carried }
            let __clones = ();
            $crate::__carried! { (split __clones) [$($lint)*] $entries $carried }
            let __clones = $crate::__private::Flip::flip(__clones, ());
            let __runs = $layer.$runs($crate::__private::RunsOnce);
            let __types = __runs.store((
                $crate::__type_of!($crate::__arguments!($entries)),
                $crate::__type_of!(__clones),
            ));
            let mut __next = $crate::__next! {
                $call $lends move: $move lints: [$($lint)*] carried: $carried entries: $entries
                takes: [__args: $crate::__argument_types!($entries), __clones]
                start: {
                    let __types = __types.take();
                    $($lint)*
                    let $crate::__arguments!($entries) = __types.0.same(__args);
                    let __clones = __types.1.same(__clones);
                    $crate::__carried! { (rejoin __clones) [$($lint)*] $entries $carried }
                }
                next: $next
            };
            match $values.take() {
                $crate::__private::Some(__values) => {
                    let __clones = __runs.store(__clones);
                    $layer.$call(
                        $crate::__forward!($call $lends __next __clones [$($lint)*] $entries),
                        $crate::__listed_args!($member $layer $admit $lends __values $entries),
                        $cx,
                    ) $($await)*
                }
                $crate::__private::None => {
                    __next($crate::__arguments!($entries), __clones) $($await)*
                }
            }
        }
    };
}

/// The `f` of a layer with a guard. It names `next` last, so that `self` in there drops last.
#[doc(hidden)]
#[macro_export]
macro_rules! __forward {
    (call_async [$($lends:tt)+] $next:tt $clones:tt [$($lint:tt)*] $entries:tt) => {
        async move |$($lint)* $crate::__taken!($entries)| {
            let __clones = $clones.take();
            $next($crate::__arguments!($entries), __clones).await
        }
    };
    ($call:tt $lends:tt $next:tt $clones:tt [$($lint:tt)*] $entries:tt) => {
        move |$($lint)* $crate::__taken!($entries)| {
            let __clones = $clones.take();
            $next($crate::__arguments!($entries), __clones)
        }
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
        lend: $([$(& $(mut $(@ $unique:tt)?)?)? $(__for_pattern)?] argument: $name:tt)?
        $([$(&)? $(mut)?] computed: $variable:tt $key:tt)?
    })*]) => {
        ($($($(& $(mut $($unique)?)?)? _,)?)*)
    };
}

/// The `args` of a layer that has a list. Those of one that lends are not shown to `__admit`, which
/// a lending hook has refuse every argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed_args {
    (
        [$($member:tt $(@ $in_block:tt)?)?] $layer:tt $admit:tt [] $values:tt
        [$({
            lend: [$($pattern:ident)?] $(argument: $name:tt)? $(computed: $variable:tt $key:tt)?
        })*]
    ) => {{
        let ($($($variable,)?)*) = $values;
        // An empty list would draw clippy's `unused_unit`.
        $crate::__private::identity($($crate::__member_args! $($in_block)?)? (
            $($member $layer $admit;)?
            $($layer$(.$pattern($layer))?.$admit($($name)? $($variable)?),)*
        ))
    }};
    (
        $member:tt $layer:tt $admit:tt $lends:tt $values:tt
        [$({ lend: $lend:tt $(argument: $name:tt)? $(computed: $variable:tt $key:tt)? })*]
    ) => {{
        let ($($($variable,)?)*) = $values;
        ($($($name)? $($variable)?,)*)
    }};
}

/// The context of a layer, with its `output`. One that has a list gets a `Function` with the names
/// of its entries, and two hints for each. Each entry comes as its `value` from `read.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __layer_cx {
    ($cx:tt $output:tt $member:tt $receiver:tt) => {
        $cx.__returning($output)
    };
    ($cx:tt $output:tt [$($member:tt)?] [] $function:tt [self] $entries:tt) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "this layer's list names `self`, but the function has no receiver",
            $("; add `#[skip]`, or `#[skip(that_layer)]`, to `fn ",
            $crate::__private::stringify!($member), "`")?
        ) }
    };
    ($cx:tt $output:tt $member:tt [$receiver:tt] $function:tt [] $entries:tt) => {
        $crate::__layer_cx!($cx $output $member [] $function [] $entries)
    };
    (
        $cx:tt $output:tt $member:tt [$({ self: $self:tt context: $context:tt $($more:tt)* })?]
        $function:tt $listed_self:tt
        [$(
            $(($(field)? $(short)? [$($sigil:tt)?] $($value:tt)*) $(@ $field:tt)?)?
            $((bare $bare:tt))? $((lent $lent:tt))? $((value $computed:expr))? $((other))? ;
            $(@ $entry:tt)?
        )*]
    ) => {
        $function
            .__listed($output, ($($context)?), ($(0 $($entry)?,)*), ($(0 $($entry)?,)*))
            $($(.__with_fields() $($field)?)?)*
    };
}
