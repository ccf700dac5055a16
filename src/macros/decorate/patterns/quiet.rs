//! Keeps a parameter that only a layer reads from being reported as unused.
//!
//! ```text
//! In:  __quiet_if_read!([0] [] user)
//! Out: let user = ..; let _ = user;
//! ```
//!
//! The pattern gets our span, which silences the lints on it. Older compilers report an unused
//! variable at its name, which keeps the user's span, so each variable is also mentioned.

/// A parameter that a list names is in use, whatever the body does, and so may be any that an
/// expression can read. Such a pattern gets our span.
#[doc(hidden)]
#[macro_export]
macro_rules! __quiet_if_read {
    ([] [] $($pattern:tt)*) => { $($pattern)* };
    ($listed:tt $expressions:tt $($pattern:tt)*) => {
        $crate::__pattern! { then: quiet outer: [] quiet: [] built: [] $($pattern)* }
    };
}

/// Mentions the variables of a pattern that `__quiet_if_read!` makes quiet.
#[doc(hidden)]
#[macro_export]
macro_rules! __count_as_used {
    ($module:tt::__quiet_if_read!([] [] $($pattern:tt)*)) => {};
    ($module:tt::__quiet_if_read!($listed:tt $expressions:tt $($pattern:tt)*)) => {
        $crate::__count_as_used! { all: $($pattern)* }
    };
    (all: $name:ident) => {
        if false { let _ = $name; }
    };
    (all: $($pattern:tt)*) => {
        $crate::__variables! { before: [__count_as_used] after: [] with: [] $($pattern)* }
    };
    // A name with a capital may be a value such as `PhantomData`, whose type is not known here.
    ([] [$($mut:tt)?] $name:ident) => {
        $crate::__private::paste! {
            $crate::__if_same! { [[<$name>] [<$name:lower>]] { if false { let _ = $name; } } {} }
        }
    };
    ($($plain:tt)*) => {};
}
