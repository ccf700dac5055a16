//! Spells out the `..` at the end of a list.
//!
//! ```text
//! In:  parameters user, password, #[skip] pin and id      the list { password: "***", .. }
//! Out: the list { password: "***", user, id }
//! ```
//!
//! It takes a step for each entry, and none for each parameter. Names are compared as tokens, so an
//! entry hides a parameter also if another macro has written one of the two.

/// Has `paste!` take any `r#` off the names, aside from the rest; see `__answer!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_parameters {
    (
        [$({
            seen: $([] shape: $skipped:tt)? $([0] shape: [pattern wild])?
            $([0] shape: [name] $(@ $is_name:tt)?)? $([0] shape: [pattern] $(@ $is_pattern:tt)?)?
            is: $is:tt name: $name:tt token: $token:tt lints: $lints:tt text: $text:tt
            pattern: $pattern:tt
        })*]
        [$({ text: [$($word:ident).+] $($more:tt)* })*] $state:tt
    ) => {{
        $($($crate::__refuse! { pattern_beside_dots $text $($is_pattern)? })?)*
        mod __others {
            $crate::__private::paste! {
                $crate::__compare_names! {
                    ($) parameters: [$($([<$name>] $($is_name)?)?)*] entries: [$([$([<$word>])+])*]
                }
            }
        }
        __others::__answered! {
            __others_added $state names: [$($(($name $token $($is_name)?))?)*]
        }
    }};
}

/// Writes two local macros, with `$d` for their `$`. `__named!` finds the entries that have the
/// name of a parameter, and `__mark!` gives each parameter a `named` for each of those.
#[doc(hidden)]
#[macro_export]
macro_rules! __compare_names {
    (($d:tt) parameters: [$($name:tt)*] entries: [$($entry:tt)*]) => {
        macro_rules! __named {
            ($d __dollar:tt $d __found:tt) => { __mark! { $d __dollar $d __found } };
            $(($d __dollar:tt [$d($d __found:tt)*] [$name] $d($d __rest:tt)*) => {
                __named! { $d __dollar [$d($d __found)* [$name]] $d($d __rest)* }
            };)*
            ($d __dollar:tt $d __found:tt $d __other:tt $d($d __rest:tt)*) => {
                __named! { $d __dollar $d __found $d($d __rest)* }
            };
        }
        macro_rules! __mark {
            ($d __dollar:tt [$d([$($d($name $d(@ $d $name:tt)?)?)*])*]) => {
                $crate::__answer! { $d __dollar $({ [$d($d(named $d($d $name)?)?)*] })* }
            };
        }
        __named! { ($d) [] $($entry)* }
    };
}

/// Adds each parameter that no entry has named, and goes back to the list.
#[doc(hidden)]
#[macro_export]
macro_rules! __others_added {
    (
        [$({ $([] $(@ $unnamed:tt)?)? $([$(named)+])? })*]
        { [$($state:tt)*] entries: [$($entries:tt)*] rest: $rest:tt }
        names: [$(($name:tt $token:tt))*]
    ) => {
        $crate::__lists! {
            $($state)*
            entries: [
                $($entries)*
                $($({
                    text: [$name] key: $name variable: $token lend: [] value: (other)
                    $($unnamed)?
                })?)*
            ]
            {} {} rest: $rest
        }
    };
}
