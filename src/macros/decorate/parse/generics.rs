//! Passes a function's generics on, unparsed.
//!
//! ```text
//! In:  done: [<]  T: Into<u8>>(a: T) -> u8 { .. }
//! Out: generics: [<T: Into<u8>>] list: (a: T)  -> u8 { .. }
//! ```
//!
//! They end at the first `>` before parentheses, which no bound can contain. There is a rule for
//! each of eight places where that may be, so that a step can take eight tokens.

/// Finds the end of the generics.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics {
    (state: $state:tt done: [$($done:tt)*] > ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* >] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] >> ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* >>] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt > ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* $a >] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt >> ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* $a >>] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt > ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* $a $b >] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt >> ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* $a $b >>] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt > ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c >] ($($list)*) $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt >> ($($list:tt)*) $($rest:tt)*) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c >>] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt > ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d >] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt >> ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d >>] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt > ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d $e >] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt >> ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d $e >>] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt > ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d $e $f >] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt >> ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d $e $f >>] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt > ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d $e $f $g >] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt >> ($($list:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics_read! { $state [$($done)* $a $b $c $d $e $f $g >>] ($($list)*) $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+
    ) => {
        $crate::__generics! { state: $state done: [$($done)* $a $b $c $d $e $f $g $h] $($rest)+ }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Goes on to the return type.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics_read {
    ({ input: $input:tt function: { $($function:tt)* } } $generics:tt $list:tt $($rest:tt)*) => {
        $crate::__tail! {
            state: {
                input: $input start: [fn f()] function: { $($function)* generics: $generics }
                list: $list
            }
            done: [] $($rest)*
        }
    };
}
