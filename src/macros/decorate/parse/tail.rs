//! Passes on, unparsed, what stands before the body: a function's return type and `where`, or the
//! header of an `impl` or a trait. Then makes sure that this was one item.
//!
//! ```text
//! In:  -> u8 where T: Copy { .. }
//! Out: tail: [-> u8 where T: Copy] body: { .. }
//! ```

/// The body is the last token. There is a rule for each of eight places where that may be. `done`
/// starts with a stand-in for what has been read, so that with an empty body it is a whole item.
#[doc(hidden)]
#[macro_export]
macro_rules! __tail {
    // `__split!` has found a member's body already.
    (
        [$($tail:tt)*] done: [$($t:tt)*]
        state: {
            input: {
                origin: { place: $place:tt end: [$body:tt] $($origin:tt)* } layers: $layers:tt
                written: [$($written:tt)*]
            }
            $($item:tt)*
        }
    ) => {
        $crate::__item_read! {
            $body [$($t)* $($tail)*]
            {
                input: {
                    origin: { place: $place end: [] $($origin)* } layers: $layers
                    written: [$($written)* $body]
                }
                $($item)*
            }
            [$($t)* $($tail)* {}]
        }
    };
    ([$body:tt] done: [$($t:tt)*] state: $s:tt) => {
        $crate::__item_read! { $body [$($t)*] $s [$($t)* {}] }
    };
    ([$a:tt $body:tt] done: [$($t:tt)*] state: $s:tt) => {
        $crate::__item_read! { $body [$($t)* $a] $s [$($t)* $a {}] }
    };
    ([$a:tt $b:tt $body:tt] done: [$($t:tt)*] state: $s:tt) => {
        $crate::__item_read! { $body [$($t)* $a $b] $s [$($t)* $a $b {}] }
    };
    ([$a:tt $b:tt $c:tt $body:tt] done: [$($t:tt)*] state: $s:tt) => {
        $crate::__item_read! { $body [$($t)* $a $b $c] $s [$($t)* $a $b $c {}] }
    };
    ([$a:tt $b:tt $c:tt $d:tt $body:tt] done: [$($t:tt)*] state: $s:tt) => {
        $crate::__item_read! { $body [$($t)* $a $b $c $d] $s [$($t)* $a $b $c $d {}] }
    };
    ([$a:tt $b:tt $c:tt $d:tt $e:tt $body:tt] done: [$($t:tt)*] state: $s:tt) => {
        $crate::__item_read! { $body [$($t)* $a $b $c $d $e] $s [$($t)* $a $b $c $d $e {}] }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $body:tt] done: [$($t:tt)*] state: $s:tt
    ) => {
        $crate::__item_read! { $body [$($t)* $a $b $c $d $e $f] $s [$($t)* $a $b $c $d $e $f {}] }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $body:tt] done: [$($t:tt)*] state: $s:tt
    ) => {
        $crate::__item_read! {
            $body [$($t)* $a $b $c $d $e $f $g] $s [$($t)* $a $b $c $d $e $f $g {}]
        }
    };
    // A long tail may be a thousand more functions, so it is checked before it is walked.
    (
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt
            $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $($rest:tt)+
        ]
        done: [$($start:ident)+ $(() $(@ $none:tt)?)?]
        state: { input: $input:tt $($state:tt)* }
    ) => {
        $crate::__one_item! {
            then: {
                __tail
                [
                    $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z
                    $($rest)+
                ]
                done: [$($start)+ $(() $($none)?)? $a] state: { input: $input $($state)* }
            }
            input: $input $($start)+ $(() $($none)?)?
            $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z $($rest)+
        }
    };
    (
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt
            $o:tt $p:tt $q:tt $r:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt $A:tt $B:tt
            $($rest:tt)+
        ]
        done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__tail! {
            [$($rest)+]
            done: [
                $($done)* $a $b $c $d $e $f $g $h $i $j $k $l $m
                $n $o $p $q $r $s $t $u $v $w $x $y $z $A $B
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

/// Hands an item to the stage for its kind, or leaves it as it is. It gets the body, the tail, what
/// has been read, and the item with an empty body, so that a body that is still being typed does
/// not matter. If that is more than one item, it starts again on a block.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_read {
    (
        $body:tt [fn $($tail:tt)*]
        { input: { origin: $origin:tt layers: [] written: $written:tt } $($item:tt)* } [$one:item]
    ) => {
        $crate::__undecorated! { origin: $origin $written $crate::__no_layers! {} }
    };
    (
        ; $tail:tt
        {
            input: { origin: $origin:tt layers: $layers:tt written: $written:tt }
            function: $($f:tt)*
        }
        [$one:item]
    ) => {
        $crate::__undecorated! {
            origin: $origin $written
            $crate::__private::compile_error! {
                "a decorated function needs a body; for a trait's required method, decorate the \
                 implementations"
            }
        }
    };
    (
        $body:tt [fn f() $($tail:tt)*]
        {
            input: {
                origin: $(arrow)? $({ place: $place:tt $(end: $end:tt)? block: $($origin:tt)* })?
                layers: [$($layer:tt)*] written: $written:tt
            }
            function: {
                attributes: $attributes:tt qualifiers: $qualifiers:tt kind: $kind:tt name: $name:tt
                generics: $generics:tt
            }
            list: $list:tt
        }
        [$one:item]
    ) => {
        $crate::__stack! {
            then: {
                __body $body $generics [$($tail)*] boxed: [] hints: [] block: $body
                function: {
                    attributes: $attributes qualifiers: $qualifiers kind: $kind name: $name
                    generics: $generics tail: [$($tail)*] member: [$($(($end $name))?)?]
                }
                list: $list
            }
            done: [] handles: [] $($layer)*
        }
    };
    (
        { $($members:tt)* } [$word:tt $($header:tt)*]
        { input: { origin: $origin:tt layers: $layers:tt written: $written:tt } block: $block:tt }
        [$one:item]
    ) => {
        $crate::__block! {
            block: $block header: [$($header)*] layers: $layers inner: [] $($members)*
        }
    };
    ($body:tt $tail:tt { input: $input:tt const: $name:tt attributes: $all:tt } [$one:item]) => {
        $crate::__under_cfg! { attributes: $all then: { __const_refused $name } }
    };
    ($body:tt $tail:tt $state:tt [$one:item]) => {
        $crate::__not_a_function! {}
    };
    ($body:tt $tail:tt { input: $input:tt $($item:tt)* } $several:tt) => {
        $crate::__several! { $input }
    };
}

/// Keeps a block's member that has no layers or no body. Anywhere else that is an error.
#[doc(hidden)]
#[macro_export]
macro_rules! __undecorated {
    (origin: { place: member $($origin:tt)* } [$($written:tt)*] $($error:tt)*) => { $($written)* };
    (origin: $origin:tt $written:tt $($error:tt)*) => { $($error)* };
}

/// The error for a `const fn`.
#[doc(hidden)]
#[macro_export]
macro_rules! __const_refused {
    (allows: $allows:tt $name:tt) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`const fn ", $crate::__private::stringify!($name), "` cannot be decorated, because ",
            "hooks cannot run at compile time: in a block, add `#[skip]` to it; otherwise remove ",
            "`const`, or decorate a plain function that calls it"
        ) }
    };
}
