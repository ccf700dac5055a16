//! Small jobs on tokens that several stages have.

/// Chooses by whether the first two names are the same. Only a macro with one of them as its rule
/// can tell, so this stands where statements can.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_same {
    ([$name:tt $other:tt $($ignored:tt)?] $then:tt $else:tt) => {
        macro_rules! __compare {
                    ($name $same:tt $different:tt) => { $crate::__unwrapped! $same };
                    ($unlike:tt $same:tt $different:tt) => { $crate::__unwrapped! $different };
                }
        __compare! { $other $then $else }
    };
}

/// Ends the work that a local module does aside, by giving that module the macro `__answered!`.
/// That calls a stage with the answer and its own input. So a function's tokens need not go
/// through `paste!`, which would rewrite some of them. `$d` is the local macro's `$`.
#[doc(hidden)]
#[macro_export]
macro_rules! __answer {
    (($d:tt) $($answer:tt)*) => {
        macro_rules! __answered {
            ($d then:ident $d($d state:tt)*) => {
                $crate::$d then! { [$($answer)*] $d($d state)* }
            };
        }
        pub(super) use __answered;
    };
}

/// Its input.
#[doc(hidden)]
#[macro_export]
macro_rules! __unwrapped {
    ($($tokens:tt)*) => { $($tokens)* };
}

/// Writes statements in reverse.
#[doc(hidden)]
#[macro_export]
macro_rules! __backwards {
    ({ $($a:tt)* } { $($b:tt)* } { $($c:tt)* } { $($d:tt)* } $($rest:tt)*) => {
        $crate::__backwards! { $($rest)* }
        $($d)* $($c)* $($b)* $($a)*
    };
    ({ $($first:tt)* } $($rest:tt)*) => {
        $crate::__backwards! { $($rest)* }
        $($first)*
    };
    () => {};
}
