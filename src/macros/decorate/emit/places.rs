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
//! `carried` are those that need care to go round a layer with a list; see `listed.rs`. A `partial`
//! pattern leaves something behind, which only a `let` can drop in its turn. So from the first such
//! parameter on, `kept` ones are rebound too.

/// Sorts all parameters in one step. Each has exactly one of the alternatives.
#[doc(hidden)]
#[macro_export]
macro_rules! __places {
    (
        state: {
            facts: $facts:tt
            call: {
                kind: $kind:tt cx: $cx:tt member: [$($member:tt $(@ $none:tt)?)?]
                tail: $tail:tt
                boxed: [$($alias:tt)?] block: $block:tt
                receiver: [$({
                    self: $self:tt context: $context:tt
                    is: $(copy)? $(unique $(@ $r:tt)?)? $(owned $(@ $s:tt)?)? mut: $mut:tt
                    added: $added:tt
                })?]
                instances: $instances:tt
            }
            parameters: [$({
                seen:
                $(
                    [] shape: $skipped:tt is: $(copy $(@ $h:tt)?)? $(unique $(@ $g:tt)?)?
                    $(partial $(@ $f:tt)?)? $(owned $(@ $e:tt)?)?
                )?
                $(
                    [$(0)+] shape: $shape:tt is: $(copy $(@ $d:tt)?)? $(unique $(@ $c:tt)?)?
                    $(partial $(@ $b:tt)?)? $(owned $(@ $a:tt)?)? $(@ $seen:tt)?
                )?
                name: $name:tt token: $token:tt lints: [$($lint:tt)*] text: $text:tt
                pattern: $pattern:tt
            })*]
        }
        done: [] rest: $layers:tt
    ) => {
        $crate::__call! {
            kind: $kind $kind
            captured: [
                $($($self $($r)?)? $($self $($s)?)?)?
                $($($($name $($e)?)? $($name $($f)?)? $($name $($g)?)?)?)*
            ]
            boxed: [$($alias)?] layers: $layers instances: $instances
            how: {
                cx: $cx
                shown: ($($crate::__shown_at! $($none)?)? ($($member)? $cx))
                member: [$($member)?] context: [$($context)?] lints: [$($($lint)*)*]
                args: [$($(($name $token $($seen)?))?)*]
                copied: [$($($($name $($h)?)?)?)*]
                passed: ($($($name, $($seen)?)? $($($name, $($h)?)?)?)*)
                carried: [$($($($name $($a)?)? $($name $($b)?)? $($name $($c)?)?)?)*]
            }
            body: {
                cx: $cx tail: $tail boxed: [$($alias)?] block: $block
                receiver: [$({
                    [$(unique $($r)?)? $(owned $($s)?)?] self: $self mut: $mut added: $added
                })?]
                lints: [$($($lint)*)*]
                passed: ($($($name, $($seen)?)? $($($name, $($h)?)?)?)*)
                parameters: [$({
                    $(
                        $(whole moved $($a)?)? $(partial moved $($b)?)?
                        $(whole passed $($c)?)? $(whole passed $($d)?)?
                    )?
                    $(
                        $(whole kept $($e)?)? $(partial rebound $($f)?)?
                        $(whole rebound $($g)?)? $(whole passed $($h)?)?
                    )?
                    ($name $text [$($lint)*] $pattern)
                })*]
            }
        }
    };
}

/// A value under a block member's name, so that an error about it shows that member.
#[doc(hidden)]
#[macro_export]
macro_rules! __shown_at {
    ($value:tt) => {
        $value
    };
    ($member:tt $value:tt) => {
        match $value {
            $member => $member,
        }
    };
}
