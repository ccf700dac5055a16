//! Passes on, unparsed, what stands before the body: a function's return type and `where`, or the
//! header of an `impl` or a trait. Then makes sure that this was one item.
//!
//! ```text
//! In:  -> u8 where T: Copy { .. }
//! Out: tail: [-> u8 where T: Copy] body: { .. }
//! ```

/// The body is the last token. There is a rule for each of eight places where that may be.
#[doc(hidden)]
#[macro_export]
macro_rules! __tail {
    (state: $state:tt done: [$($done:tt)*] $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)*] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)* $a] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)* $a $b] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)* $a $b $c] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)* $a $b $c $d] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)* $a $b $c $d $e] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $body:tt) => {
        $crate::__short_cut! { $state state: $state tail: [$($done)* $a $b $c $d $e $f] body: $body }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $body:tt) => {
        $crate::__short_cut! {
            $state state: $state tail: [$($done)* $a $b $c $d $e $f $g] body: $body
        }
    };
    // A long tail may be a thousand more functions, so it is checked before it is walked.
    (
        state: { input: $input:tt start: [$($start:tt)*] $($state:tt)* } done: []
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt
        $n:tt $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)+
    ) => {
        $crate::__one_item! {
            input: $input then: __tail
            state: {
                state: { input: $input start: [$($start)*] $($state)* } done: [$a]
                $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z $($rest)+
            }
            $($start)*
            $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z $($rest)+
        }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt
        $n:tt $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)+
    ) => {
        $crate::__tail! {
            state: $state
            done: [
                $($done)* $a $b $c $d $e $f $g $h $i $j $k $l $m
                $n $o $p $q $r $s $t $u $v $w $x $y $z
            ]
            $($rest)+
        }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+
    ) => {
        $crate::__tail! { state: $state done: [$($done)* $a $b $c $d $e $f $g $h] $($rest)+ }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Checks the item with an empty body, so that a body that is still being typed does not matter.
#[doc(hidden)]
#[macro_export]
macro_rules! __tail_read {
    (
        state: { input: $input:tt start: [$($start:tt)*] $($item:tt)* }
        tail: [$($tail:tt)*] body: $body:tt
    ) => {
        $crate::__one_item! {
            input: $input then: __item_read
            state: { input: $input $($item)* tail: [$($tail)*] body: $body }
            $($start)* $($tail)* {}
        }
    };
}

/// Goes on if the last tokens are one item, and else starts again on a block.
#[doc(hidden)]
#[macro_export]
macro_rules! __one_item {
    (input: $input:tt then: $then:ident state: { $($state:tt)* } $one:item) => {
        $crate::$then! { $($state)* }
    };
    (input: $input:tt $($several:tt)*) => {
        $crate::__several! { $input }
    };
}

/// Hands one whole item to the stage for its kind, or leaves it as it is.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_read {
    (
        input: { origin: $origin:tt layers: $layers:tt written: $written:tt }
        block: $block:tt tail: $header:tt body: { $($members:tt)* }
    ) => {
        $crate::__block! { block: $block header: $header layers: $layers inner: [] $($members)* }
    };
    (
        input: { origin: { place: member $($origin:tt)* } layers: [] written: [$($written:tt)*] }
        $($item:tt)*
    ) => {
        $($written)*
    };
    (
        input: { origin: { place: member $($origin:tt)* } layers: $l:tt written: [$($item:tt)*] }
        function: $function:tt list: $list:tt tail: $tail:tt body: ;
    ) => {
        $($item)*
    };
    (input: { origin: $origin:tt layers: [] $($input:tt)* } $($item:tt)*) => {
        $crate::__no_layers! {}
    };
    (input: $input:tt const: $name:tt $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`const fn ", $crate::__private::stringify!($name), "` cannot be decorated, because ",
            "hooks cannot run at compile time: in a block, add `#[skip]` to it; otherwise remove ",
            "`const`, or decorate a plain function that calls it"
        ) }
    };
    (input: $input:tt function: $function:tt list: $list:tt tail: $tail:tt body: ;) => {
        $crate::__private::compile_error! {
            "a decorated function needs a body; for a trait's required method, decorate the \
             implementations"
        }
    };
    (
        input: { origin: $origin:tt layers: $layers:tt written: $written:tt }
        function: $function:tt list: $list:tt tail: $tail:tt body: $body:tt
    ) => {
        $crate::__stack! {
            then: __body state: { $body body: $body function: $function list: $list tail: $tail }
            done: [] handles: [] layers: $layers
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}
