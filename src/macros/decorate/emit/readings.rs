//! Evaluates the layers' guards and computed values, and records each layer's view of the call.
//!
//! ```text
//! In:  asks: [list: { id, size: text.len() } guard: (id > 0)]
//! Out: let (__seen,) = (if id > 0 { Some(((), text.len())) } else { None },);
//!      asks: [view: { seen: __seen outer: [..] guarded: [yes] list: [..] }]
//! ```
//!
//! `macro_rules!` cannot compare two names, but it can write a macro that has one as a rule. So
//! `__if_argument!`, `__if_named!` (anywhere in a list) and `__if_listed!` (as a bare name) are
//! written into each function that needs them.

/// Starts on the layers, if any has a list or a guard. They and the parameters come twice: to
/// be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __views {
    (
        function: { name: $name:tt kind: $kind:tt $($function:tt)* } receiver: $receiver:tt
        layers: [$({ variable: $v:tt title: $t:tt instance: $i:tt asks: [] })*] $layers:tt
        parameters: $copy:tt [$($parameter:tt)*]
    ) => {
        $crate::__routes! {
            if_listed: [] first: [yes]
            state: {
                kind: $kind if_named: [] function: { name: $name kind: $kind $($function)* }
                receiver: $receiver layers: $layers
            }
            done: [] $($parameter)*
        }
    };
    (
        function: { name: $name:tt kind: $kind:tt attributes: $attributes:tt $($function:tt)* }
        receiver: [$(self: $self:tt context: $context:tt listed: $listed:tt $($receiver:tt)*)?]
        layers: [$({
            variable: $v:tt title: $title:tt instance: $instance:tt
            asks: [$(list: { $($word:tt)* })? $(guard: $guard:tt)?]
        })*]
        [$($layers:tt)*]
        parameters: [$({
            name: $parameter:tt text: $text:tt type: $type:tt lints: $lints:tt pattern: $pattern:tt
            route: [$(argument: $argument:tt $($route:tt)*)? $(skipped)?]
        })*]
        $parameters:tt
    ) => {
        macro_rules! __if_argument {
            $($(($argument $then:tt $else:tt) => { $then };)?)*
            ($other:tt $then:tt $else:tt) => { $else };
        }
        macro_rules! __if_named {
            $($($(($word $then:tt $else:tt) => { $then };)*)?)*
            ($other:tt $then:tt $else:tt) => { $else };
        }
        $crate::__view_each! {
            state: {
                facts: {
                    name: $name kind: $kind parameters: [$($text)*] layers: [$($title)*]
                    attributes: $attributes
                }
                self: [$($listed)?] patterns: [$(($parameter $parameter $pattern))*]
                start: {
                    kind: $kind if_named: [__if_named]
                    function: { name: $name kind: $kind attributes: $attributes $($function)* }
                    receiver: [$(self: $self context: $context listed: $listed $($receiver)*)?]
                }
                parameters: $parameters
            }
            done: [] outer: [] readings: [] bare: [] if_listed: [__if_listed] $($layers)*
        }
    };
}

/// Takes one layer at a step. `bare` gathers the names that lists give without a value, and
/// a layer without a list empties `if_listed`, since it sees every parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __view_each {
    (
        state: {
            facts: $facts:tt self: $self:tt patterns: $patterns:tt start: { $($start:tt)* }
            parameters: [$($parameter:tt)*]
        }
        done: $done:tt outer: $outer:tt readings: [$(($seen:tt $reading:expr))*]
        bare: [$($bare:tt)*] if_listed: $if_listed:tt
    ) => {
        let mut __readings = $crate::__private::None;
        $crate::__with_bindings! {
            patterns: $patterns { __readings = $crate::__private::Some(($($reading,)*)); }
        }
        let ($($seen,)*) = __readings.unwrap();
        macro_rules! __if_listed {
            $(($bare $then:tt $else:tt) => { $crate::__go_on! $then };)*
            ($other:tt $then:tt $else:tt) => { $crate::__go_on! $else };
        }
        $crate::__routes! {
            if_listed: $if_listed first: [yes] state: { $($start)* layers: $done } done: []
            $($parameter)*
        }
    };
    (
        state: $state:tt done: [$($done:tt)*] outer: [$($outer:tt)*] readings: [$($readings:tt)*]
        bare: $bare:tt if_listed: $if_listed:tt
        { variable: $layer:tt title: $title:tt instance: $instance:tt asks: [] } $($rest:tt)*
    ) => {
        $crate::__view_each! {
            state: $state
            done: [$($done)* { variable: $layer title: $title instance: $instance asks: [] }]
            outer: [$($outer)* $layer] readings: [$($readings)*] bare: $bare if_listed: [] $($rest)*
        }
    };
    (
        state: $state:tt done: [$($done:tt)*] outer: [$($outer:tt)*] readings: [$($readings:tt)*]
        bare: $bare:tt if_listed: $if_listed:tt
        { variable: $layer:tt title: $title:tt instance: $instance:tt asks: [guard: ($guard:expr)] }
        $($rest:tt)*
    ) => {
        $crate::__view_each! {
            state: $state
            done: [$($done)* {
                variable: $layer title: $title instance: $instance
                asks: [view: { seen: __seen outer: [$($outer)*] guarded: [yes] list: [] }]
            }]
            outer: [$($outer)* $layer]
            readings: [$($readings)* (__seen $crate::__reading! { guard: [$guard] values: [] })]
            bare: $bare if_listed: [] $($rest)*
        }
    };
    (
        state: $state:tt done: $done:tt outer: $outer:tt readings: $readings:tt bare: $bare:tt
        if_listed: $if_listed:tt
        {
            variable: $layer:tt title: $title:tt instance: $instance:tt
            asks: [list: $list:tt $(guard: ($guard:expr))?]
        }
        $($rest:tt)*
    ) => {
        $crate::__list! {
            then: {
                state: $state $state done: $done outer: $outer readings: $readings
                if_listed: $if_listed layer: { variable: $layer title: $title instance: $instance }
                guard: [$(yes $guard)?] rest: [$($rest)*]
            }
            self: [] bare: $bare entries: [] $list $list
        }
    };
}

/// Records the view of a layer whose list has been read.
#[doc(hidden)]
#[macro_export]
macro_rules! __list_read {
    (
        state: { facts: $facts:tt self: [] $($more:tt)* } $state:tt done: $done:tt outer: $outer:tt
        readings: $readings:tt if_listed: $if_listed:tt layer: $layer:tt guard: $guard:tt
        rest: $rest:tt self: [self] $($list:tt)*
    ) => {
        $crate::__private::compile_error! {
            "this layer's list names `self`, but the function has no receiver"
        }
    };
    (
        state: { facts: { $($facts:tt)* } self: $receiver:tt $($more:tt)* } $state:tt
        done: [$($done:tt)*] outer: [$($outer:tt)*] readings: [$($readings:tt)*]
        if_listed: $if_listed:tt layer: { variable: $layer:tt $($parts:tt)* }
        guard: [$($guarded:ident $guard:expr)?] rest: [$($rest:tt)*] self: $self:tt bare: $bare:tt
        entries: [$({ name: $name:tt taken: $taken:tt value: $value:tt unpacked: $unpacked:tt })*]
    ) => {
        $crate::__view_each! {
            state: $state
            done: [$($done)* {
                variable: $layer $($parts)*
                asks: [view: {
                    seen: __seen outer: [$($outer)*] guarded: [$($guarded)?]
                    list: [
                        function: ($crate::__describe! { $($facts)* arguments: [$(_ [$name])*] })
                        receiver: ($crate::__listed_receiver! { $self $receiver })
                        entries: [$({ name: $name taken: $taken unpacked: $unpacked })*]
                    ]
                }]
            }]
            outer: [$($outer)* $layer]
            readings: [
                $($readings)*
                (__seen $crate::__reading! { guard: [$($guard)?] values: [$($value)*] })
            ]
            bare: $bare if_listed: $if_listed $($rest)*
        }
    };
}

/// What `cx.receiver()` gives a layer that has a list.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed_receiver {
    ([] $receiver:tt) => {
        ()
    };
    ([self] [$receiver:expr]) => {
        $receiver
    };
}

/// One layer's values. Each is a statement, so that a lock that it takes is let go before the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __reading {
    (guard: [] values: [$([$($value:tt)*])*]) => {
        ($({ let __value = $($value)*; __value },)*)
    };
    (guard: [$guard:expr] values: $values:tt) => {
        if $guard {
            $crate::__private::Some($crate::__reading! { guard: [] values: $values })
        } else {
            $crate::__private::None
        }
    };
}

/// Runs a block where it can read the bindings of pattern parameters. A match guard sees them
/// without moving the argument.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_bindings {
    (patterns: [] $block:tt) => {
        $block
    };
    (patterns: [(__arg $name:tt [$($pattern:tt)*]) $($rest:tt)*] $block:tt) => {
        match $name {
            $crate::__pattern! {
                then: { __quiet_pattern } whole: [] outer: [] quiet: [] built: [] $($pattern)*
            } if {
                $crate::__with_bindings! { patterns: [$($rest)*] $block }
                false
            } => $crate::__private::unreachable!(),
            _ => {}
        }
    };
    (patterns: [$plain_name:tt $($rest:tt)*] $block:tt) => {
        $crate::__with_bindings! { patterns: [$($rest)*] $block }
    };
}

/// The copy of a pattern that draws no warning.
#[doc(hidden)]
#[macro_export]
macro_rules! __quiet_pattern {
    (whole: $whole:tt quiet: [$($quiet:tt)*] built: $built:tt) => {
        $($quiet)*
    };
}

/// Calls the stage that is named first.
#[doc(hidden)]
#[macro_export]
macro_rules! __go_on {
    ($then:ident $($state:tt)*) => {
        $crate::$then! { $($state)* }
    };
}

/// Keeps a layer's readings until the call gets there. Under a layer that reruns they are cloned.
#[doc(hidden)]
#[macro_export]
macro_rules! __keep {
    (kind: sync view: { seen: $seen:tt outer: [$($outer:tt)*] $($view:tt)* }) => {
        let __runs = $crate::__private::RunsOnce;
        $(let __runs = $outer.__runs(__runs);)*
        let $seen = __runs.keep($seen);
        let $seen = $seen.share();
    };
    (kind: (async $function:tt) view: { seen: $seen:tt outer: [$($outer:tt)*] $($view:tt)* }) => {
        let __runs = $crate::__private::RunsOnce;
        $(let __runs = $outer($function).__async_runs(__runs);)*
        let $seen = __runs.keep($seen);
        let $seen = $seen.share();
    };
}
