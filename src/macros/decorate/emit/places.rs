//! Gives each parameter its place, which says how it gets from the function into the body.
//!
//! ```text
//! In:  a { id, row }  (id: u32, row: Row, db: &Db, log: Log, out: &mut String)
//! Out: id passed, row moved, db passed, log kept, out rebound
//! ```
//!
//! | Place | Who | How |
//! |---|---|---|
//! | `moved` | One that some layer sees, and that may have a destructor | Through the layers |
//! | `passed` | Any other that a layer sees, or that is `copy` | The same, or `copied` round them |
//! | `kept` | One that no layer sees | It stays where it is, and the body's closure captures it |
//! | `rebound` | A `&mut` that no layer sees | It is captured, and bound anew in each run |
//!
//! `carried` are the arguments that need care to go round a layer that does not list them; see
//! `lists/carried.rs`. A `partial` pattern leaves a part of its value unbound, which only a `let`
//! can drop at the right time. So from the first such parameter on, `kept` ones are rebound too.

/// Sorts all parameters in one step. Each matches exactly one of the eight flags, which are named
/// for whether a layer sees it and for what it `is`. Unless it is `by_lists`, a parameter that no
/// layer sees is a skipped one.
#[doc(hidden)]
#[macro_export]
macro_rules! __places {
    (
        state: {
            facts: $facts:tt
            call: {
                instances: $instances:tt output: $output:tt cx: $cx:tt member: $member:tt
                receiver: [$({
                    self: $self:tt context: $context:tt
                    is: $(copy)? $(unique $(@ $unique_self:tt)?)? $(owned $(@ $owned_self:tt)?)?
                    mut: $mut:tt added: $added:tt
                })?]
                kind: $kind:tt move: $move:tt locals: [$($locals:tt)?] tail: $tail:tt
                boxed: $boxed:tt block: $block:tt
            }
            parameters: [$({
                seen:
                $(
                    [] $(shape: $skipped_shape:tt $(@ $skipped:tt)?)? $(by_lists shape: $other:tt)?
                    is: $(copy $(@ $unseen_copy:tt)?)? $(unique $(@ $unseen_unique:tt)?)?
                    $(partial $(@ $unseen_partial:tt)?)? $(owned $(@ $unseen_owned:tt)?)?
                )?
                $(
                    [$(0)+] $(by_lists)? shape: [$(name)? $(pattern $(wild)? $(@ $unnamed:tt)?)?]
                    is: $(copy $(@ $seen_copy:tt)?)? $(unique $(@ $seen_unique:tt)?)?
                    $(partial $(@ $seen_partial:tt)?)? $(owned $(@ $seen_owned:tt)?)?
                    $(@ $seen:tt)?
                )?
                name: $name:tt token: $token:tt lints: [$($lint:tt)*] text: $text:tt
                pattern: $pattern:tt
            })*]
        }
        done: [] rest: $layers:tt
    ) => {
        $($($($crate::__warn_of_skipped! { $token $text $facts $layers $($skipped)? })?)?)*
        $crate::__call! {
            kind: $kind $kind
            captured: [
                $($locals)? $($($self $($unique_self)?)? $($self $($owned_self)?)?)?
                $($(
                    $($name $($unseen_owned)?)? $($name $($unseen_partial)?)?
                    $($name $($unseen_unique)?)?
                )?)*
            ]
            boxed: $boxed layers: $layers
            for_captures: {
                cx: $cx move: $move instances: $instances
                copies: [$($($($name $($seen_copy)?)?)?)*]
            }
            common: {
                output: __output last: { let __output = $output; }
                carried: [$($(
                    $($name $($seen_owned)?)? $($name $($seen_partial)?)?
                    $($name $($seen_unique)?)?
                )?)*]
                copied: [$($($($name $($unseen_copy)?)?)?)*] lints: [$($($lint)*)*]
                member: $member args: [$($(($name $token $(__for_pattern $($unnamed)?)?))?)*]
                passed: ($($($name, $($seen)?)? $($($name, $($unseen_copy)?)?)?)*)
            }
            body: {
                output: __output tail: $tail boxed: $boxed block: $block
                receiver: [$({
                    [$(unique $($unique_self)?)? $(owned $($owned_self)?)?]
                    self: $self mut: $mut added: $added
                })?]
                lints: [$($($lint)*)*]
                passed: ($($($name, $($seen)?)? $($($name, $($unseen_copy)?)?)?)*)
                parameters: [$({
                    $(
                        $(whole moved $($seen_owned)?)? $(partial moved $($seen_partial)?)?
                        $(whole passed $($seen_unique)?)? $(whole passed $($seen_copy)?)?
                    )?
                    $(
                        $(whole kept $($unseen_owned)?)? $(partial rebound $($unseen_partial)?)?
                        $(whole rebound $($unseen_unique)?)? $(whole passed $($unseen_copy)?)?
                    )?
                    ($name $text [$($lint)*] $pattern)
                })*]
            }
        }
    };
}
