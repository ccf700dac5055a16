//! Finds the next `;` or braces among a block's tokens, for `split.rs`.
//!
//! ```text
//! In:  [(fn | fn) (a | a) (() | ()) ({} | {}) (fn | fn)] done: [] then: stage
//! Out: stage! { end: [{}] [(fn | fn)] done: [(fn | fn) (a | a) (() | ())] }
//! ```
//!
//! Each token is `(token | token)`: to be handed on, and to be recognised. There is a rule for each
//! of 16 places where the end may be, so that a step can take 16 tokens.

/// `r` is the rest, `t` what is taken, and `s` the state for `then`. If that starts with chunks
/// `after` the rest, the search goes on in them.
#[doc(hidden)]
#[macro_export]
macro_rules! __next_end {
    (
        [($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)*] $($s)* }
    };
    (
        [$a:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a] $($s)* }
    };
    (
        [$a:tt $b:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i $j] $($s)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! {
            end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i $j $k] $($s)*
        }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! {
            end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i $j $k $l] $($s)*
        }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! {
            end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i $j $k $l $m] $($s)*
        }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! {
            end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i $j $k $l $m $n] $($s)*
        }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($t:tt)*] then: $then:ident $($s:tt)*
    ) => {
        $crate::$then! {
            end: [$end] [$($r)*] done: [$($t)* $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o] $($s)*
        }
    };
    // Attributes go many at a step, as doc lines may be hundreds.
    (
        [$(($kept:tt | $(#)? $([$($x:tt)*])?))+] done: [$($t:tt)*] then: $then:tt
        after: [[$($a:tt)+] [$($b:tt)*] [$($c:tt)*] [$($d:tt)*] $($after:tt)*] $($s:tt)*
    ) => {
        $crate::__next_end! {
            [$(($a | $a))+ $(($b | $b))* $(($c | $c))* $(($d | $d))*] done: [$($t)* $(($kept | -))+]
            then: $then after: [$($after)*] $($s)*
        }
    };
    (
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt
            $o:tt $p:tt $($r:tt)+
        ]
        done: [$($t:tt)*] $($s:tt)*
    ) => {
        $crate::__next_end! {
            [$($r)+] done: [$($t)* $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p] $($s)*
        }
    };
    (
        [$($r:tt)*] done: [$($t:tt)*] then: $then:tt
        after: [[$($a:tt)+] [$($b:tt)*] [$($c:tt)*] [$($d:tt)*] $($after:tt)*] $($s:tt)*
    ) => {
        $crate::__next_end! {
            [$(($a | $a))+ $(($b | $b))* $(($c | $c))* $(($d | $d))*] done: [$($t)* $($r)*]
            then: $then after: [$($after)*] $($s)*
        }
    };
    ([$($r:tt)*] done: [$($t:tt)*] then: $then:ident $($s:tt)*) => {
        $crate::$then! { end: [] [] done: [$($t)* $($r)*] $($s)* }
    };
}
