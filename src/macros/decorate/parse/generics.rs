//! Passes a function's generics on, unparsed.
//!
//! ```text
//! In:  done: [<]  T: Into<u8>>(a: T) -> u8 { .. }
//! Out: generics: [<T: Into<u8>>] list: (a: T)  -> u8 { .. }
//! ```
//!
//! They end at the first `>` before parentheses, which no bound can contain. There is a rule for
//! each of nine places where that may be, so that a step can take nine tokens.

/// Finds the end of the generics. `l` is the parameter list, `r` the rest, and `t` what is taken.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics {
    ([> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* >] ($($l)*) $state }
    };
    ([>> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* >>] ($($l)*) $state }
    };
    ([$a:tt > ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a >] ($($l)*) $state }
    };
    ([$a:tt >> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a >>] ($($l)*) $state }
    };
    ([$a:tt $b:tt > ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b >] ($($l)*) $state }
    };
    ([$a:tt $b:tt >> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b >>] ($($l)*) $state }
    };
    ([$a:tt $b:tt $c:tt > ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c >] ($($l)*) $state }
    };
    ([$a:tt $b:tt $c:tt >> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c >>] ($($l)*) $state }
    };
    ([$a:tt $b:tt $c:tt $d:tt > ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d >] ($($l)*) $state }
    };
    ([$a:tt $b:tt $c:tt $d:tt >> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d >>] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt > ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e >] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt >> ($($l:tt)*) $($r:tt)*] done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e >>] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt > ($($l:tt)*) $($r:tt)*]
        done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e $f >] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt >> ($($l:tt)*) $($r:tt)*]
        done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e $f >>] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt > ($($l:tt)*) $($r:tt)*]
        done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e $f $g >] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt >> ($($l:tt)*) $($r:tt)*]
        done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e $f $g >>] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt > ($($l:tt)*) $($r:tt)*]
        done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e $f $g $h >] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt >> ($($l:tt)*) $($r:tt)*]
        done: [$($t:tt)*] state: $state:tt
    ) => {
        $crate::__generics_read! { [$($r)*] [$($t)* $a $b $c $d $e $f $g $h >>] ($($l)*) $state }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $($r:tt)+]
        done: [$($t:tt)*] $($s:tt)*
    ) => {
        $crate::__generics! { [$($r)+] done: [$($t)* $a $b $c $d $e $f $g $h $i] $($s)* }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}

/// Goes on as for a function without generics.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics_read {
    ([$($rest:tt)+] $generics:tt $list:tt { $($state:tt)* }) => {
        $crate::__tail! {
            [() $($rest)+] [$([next $rest])+ [last]] start: [fn f] $($state)*
            generics: $generics list: $list
        }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}
