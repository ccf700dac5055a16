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
    // `__split!` has found a member's body already.
    (
        [$($tail:tt)*] done: [] then: $then:tt
        state: {
            input: {
                origin: { place: $place:tt end: [$body:tt] $($origin:tt)* } layers: $layers:tt
                written: [$($written:tt)*]
            }
            start: [$($start:tt)*] $($item:tt)*
        }
    ) => {
        $crate::__one_item! {
            then: {
                __item_read body: $body tail: [$($tail)*]
                input: { origin: { place: $place } layers: $layers written: [$($written)* $body] }
                $($item)*
            }
            input: { origin: { place: $place end: [] $($origin)* } } $($start)* $($tail)* {}
        }
    };
    ([$body:tt] done: [$($t:tt)*] then: $then:ident state: $s:tt) => {
        $crate::$then! { body: $body tail: [$($t)*] state: $s }
    };
    ([$a:tt $body:tt] done: [$($t:tt)*] then: $then:ident state: $s:tt) => {
        $crate::$then! { body: $body tail: [$($t)* $a] state: $s }
    };
    ([$a:tt $b:tt $body:tt] done: [$($t:tt)*] then: $then:ident state: $s:tt) => {
        $crate::$then! { body: $body tail: [$($t)* $a $b] state: $s }
    };
    ([$a:tt $b:tt $c:tt $body:tt] done: [$($t:tt)*] then: $then:ident state: $s:tt) => {
        $crate::$then! { body: $body tail: [$($t)* $a $b $c] state: $s }
    };
    ([$a:tt $b:tt $c:tt $d:tt $body:tt] done: [$($t:tt)*] then: $then:ident state: $s:tt) => {
        $crate::$then! { body: $body tail: [$($t)* $a $b $c $d] state: $s }
    };
    ([$a:tt $b:tt $c:tt $d:tt $e:tt $body:tt] done: [$($t:tt)*] then: $then:ident state: $s:tt) => {
        $crate::$then! { body: $body tail: [$($t)* $a $b $c $d $e] state: $s }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $body:tt] done: [$($t:tt)*]
        then: $then:ident state: $s:tt
    ) => {
        $crate::$then! { body: $body tail: [$($t)* $a $b $c $d $e $f] state: $s }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $body:tt] done: [$($t:tt)*]
        then: $then:ident state: $s:tt
    ) => {
        $crate::$then! { body: $body tail: [$($t)* $a $b $c $d $e $f $g] state: $s }
    };
    // A long tail may be a thousand more functions, so it is checked before it is walked.
    (
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt
            $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)+
        ]
        done: [] then: $then:tt state: { input: $input:tt start: [$($start:tt)*] $($state:tt)* }
    ) => {
        $crate::__one_item! {
            then: {
                __tail
                [
                    $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z
                    $($rest)+
                ]
                done: [$a] then: $then state: { input: $input start: [$($start)*] $($state)* }
            }
            input: $input $($start)*
            $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z $($rest)+
        }
    };
    (
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt
            $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)+
        ]
        done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__tail! {
            [$($rest)+]
            done: [
                $($done)* $a $b $c $d $e $f $g $h $i $j $k $l $m
                $n $o $p $q $r $s $t $u $v $w $x $y $z
            ]
            $($state)*
        }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)+] done: [$($done:tt)*]
        $($state:tt)*
    ) => {
        $crate::__tail! { [$($rest)+] done: [$($done)* $a $b $c $d $e $f $g $h] $($state)* }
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
        body: $body:tt tail: [$($tail:tt)*]
        state: { input: $input:tt start: [$($start:tt)*] $($item:tt)* }
    ) => {
        $crate::__one_item! {
            then: { __item_read body: $body tail: [$($tail)*] input: $input $($item)* }
            input: $input $($start)* $($tail)* {}
        }
    };
}

/// Goes on if the last tokens are one item, and else starts again on a block.
#[doc(hidden)]
#[macro_export]
macro_rules! __one_item {
    (then: { $then:ident $($state:tt)* } input: $input:tt $one:item) => {
        $crate::$then! { $($state)* }
    };
    (then: $then:tt input: $input:tt $($several:tt)*) => {
        $crate::__several! { $input }
    };
}

/// Hands one whole item to the stage for its kind, or leaves it as it is.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_read {
    (
        body: { $($members:tt)* } tail: $header:tt
        input: { origin: $origin:tt layers: $layers:tt written: $written:tt } block: $block:tt
    ) => {
        $crate::__block! { block: $block header: $header layers: $layers inner: [] $($members)* }
    };
    (
        body: $body:tt tail: $tail:tt
        input: { origin: { place: member $($origin:tt)* } layers: [] written: [$($written:tt)*] }
        $($item:tt)*
    ) => {
        $($written)*
    };
    (
        body: ; tail: $tail:tt
        input: { origin: { place: member $($origin:tt)* } layers: $l:tt written: [$($written:tt)*] }
        $($item:tt)*
    ) => {
        $($written)*
    };
    (body: $b:tt tail: $t:tt input: { origin: $o:tt layers: [] written: $w:tt } $($item:tt)*) => {
        $crate::__no_layers! {}
    };
    (body: $body:tt tail: $tail:tt input: $input:tt const: $name:tt) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`const fn ", $crate::__private::stringify!($name), "` cannot be decorated, because ",
            "hooks cannot run at compile time: in a block, add `#[skip]` to it; otherwise remove ",
            "`const`, or decorate a plain function that calls it"
        ) }
    };
    (body: ; tail: $tail:tt input: $input:tt function: $function:tt list: $list:tt) => {
        $crate::__private::compile_error! {
            "a decorated function needs a body; for a trait's required method, decorate the \
             implementations"
        }
    };
    (
        body: $body:tt tail: $tail:tt input: { origin: $o:tt layers: $layers:tt written: $w:tt }
        function: $function:tt list: $list:tt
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
