//! Finds out which patterns bind their whole value.
//!
//! ```text
//! In:  shape: [pattern unread] pattern: [State(db)]              Out: shape: [pattern]
//! In:  shape: [pattern unread] pattern: [Login { user, .. }]     Out: shape: [pattern partial]
//! ```
//!
//! A whole pattern can be put together again, and leaves nothing behind to be dropped. All patterns
//! are read side by side, a level of brackets at each step.

/// Gathers each pattern's `words`. A mark that leaves something out counts as the word `ref`.
#[doc(hidden)]
#[macro_export]
macro_rules! __shapes {
    (
        state: $state:tt
        $([$({
            $before:tt $after:tt shape: [$($shape:tt)*] tokens: []
            words: [$([$(mut)? $(ref $(@ $ref:tt)?)? $($name:ty)?])*]
        })?])*
    ) => {
        $crate::__shapes_read! {
            $state $([$($before [$($shape)* $($(partial $($ref)?)?)*] $after)?])*
        }
    };
    (
        state: $state:tt
        $([$({ $before:tt $after:tt shape: [$($shape:tt)*] tokens: [] words: $words:tt })?])*
    ) => {
        $crate::__shapes_unreadable! { $state $([$({ $before $after shape: [$($shape)*] })?])* }
    };
    (
        state: $state:tt
        $([$({
            $before:tt $after:tt shape: $shape:tt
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
                $before $after shape: $shape tokens: [$($($([$a])*)? $($([$b])*)? $($([$c])*)?)*]
                words: [$($words)* $(
                    $([$word])? $([ref $($d)?])? $([ref $($e)?])? $([ref $($f)?])? $([ref $($g)?])?
                    $([ref $($h)?])? $([ref $($i)?])? $([ref $($j)?])?
                )*]
            })?])*
        }
    };
    (state: $state:tt $($records:tt)*) => {
        $crate::__shapes_unreadable! { $state $($records)* }
    };
}

/// Takes every pattern for partial, which is always safe, if one has a literal or a fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __shapes_unreadable {
    (
        $state:tt
        $([$({
            $before:tt $after:tt shape: [$(name $(@ $a:tt)?)? $(pattern $(wild)? $(@ $b:tt)?)?]
            $($rest:tt)*
        })?])*
    ) => {
        $crate::__shapes_read! {
            $state $([$($before [$(name $($a)?)? $(pattern partial $($b)?)?] $after)?])*
        }
    };
}

/// Puts the records together again.
#[doc(hidden)]
#[macro_export]
macro_rules! __shapes_read {
    ({ $($state:tt)* } $([$({ $($before:tt)* } $shape:tt { $($after:tt)* })?])*) => {
        $crate::__signature! { $($state)* $([$({ $($before)* shape: $shape $($after)* })?])* }
    };
}
