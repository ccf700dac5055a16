//! Finds a function's name, parameter list and body. Generics, the return type and `where` are
//! passed on unparsed, many tokens at a step to spare the recursion limit.

/// Starts on what follows `=>`.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    // Two short cuts, for functions without qualifiers or generics.
    (
        $stack:tt $(# $attribute:tt)* $visibility:vis
        fn $name:ident ($($parameters:tt)*) -> $type:tt $body:tt
    ) => {
        $crate::__body! {
            {
                stack: $stack attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync
                name: $name generics: []
            }
            ($($parameters)*) [-> $type] $body [-> $type] $body
        }
    };
    (
        $stack:tt $(# $attribute:tt)* $visibility:vis
        fn $name:ident ($($parameters:tt)*) $($rest:tt)*
    ) => {
        $crate::__tail! {
            {
                stack: $stack attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync
                name: $name generics: []
            }
            parameters: ($($parameters)*) tail: [] $($rest)*
        }
    };
    // An `item` or `expr` fragment; see `__stack!`.
    ($stack:tt $item:tt) => {
        $crate::__private::paste! { $crate::__opened_item! { [<opened>] $stack $item } }
    };
    ($stack:tt $first:tt $second:tt $($rest:tt)*) => {
        $crate::__item! { $stack ($first $second) $first $second $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Tells a closure from a function by the first two tokens, and reads a function's attributes and
/// visibility.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    ($stack:tt (async $(move)? $(|)? $(||)?) $async:tt $next:tt $($rest:tt)*) => {
        $crate::__closure! { ($stack async) [$async $next] ($next) $($rest)* }
    };
    ($stack:tt (move $second:tt) $first:tt $($rest:tt)*) => {
        $crate::__closure! { ($stack sync) [$first] ($first) $($rest)* }
    };
    ($stack:tt $start:tt $(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*) => {
        $crate::__qualifiers! {
            { stack: $stack attributes: [$($attribute)*] }
            qualifiers: [$visibility] kind: sync ($word) $word $($rest)*
        }
    };
    ($stack:tt $start:tt $first:tt $($rest:tt)*) => {
        $crate::__closure! { ($stack sync) [$first] ($first) $($rest)* }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __opened_item {
    ($opened:tt $stack:tt $still_opaque:tt) => {
        $crate::__not_a_function! {}
    };
    ($opened:tt $stack:tt $($item:tt)*) => {
        $crate::__function! { $stack $($item)* }
    };
}

/// Reads up to the name. The next word comes twice: once to recognise, and once to keep.
#[doc(hidden)]
#[macro_export]
macro_rules! __qualifiers {
    (
        { $($head:tt)* } qualifiers: $done:tt kind: $kind:tt
        (fn) fn $name:ident ($($parameters:tt)*) $($rest:tt)*
    ) => {
        $crate::__tail! {
            { $($head)* qualifiers: $done kind: $kind name: $name generics: [] }
            parameters: ($($parameters)*) tail: [] $($rest)*
        }
    };
    ({ $($head:tt)* } qualifiers: $done:tt kind: $kind:tt (fn) fn $name:ident < $($rest:tt)*) => {
        $crate::__generics! {
            { $($head)* qualifiers: $done kind: $kind name: $name } [<] $($rest)*
        }
    };
    ($head:tt qualifiers: [$($done:tt)*] kind: $kind:tt (async) $word:tt $next:tt $($rest:tt)*) => {
        $crate::__qualifiers! {
            $head qualifiers: [$($done)* $word] kind: async ($next) $next $($rest)*
        }
    };
    (
        $head:tt qualifiers: [$($done:tt)*] kind: $kind:tt
        ($(unsafe)? $(extern)? $($abi:literal)?) $word:tt $next:tt $($rest:tt)*
    ) => {
        $crate::__qualifiers! {
            $head qualifiers: [$($done)* $word] kind: $kind ($next) $next $($rest)*
        }
    };
    (
        $head:tt qualifiers: $done:tt kind: $kind:tt
        (const) const $(async)? $(unsafe)? $(extern $($abi:literal)?)? fn $($rest:tt)*
    ) => {
        $crate::__private::compile_error! {
            "a `const fn` cannot be decorated, because hooks cannot run at compile time: remove \
             `const`, or decorate a plain function that calls this one"
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __not_a_function {
    () => {
        $crate::__private::compile_error! {
            "only a function or a closure can be decorated, one in each `decorate!`: expected \
`fn name(..) { .. }` or `|..| ..`"
        }
    };
}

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
