//! Reads the `-> Type` at the end of a layer.
//!
//! ```text
//! In:  [Result<(), Error>, log_ret => fn ..] layer: { .. path: [status] .. } clauses: []
//! Out: [log_ret => fn ..]
//!      outer: [{ .. path: [status] .. clauses: [returns: [Result<(), Error>]] }]
//! ```

/// Adds the type to the layer, and goes on to the next one. A `_` stays a token, for later stages.
#[doc(hidden)]
#[macro_export]
macro_rules! __result_type {
    (
        [_ $(, $($layers:tt)*)?] layer: { $($layer:tt)* } clauses: [$($clauses:tt)*]
        outer: [$($outer:tt)*] origin: $origin:tt $(unlisted: $unused:tt)?
    ) => {
        $crate::__layers! {
            [$($($layers)*)?] read: [-] opened: []
            outer: [$($outer)* { $($layer)* clauses: [$($clauses)* returns: [_]] }] origin: $origin
        }
    };
    ([_ => $($item:tt)*] $($state:tt)*) => {
        $crate::__result_type! { [_, => $($item)*] $($state)* }
    };
    (
        [$type:ty $(, $($layers:tt)*)?] layer: { $($layer:tt)* } clauses: [$($clauses:tt)*]
        outer: [$($outer:tt)*] origin: $origin:tt $(unlisted: $unused:tt)?
    ) => {
        $crate::__layers! {
            [$($($layers)*)?] read: [-] opened: []
            outer: [$($outer)* { $($layer)* clauses: [$($clauses)* returns: [$type]] }]
            origin: $origin
        }
    };
    ([$type:ty => $($item:tt)*] $($state:tt)*) => {
        $crate::__result_type! { [$type, => $($item)*] $($state)* }
    };
    ([$($unread:tt)*] $($state:tt)*) => {
        $crate::__unreadable_layer! { -> $($unread)* }
    };
}
