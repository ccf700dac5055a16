//! Finds which entries of the lists are arguments, and which parameters some layer sees.
//!
//! ```text
//! In:  parameters a, b and #[skip] c     lists { b, c, n: 1 }
//! Out: entries: b is an argument; c and n are computed     a has `seen: []`, and b `seen: [0]`
//! ```
//!
//! `macro_rules!` cannot compare two names, but it can write macros that do.
//!
//! - `__resolve!` has a metavariable for each argument, and writes `$key` for each entry. That
//!   gives `{ name }` for an argument, with or without `r#`, and else stays `$ key`.
//! - `__count!` has each argument's name as a token to match, and counts its entries.

/// Writes the two macros, with `$d` for their `$`. The parameters come twice: to be handed on, and
/// to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __match_names {
    (
        ($d:tt) facts: $facts:tt call: $call:tt parameters: $parameters:tt
        [$({
            seen:
            $([] shape: $skipped:tt)? $([0] shape: [name] $(@ $is_name:tt)?)?
            $([0] shape: [pattern $(wild)?] $(@ $is_pattern:tt)?)?
            is: $is:tt name: $name:tt token: $token:tt $($rest:tt)*
        })*]
        layers: [$({
            $layer:tt $getter:tt values: $values:tt function: $function:tt output: $output:tt
            guard: [$($guard:tt $(@ $has_guard:tt)?)?] returns: $returns:tt reads: [$($reads:tt)?]
            $(dots $(@ $dots:tt)?)?
            list: $([] $(@ $whole:tt)?)? $([{
                self: $self:tt entries: [$({ text: $text:tt key: $key:tt $($entry:tt)* })*]
            }])?
        })*]
    ) => {
        macro_rules! __resolve {
            ($d __state:tt $($($d $name:tt $($is_name)?)?)*) => {
                __count! {
                    $d __state [$([$([$([$d $key])*])?])*] [$($(whole $($whole)?)?)*]
                    $($($([$d $key])*)?)*
                }
            };
        }
        macro_rules! __count {
            (
                $d __state:tt $d __resolved:tt [$d(whole $d(@ $d __whole:tt)?)*]
                $d([
                    $($($d({ $name $($is_name)? $d(@ $d $name:tt)? })?)?)*
                    $d($d($d)+ $d __other:tt)?
                ])*
            ) => {
                $crate::__names_matched! {
                    $d __state resolved: $d __resolved
                    expressions: [$($(guard $($has_guard)?)? $($reads)?)* $d($d($d __other)?)*]
                    counts: [$({
                        listed: [$($d($d(0 $d($d $name)?)?)* $($is_name)?)?]
                        whole: [
                            $($d(0 $d($d __whole)?)* $($is_name)?)?
                            $($d(0 $d($d __whole)?)* $($is_pattern)?)?
                        ]
                    })*]
                }
            };
        }
        __resolve! {
            {
                facts: $facts call: $call parameters: $parameters
                takers: [$({ $layer takes: $(all; $($whole)?)? $(dots; $($dots)?)? })*]
                layers: [$({
                    $layer $getter values: $values function: $function output: $output
                    guard: [$($guard)?] returns: $returns
                    list: [$({ self: $self entries: [$({ text: $text $($entry)* })*] })?]
                })*]
            }
            $($({ $token } $($is_name)?)?)*
        }
    };
}

/// Puts the findings into the records. `listed` counts the lists that name a parameter, and `whole`
/// the layers that see it because they have no list.
#[doc(hidden)]
#[macro_export]
macro_rules! __names_matched {
    (
        {
            facts: $facts:tt
            call: {
                instances: $instances:tt output: $function_output:tt cx: $cx:tt member: $member:tt
                receiver: $receiver:tt kind: $kind:tt move: $move:tt locals: [$($locals:tt)?]
                $($call:tt)*
            }
            parameters: [$({
                seen: $([] $(@ $skipped:tt)?)? $([0])? shape: $shape:tt is: $is:tt name: $name:tt
                token: $token:tt lints: $lints:tt text: $text:tt pattern: [$($pattern:tt)*]
            })*]
            takers: $takers:tt
            layers: [$({
                $layer:tt $getter:tt values: $values:tt function: $function:tt output: $output:tt
                guard: $guard:tt returns: [$($expected:tt $returns:tt)?]
                list: [$({
                    self: $self:tt
                    entries: [$({
                        text: $entry:tt variable: $variable:tt lend: [$($lend:tt)*] value: $value:tt
                    })*]
                })?]
            })*]
        }
        resolved: [$([$([$([$({ $argument:tt })? $($($)+ $other:tt)?])*])?])*]
        expressions: $expressions:tt
        counts: [$({ listed: [$($listed:tt)*] whole: [$($whole:tt)*] })*]
    ) => {
        $($($crate::__warn_of_skipped! { $token $text $facts $takers $($skipped)? })?)*
        $($crate::__warn_on_block! { $facts $takers $locals })?
        $($($crate::__warn_of_bare_names! { $layer $($value;)* })?)*
        $crate::__values! {
            facts: $facts patterns: [$(($shape $name [$($pattern)*]))*] facts: $facts
            $({
                $layer values: $values guard: $guard
                function: [$($function [$(_ $entry)*])?] computed: [$($($(($other $value))?)*)?]
            })*
        }
        $crate::__outputs! {
            function: $function_output cx: $cx
            inside: __inside $({ $output $($expected $returns)? })*
        }
        $crate::__places! {
            state: {
                facts: $facts
                call: {
                    instances: $instances output: __inside cx: $cx member: $member
                    receiver: $receiver kind: $kind move: $move locals: [$($locals)?] $($call)*
                }
                parameters: [$({
                    seen: [$($listed)* $($whole)*] by_lists shape: $shape is: $is name: $name
                    token: $token lints: $lints text: $text
                    pattern: [$crate::__quiet_if_read!([$($listed)*] $expressions $($pattern)*)]
                })*]
            }
            done: []
            rest: [$({
                $layer $getter
                ($crate::__layer_cx!($cx $output $member $receiver $(
                    $function $self [$($value;)*]
                )?))
                expected: [$($expected)?] values: $values guard: $guard
                list: [$({
                    lends: [$($($lend)*)*]
                    entries: [$({
                        lend: [$($lend)*] $(argument: $argument)? $(computed: $variable $other)?
                    })*]
                })?]
            })*]
        }
    };
}
