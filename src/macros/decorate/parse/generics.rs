//! Passes generics, the return type and `where` on unparsed.
//!
//! Each macro looks several tokens ahead, with a rule for each place where the end may be, so that
//! it can take many tokens at a step and spare the recursion limit.

/// Passes the generics. They end at the first `>` before parentheses, which no bound can contain.
#[doc(hidden)]
#[macro_export]
macro_rules! __generics {
    ({ $($head:tt)* } [$($done:tt)*] > ($($parameters:tt)*) $($rest:tt)*) => {
        $crate::__tail! {
            { $($head)* generics: [$($done)* >] } parameters: ($($parameters)*) tail: [] $($rest)*
        }
    };
    ({ $($head:tt)* } [$($done:tt)*] >> ($($parameters:tt)*) $($rest:tt)*) => {
        $crate::__tail! {
            { $($head)* generics: [$($done)* >>] } parameters: ($($parameters)*) tail: [] $($rest)*
        }
    };
    ($head:tt [$($done:tt)*] $a:tt > ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a] > ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt >> ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a] >> ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt > ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b] > ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt >> ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b] >> ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt > ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c] > ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt >> ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c] >> ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt > ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d] > ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt >> ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d] >> ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt > ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e] > ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt >> ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e] >> ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt > ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e $f] > ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt >> ($($p:tt)*) $($rest:tt)*) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e $f] >> ($($p)*) $($rest)* }
    };
    (
        $head:tt [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt > ($($p:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e $f $g] > ($($p)*) $($rest)* }
    };
    (
        $head:tt [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt >> ($($p:tt)*) $($rest:tt)*
    ) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e $f $g] >> ($($p)*) $($rest)* }
    };
    ($head:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+) => {
        $crate::__generics! { $head [$($done)* $a $b $c $d $e $f $g $h] $($rest)+ }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Passes the return type and `where`. The body is the last token.
#[doc(hidden)]
#[macro_export]
macro_rules! __tail {
    ($head:tt parameters: $list:tt tail: [$($done:tt)*] $body:tt) => {
        $crate::__body! { $head $list [$($done)*] $body [$($done)*] $body }
    };
    ($head:tt parameters: $list:tt tail: [$($done:tt)*] $a:tt $body:tt) => {
        $crate::__body! { $head $list [$($done)* $a] $body [$($done)* $a] $body }
    };
    ($head:tt parameters: $list:tt tail: [$($done:tt)*] $a:tt $b:tt $body:tt) => {
        $crate::__body! { $head $list [$($done)* $a $b] $body [$($done)* $a $b] $body }
    };
    ($head:tt parameters: $list:tt tail: [$($done:tt)*] $a:tt $b:tt $c:tt $body:tt) => {
        $crate::__body! { $head $list [$($done)* $a $b $c] $body [$($done)* $a $b $c] $body }
    };
    ($head:tt parameters: $list:tt tail: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $body:tt) => {
        $crate::__body! { $head $list [$($done)* $a $b $c $d] $body [$($done)* $a $b $c $d] $body }
    };
    ($head:tt parameters: $list:tt tail: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $body:tt) => {
        $crate::__body! {
            $head $list [$($done)* $a $b $c $d $e] $body
            [$($done)* $a $b $c $d $e] $body
        }
    };
    (
        $head:tt parameters: $list:tt tail: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $body:tt
    ) => {
        $crate::__body! {
            $head $list [$($done)* $a $b $c $d $e $f] $body
            [$($done)* $a $b $c $d $e $f] $body
        }
    };
    (
        $head:tt parameters: $list:tt tail: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $body:tt
    ) => {
        $crate::__body! {
            $head $list [$($done)* $a $b $c $d $e $f $g] $body
            [$($done)* $a $b $c $d $e $f $g] $body
        }
    };
    (
        $head:tt parameters: $list:tt tail: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt
        $n:tt $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)+
    ) => {
        $crate::__tail! {
            $head parameters: $list
            tail: [
                $($done)* $a $b $c $d $e $f $g $h $i $j $k $l $m
                $n $o $p $q $r $s $t $u $v $w $x $y $z
            ]
            $($rest)+
        }
    };
    (
        $head:tt parameters: $list:tt tail: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+
    ) => {
        $crate::__tail! {
            $head parameters: $list tail: [$($done)* $a $b $c $d $e $f $g $h] $($rest)+
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}
