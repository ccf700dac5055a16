//! Finds out which patterns bind their whole value.
//!
//! ```text
//! In:  shape: [pattern unread] pattern: [State(db)] is: owned             Out: is: owned
//! In:  shape: [pattern unread] pattern: [Login { user, .. }] is: owned    Out: is: partial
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
            $record:tt type: $type:tt is: $is:tt at_worst: $worst:tt tokens: []
            words: [$([$(mut)? $(ref $(@ $ref:tt)?)? $($name:ty)?])*]
        })?])*
    ) => {
        $crate::__shapes_read! {
            $state $([$($record type: $type is: $is [$($(partial $($ref)?)?)*])?])*
        }
    };
    (
        state: $state:tt
        $([$({ $record:tt type: $type:tt is: $is:tt at_worst: $worst:tt tokens: [] $($w:tt)* })?])*
    ) => {
        $crate::__shapes_read! { $state $([$($record type: $type is: $is $worst)?])* }
    };
    (
        state: $state:tt
        $([$({
            $record:tt type: $type:tt is: $is:tt at_worst: $worst:tt
            tokens: [$([
                $($word:ident)? $(,)? $(:)? $(::)?
                $(($($in_tuple:tt)*))? $({ $($in_struct:tt)* })? $([$($in_array:tt)*])?
                $(_ $(~ $wild:tt)?)? $(.. $(~ $dots:tt)?)? $(@ $(~ $at:tt)?)? $(& $(~ $and:tt)?)?
                $(| $(~ $or:tt)?)? $(< $(~ $open:tt)?)? $(> $(~ $close:tt)?)?
            ])*]
            words: [$($words:tt)*]
        })?])*
    ) => {
        $crate::__shapes! {
            state: $state
            $([$({
                $record type: $type is: $is at_worst: $worst
                tokens: [$($($([$in_tuple])*)? $($([$in_struct])*)? $($([$in_array])*)?)*]
                words: [$($words)* $(
                    $([$word])? $([ref $($wild)?])? $([ref $($dots)?])? $([ref $($at)?])?
                    $([ref $($and)?])? $([ref $($or)?])? $([ref $($open)?])? $([ref $($close)?])?
                )*]
            })?])*
        }
    };
    (
        state: $state:tt
        $([$({ $record:tt type: $type:tt is: $is:tt at_worst: $worst:tt $($unread:tt)* })?])*
    ) => {
        $crate::__shapes_read! { $state $([$($record type: $type is: $is $worst)?])* }
    };
}

/// Puts the findings into the records. Only an owned value can leave something to drop.
#[doc(hidden)]
#[macro_export]
macro_rules! __shapes_read {
    (
        { $($state:tt)* }
        $([$(
            { $($record:tt)* } type: $type:tt is:
            $(copy $(@ $copy:tt)? [$(partial)*])? $(unique $(@ $unique:tt)? [$(partial)*])?
            $(owned $([] $(@ $whole:tt)?)? $([$(partial)+] $(@ $partial:tt)?)?)?
        )?])*
    ) => {
        $crate::__signature! {
            $($state)*
            $([$({
                $($record)*
                is: $(copy $($copy)?)? $(unique $($unique)?)?
                $($(owned $($whole)?)? $(partial $($partial)?)?)? type: $type
            })?])*
        }
    };
}
