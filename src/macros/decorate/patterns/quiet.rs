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

/// Mentions the variables of a parameter that `__quiet_if_read!` makes quiet.
#[doc(hidden)]
#[macro_export]
macro_rules! __count_as_used {
    ($text:tt $lints:tt [$m:tt::__quiet_if_read!([] [] $($pattern:tt)*)]) => {};
    ($text:tt $lints:tt [$m:tt::__quiet_if_read!($listed:tt $expressions:tt $name:ident)]) => {
        if false { let _ = $name; }
    };
    ($text:tt $lints:tt [$m:tt::__quiet_if_read!($listed:tt $expressions:tt $($pattern:tt)*)]) => {
        $crate::__variables! { before: [__mention_variable] after: [] with: [] $($pattern)* }
    };
    ($($plain:tt)*) => {};
}

/// Mentions a name from a pattern. One with a capital is left out, since it may be a value such as
/// `PhantomData`, whose type is not known here.
#[doc(hidden)]
#[macro_export]
macro_rules! __mention_variable {
    ([] $mut:tt $name:ident) => {
        if false {
            $crate::__private::paste! {
                macro_rules! __if_lower {
                    ([<$name:lower>]) => { let _ = $name; };
                    ($capital:tt) => {};
                }
                __if_lower! { [<$name>] }
            }
        }
    };
}
