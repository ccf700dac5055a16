//! Chooses which of a sync function's closures are `move`: all, the `outermost`, or none.
//!
//! ```text
//! In:  captures: [(reborrowed)] tail: [-> u8]      Out: move: []
//! In:  captures: [(reborrowed)] tail: [-> &u8]     Out: move: [move]
//! ```
//!
//! A hook can rerun the closures inside it only if they borrow what they capture. But a result that
//! borrows through `self` would then be tied to the variable `self`, and could not be returned. No
//! hook could rerun such a body anyway, so where the return type suggests one, all closures move.

/// Takes the `capture` of the receiver and of each skipped parameter; see `routes.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __capture_mode {
    (captures: [(reborrowed) $($skipped:tt)*] tail: [-> impl $($tail:tt)*] call: $call:tt) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
    // Plain names take one step, to spare the recursion limit.
    (
        captures: [(reborrowed) $($skipped:tt)*]
        tail: [-> $($name:ident $(::)? $(<)? $(())? $(>)? $(>>)? $(,)?)+] call: $call:tt
    ) => {
        $crate::__sync_call! { move: [] call: $call }
    };
    (captures: [(reborrowed) $($skipped:tt)*] tail: [$($tail:tt)*] call: $call:tt) => {
        $crate::__scan_for_elided_lifetime! { $call $($tail)* }
    };
    (captures: [(owned) $((rebound))*] tail: [$($tail:tt)*] call: $call:tt) => {
        $crate::__scan_for_any_lifetime! { $call $($tail)* }
    };
    (captures: [(rebound) $($skipped:tt)*] tail: $tail:tt call: $call:tt) => {
        $crate::__sync_call! { move: [] call: $call }
    };
    (captures: [(in_place) $($skipped:tt)*] tail: $tail:tt call: $call:tt) => {
        $crate::__sync_call! { move: [] call: $call }
    };
    (captures: $captures:tt tail: $tail:tt call: $call:tt) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
}

/// For `&mut self`: an elided lifetime in the return type is the receiver's.
#[doc(hidden)]
#[macro_export]
macro_rules! __scan_for_elided_lifetime {
    ($call:tt $(where $($bounds:tt)*)?) => {
        $crate::__sync_call! { move: [] call: $call }
    };
    ($call:tt $(&)? '_ $($rest:tt)*) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
    ($call:tt & $named:lifetime $($rest:tt)*) => {
        $crate::__scan_for_elided_lifetime! { $call $($rest)* }
    };
    ($call:tt & $($rest:tt)*) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
    ($call:tt ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__scan_for_elided_lifetime! { $call $($inside)* $($rest)* }
    };
    ($call:tt [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__scan_for_elided_lifetime! { $call $($inside)* $($rest)* }
    };
    ($call:tt $other:tt $($rest:tt)*) => {
        $crate::__scan_for_elided_lifetime! { $call $($rest)* }
    };
}

/// For `self` by value: a return type of plain names cannot borrow from what `self` holds.
#[doc(hidden)]
#[macro_export]
macro_rules! __scan_for_any_lifetime {
    ($call:tt $(where $($bounds:tt)*)?) => {
        $crate::__sync_call! { move: [outermost] call: $call }
    };
    ($call:tt ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($inside)* $($rest)* }
    };
    ($call:tt Self $($rest:tt)*) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
    ($call:tt impl $($rest:tt)*) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
    ($call:tt $name:ident $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt &'static str $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt -> $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt :: $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt < $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt > $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt >> $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt , $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt + $($rest:tt)*) => {
        $crate::__scan_for_any_lifetime! { $call $($rest)* }
    };
    ($call:tt $($rest:tt)*) => {
        $crate::__sync_call! { move: [move] call: $call }
    };
}
