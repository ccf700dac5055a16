//! Reads the `-> Type` at the end of a layer.
//!
//! ```text
//! In:  [Result<(), Error>, log_ret => fn ..] layer: { .. path: [status] .. } asks: []
//! Out: [log_ret => fn ..] outer: [{ .. path: [status] .. asks: [returns: [Result<(), Error>]] }]
//! ```

/// Adds the type to the layer, and goes on to the next one.
#[doc(hidden)]
#[macro_export]
macro_rules! __result_type {
    (
        [$type:ty $(, $($layers:tt)*)?] layer: { $($layer:tt)* } asks: [$($asks:tt)*]
        outer: [$($outer:tt)*] origin: $origin:tt
    ) => {
        $crate::__layers! {
            [$($($layers)*)?] read: [-] opened: []
            outer: [$($outer)* { $($layer)* asks: [$($asks)* returns: [$type]] }] origin: $origin
        }
    };
    ([$type:ty => $($item:tt)*] $($state:tt)*) => {
        $crate::__result_type! { [$type, => $($item)*] $($state)* }
    };
    ([$($unread:tt)*] $($state:tt)*) => {
        $crate::__unreadable_layer! { -> $($unread)* }
    };
}

/// Words the error for a layer that no rule fits, by whether it has both a guard and `-> Type`.
#[doc(hidden)]
#[macro_export]
macro_rules! __unreadable_layer {
    (after: -> if $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: if -> }
    };
    (after: if -> $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "a layer cannot have both a guard and `-> Type`: when the guard is false, nothing \
             would change the result's type; test the condition in the hook"
        }
    };
    ($(after: $mark:tt)? $(=> $($item:tt)*)?) => {
        $crate::__refuse! { no_layers }
    };
    (after: $mark:tt $next:tt $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: $mark $($rest)* }
    };
    (if $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: if $($rest)* }
    };
    (-> $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: -> $($rest)* }
    };
    ($next:tt $($rest:tt)*) => {
        $crate::__unreadable_layer! { $($rest)* }
    };
}
