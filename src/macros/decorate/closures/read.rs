//! Reads a closure.
//!
//! ```text
//! In:  move |n: u8, #[skip] log| n + 1
//! Out: kind: sync closure: [move |n: u8, log,| n + 1]
//!      parameters: [{ name: __arg text: [n] type: [u8] argument: [__arg 0] }
//!                   { name: __arg text: [log] type: [] argument: [] }]
//! ```
//!
//! The closure is rebuilt from the user's own tokens, less `#[skip]`, because their span decides
//! which edition's capture rules hold.

/// Tells the closure's kind. It comes twice: to be looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure {
    ([async $($copy:tt)*] [$async:tt $next:tt $($r:tt)*] handles: $h:tt layers: $l:tt) => {
        $crate::__closure_head! {
            state: { layers: $l handles: $h kind: async } closure: [$async] next: ($next)
            $next $($r)*
        }
    };
    ($copy:tt [$next:tt $($rest:tt)*] handles: $handles:tt layers: $layers:tt) => {
        $crate::__closure_head! {
            state: { layers: $layers handles: $handles kind: sync } closure: [] next: ($next)
            $next $($rest)*
        }
    };
}

/// Reads up to the first `|`.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_head {
    (state: $state:tt closure: [$($done:tt)*] next: (move) $move:tt $next:tt $($rest:tt)*) => {
        $crate::__closure_head! {
            state: $state closure: [$($done)* $move] next: ($next) $next $($rest)*
        }
    };
    (state: $state:tt closure: [$($done:tt)*] next: (||) $($rest:tt)*) => {
        $crate::__emit_closure! { state: $state closure: [$($done)* $($rest)*] parameters: [] }
    };
    (state: $state:tt closure: [$($done:tt)*] next: (|) $bar:tt $($rest:tt)*) => {
        $crate::__closure_parameters! {
            state: $state closure: [$($done)* $bar] parameters: [] seen: [0] pattern: [] $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}

/// Reads the parameters. `seen` is `[0]` for the one being read, or `[]` if it is skipped.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_parameters {
    (
        state: $state:tt closure: [$($closure:tt)*] parameters: $done:tt seen: $seen:tt pattern: []
        | $($body:tt)*
    ) => {
        $crate::__emit_closure! {
            state: $state closure: [$($closure)* | $($body)*] parameters: $done
        }
    };
    (
        state: $state:tt closure: $closure:tt parameters: $done:tt seen: $seen:tt pattern: []
        #[skip] $($rest:tt)*
    ) => {
        $crate::__closure_parameters! {
            state: $state closure: $closure parameters: $done seen: [] pattern: [] $($rest)*
        }
    };
    (
        state: $state:tt closure: [$($closure:tt)*] parameters: [$($done:tt)*] seen: [$($seen:tt)?]
        pattern: [$($pattern:tt)+] $(: $type:ty)?, $($rest:tt)*
    ) => {
        $crate::__closure_parameters! {
            state: $state closure: [$($closure)* $($pattern)+ $(: $type)?,]
            parameters: [$($done)* {
                name: __arg text: [$($pattern)+] type: [$($type)?] argument: [$(__arg $seen)?]
            }]
            seen: [0] pattern: [] $($rest)*
        }
    };
    (
        state: $state:tt closure: $closure:tt parameters: $done:tt seen: $seen:tt
        pattern: $pattern:tt $(: $type:ty)? | $($body:tt)*
    ) => {
        $crate::__closure_parameters! {
            state: $state closure: $closure parameters: $done seen: $seen
            pattern: $pattern $(: $type)?, | $($body)*
        }
    };
    (
        state: $state:tt closure: $closure:tt parameters: $done:tt seen: $seen:tt
        pattern: [$($pattern:tt)*] $next:tt $($rest:tt)*
    ) => {
        $crate::__closure_parameters! {
            state: $state closure: $closure parameters: $done seen: $seen
            pattern: [$($pattern)* $next] $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}
