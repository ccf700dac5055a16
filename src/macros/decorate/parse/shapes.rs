//! Finds out which patterns bind their whole value.
//!
//! ```text
//! In:  shape: [pattern unread] pattern: [State(db)] is: [owned]           Out: is: [owned]
//! In:  shape: [pattern unread] pattern: [Login { user, .. }] is: [owned]  Out: is: [owned partial]
//! ```
//!
//! A whole pattern can be put together again, and leaves nothing behind to be dropped. All patterns
//! are read side by side, a level of brackets at each step.

/// Gathers each pattern's `words`. A mark that leaves something out counts as the word `ref`. If
/// one has a literal or a fragment, all are taken `at_worst`, which is always safe.
#[doc(hidden)]
#[macro_export]
macro_rules! __shapes {
    (
        state: $state:tt
        $([$({
            $record:tt at_worst: $worst:tt tokens: []
            words: [$([$(mut)? $(ref $(@ $ref:tt)?)? $($name:ty)?])*]
        })?])*
    ) => {
        $crate::__shapes_read! { $state $([$($record [$($(partial $($ref)?)?)*])?])* }
    };
    (state: $state:tt $([$({ $record:tt at_worst: $worst:tt tokens: [] words: $w:tt })?])*) => {
        $crate::__shapes_read! { $state $([$($record $worst)?])* }
    };
    (
        state: $state:tt
        $([$({
            $record:tt at_worst: $worst:tt
            tokens: [$([
                $($word:ident)? $(,)? $(:)? $(::)?
                $(($($a:tt)*))? $({ $($b:tt)* })? $([$($c:tt)*])?
                $(_ $(~ $d:tt)?)? $(.. $(~ $e:tt)?)? $(@ $(~ $f:tt)?)? $(& $(~ $g:tt)?)?
                $(| $(~ $h:tt)?)? $(< $(~ $i:tt)?)? $(> $(~ $j:tt)?)?
            ])*]
            words: [$($words:tt)*]
        })?])*
    ) => {
        $crate::__shapes! {
            state: $state
            $([$({
                $record at_worst: $worst tokens: [$($($([$a])*)? $($([$b])*)? $($([$c])*)?)*]
                words: [$($words)* $(
                    $([$word])? $([ref $($d)?])? $([ref $($e)?])? $([ref $($f)?])? $([ref $($g)?])?
                    $([ref $($h)?])? $([ref $($i)?])? $([ref $($j)?])?
                )*]
            })?])*
        }
    };
    (state: $state:tt $([$({ $record:tt at_worst: $worst:tt $($unread:tt)* })?])*) => {
        $crate::__shapes_read! { $state $([$($record $worst)?])* }
    };
}

/// Puts the findings into the records.
#[doc(hidden)]
#[macro_export]
macro_rules! __shapes_read {
    (
        { $($state:tt)* }
        $([$({ { $($record:tt)* } is: $is:tt type: $type:tt } [$($partial:tt)*])?])*
    ) => {
        $crate::__signature! {
            $($state)* $([$({ $($record)* is: [$is $($partial)*] type: $type })?])*
        }
    };
}
