//! Spells out the `..` at the end of a list.
//!
//! ```text
//! In:  parameters user, password, #[skip] pin and id      the list { password: "***", .. }
//! Out: the list { password: "***", user, id }
//! ```
//!
//! It takes a step for each entry, and none for each parameter. Names are compared as tokens, so an
//! entry hides a parameter also if another macro has written one of the two.

/// Has `paste!` take any `r#` off the names. The rest travels in `#[..]`; see `__opened!`.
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
    ) => {
        $($($crate::__refuse! { pattern_beside_dots $text $($is_pattern)? })?)*
        $crate::__private::paste! {
            $crate::__compare_names! {
                #[@ parameters: [$($([<$name>] $($is_name)?)?)*] entries: [$([$([<$word>])+])*]]
                #[{ ($) { $state names: [$($(($name $token $($is_name)?))?)*] } }]
            }
        }
    };
}

/// Writes two local macros, with `$d` for their `$`. `__named!` finds the entries that have the
/// name of a parameter, and `__mark!` gives each parameter a `named` for each of those. The state
/// is their input, since a local macro would give the names in its rules its own hygiene.
#[doc(hidden)]
#[macro_export]
macro_rules! __compare_names {
    (#[@ parameters: [$($name:tt)*] entries: [$($entry:tt)*]] #[{ ($d:tt) $state:tt }]) => {
        macro_rules! __named {
            ($d __state:tt $d __found:tt) => { __mark! { $d __state $d __found } };
            $(($d __state:tt [$d($d __found:tt)*] [$name] $d($d __rest:tt)*) => {
                __named! { $d __state [$d($d __found)* [$name]] $d($d __rest)* }
            };)*
            ($d __state:tt $d __found:tt $d __other:tt $d($d __rest:tt)*) => {
                __named! { $d __state $d __found $d($d __rest)* }
            };
        }
        macro_rules! __mark {
            ($d __state:tt [$d([$($d($name $d(@ $d $name:tt)?)?)*])*]) => {
                $crate::__others_added! {
                    $d __state marks: [$({ [$d($d(named $d($d $name)?)?)*] })*]
                }
            };
        }
        __named! { $state [] $($entry)* }
    };
}

/// Adds each parameter that no entry has named, and goes back to the list.
#[doc(hidden)]
#[macro_export]
macro_rules! __others_added {
    (
        {
            { [$($state:tt)*] entries: [$($entries:tt)*] rest: $rest:tt }
            names: [$(($name:tt $token:tt))*]
        }
        marks: [$({ $([] $(@ $unnamed:tt)?)? $([$(named)+])? })*]
    ) => {
        $crate::__lists! {
            $($state)*
            entries: [
                $($entries)*
                $($({
                    text: [$name] key: $name variable: $token lend: [] value: (bare $token)
                    $($unnamed)?
                })?)*
            ]
            {} {} rest: $rest
        }
    };
}
