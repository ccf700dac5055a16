//! Cuts the contents of a block into its items, and leaves every token as it is.
//!
//! ```text
//! In:  const N: u8 = 1; fn get(&self) { .. }
//! Out: __own_layers! { [const N: u8 = 1] end: [;] }
//!      __own_layers! { [fn get(&self)] end: [{ .. }] }
//! ```
//!
//! `$($item:item)*` would do it in one step, but only `paste!` can open an `item` again. That
//! rewrites `[<a b>]` in a body, and can drop the unseen parentheses of another macro's `$e:expr`.
//!
//! Taking one item at a step would pass the recursion limit. So the tokens are put in chunks of 8,
//! rows of 8 chunks and pages of 8 rows, and all chunks are searched side by side for the ends of
//! items: `;` or braces. From each end the next item is read, into the rows `after` if need be.
//! Those are kept few, because every step takes time for each token that it is given.

/// Reads the first item, and starts the search. A token that is being read is `(token | token)`: to
/// be kept, and to be recognised. The layers come twice: to be searched for a handle, and to be
/// kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __split {
    (
        block: [$({ if: $if:tt path: $p:tt types: $t:tt options: $o:tt handle: [] $($rest:tt)* })*]
        $block:tt $($token:tt)*
    ) => {
        $crate::__read_item! { [$(($token | $token))*] done: [] block: $block after: [] }
        $crate::__eights! {
            then: [__eights __eights __pages] block: $block $([$token])*
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a block's layer cannot have a handle, since each function has an instance of its \
             own: put `#[with(decorator as NAME)]` on one function, or decorate with `&SHARED`"
        }
    };
}

/// Puts lists in groups of eight. The first group is filled up with empty lists.
#[doc(hidden)]
#[macro_export]
macro_rules! __eights {
    (
        then: [$then:ident $($later:tt)*] block: $block:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] [] [] [] [] [] [] $s]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt $t:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] [] [] [] [] [] $s $t]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt $t:tt $u:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] [] [] [] [] $s $t $u]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt $t:tt $u:tt $v:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] [] [] [] $s $t $u $v]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt $t:tt $u:tt $v:tt $w:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] [] [] $s $t $u $v $w]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] [] $s $t $u $v $w $x]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
    (
        then: [$then:ident $($later:tt)*] block: $block:tt $s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt
        $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)*
    ) => {
        $crate::$then! {
            then: [$($later)*] block: $block [[] $s $t $u $v $w $x $y]
            $([$a $b $c $d $e $f $g $h])*
        }
    };
}

/// Searches four pages at a step.
#[doc(hidden)]
#[macro_export]
macro_rules! __pages {
    (then: [] block: $block:tt) => {};
    (then: [] block: $block:tt $a:tt $b:tt $c:tt $d:tt $($rest:tt)*) => {
        $crate::__page! { block: $block $a $a $b $c $d $($rest)* [] }
        $crate::__page! { block: $block $b $b $c $d $($rest)* [] [] }
        $crate::__page! { block: $block $c $c $d $($rest)* [] [] [] }
        $crate::__page! { block: $block $d $d $($rest)* [] [] [] [] }
        $crate::__pages! { then: [] block: $block $($rest)* }
    };
    (then: [] block: $block:tt $a:tt $($rest:tt)*) => {
        $crate::__page! { block: $block $a $a $($rest)* [] [] [] [] }
        $crate::__pages! { then: [] block: $block $($rest)* }
    };
}

/// Flattens a page's rows, once to chunks and once to tokens, and the rows of the next four pages.
#[doc(hidden)]
#[macro_export]
macro_rules! __page {
    (
        block: $block:tt [$([$([$([$($own:tt)?])*])*])*] [$([$([$([$($flat:tt)?])*])*])*]
        [$([$([$([$($a:tt)?])*])*])*] [$([$([$([$($b:tt)?])*])*])*]
        [$([$([$([$($c:tt)?])*])*])*] [$([$([$([$($d:tt)?])*])*])*] $($further:tt)*
    ) => {
        $crate::__reach! {
            [$([$($($($a)?)*)*])* $([$($($($b)?)*)*])* $([$($($($c)?)*)*])* $([$($($($d)?)*)*])*]
            [$([$($($($a)?)*)*])* $([$($($($b)?)*)*])* $([$($($($c)?)*)*])* $([$($($($d)?)*)*])*]
            after: [] block: $block chunks: [$([$([$($($own)?)*])*])*]
            tokens: [$([$($($($flat)?)*)*])*]
        }
    };
}

/// Keeps only the rows that the page's last item can reach: those of attributes, and six more.
/// They come twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __reach {
    (
        [[$([$($a:tt)*])? $(# $([$($b:tt)*])?)*] [$([$($c:tt)*])? $(# $([$($d:tt)*])?)*] $($r:tt)*]
        [$first:tt $second:tt $($later:tt)*] after: [$($after:tt)*] $($page:tt)*
    ) => {
        $crate::__reach! { [$($later)*] [$($later)*] after: [$($after)* $first $second] $($page)* }
    };
    (
        $copy:tt [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $($further:tt)*] after: [$($after:tt)*]
        $($page:tt)*
    ) => {
        $crate::__rows! { after: [$($after)* $a $b $c $d $e $f] $($page)* }
    };
    ($copy:tt [$($last:tt)*] after: [$($after:tt)*] $($page:tt)*) => {
        $crate::__rows! { after: [$($after)* $($last)*] $($page)* }
    };
}

/// Searches each row of a page.
#[doc(hidden)]
#[macro_export]
macro_rules! __rows {
    (
        after: [$($after:tt)*] block: $block:tt
        chunks: [$s:tt $t:tt $u:tt $v:tt $w:tt $x:tt $y:tt $z:tt]
        tokens: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt]
    ) => {
        $crate::__row! { $s block: $block after: [$b $c $d $e $f $g $h $($after)*] }
        $crate::__row! { $t block: $block after: [$c $d $e $f $g $h $($after)*] }
        $crate::__row! { $u block: $block after: [$d $e $f $g $h $($after)*] }
        $crate::__row! { $v block: $block after: [$e $f $g $h $($after)*] }
        $crate::__row! { $w block: $block after: [$f $g $h $($after)*] }
        $crate::__row! { $x block: $block after: [$g $h $($after)*] }
        $crate::__row! { $y block: $block after: [$h $($after)*] }
        $crate::__row! { $z block: $block after: [$($after)*] }
    };
}

/// Searches each chunk of a row.
#[doc(hidden)]
#[macro_export]
macro_rules! __row {
    (
        [
            [$($a:tt)*] [$($b:tt)*] [$($c:tt)*] [$($d:tt)*] [$($e:tt)*] [$($f:tt)*] [$($g:tt)*]
            [$($h:tt)*]
        ]
        block: $block:tt after: [$($after:tt)*]
    ) => {
        $crate::__next_end! {
            [$(($a | $a))*] done: [] then: __searched block: $block
            after: [[$($b)* $($c)* $($d)* $($e)* $($f)* $($g)* $($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($b | $b))*] done: [] then: __searched block: $block
            after: [[$($c)* $($d)* $($e)* $($f)* $($g)* $($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($c | $c))*] done: [] then: __searched block: $block
            after: [[$($d)* $($e)* $($f)* $($g)* $($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($d | $d))*] done: [] then: __searched block: $block
            after: [[$($e)* $($f)* $($g)* $($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($e | $e))*] done: [] then: __searched block: $block
            after: [[$($f)* $($g)* $($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($f | $f))*] done: [] then: __searched block: $block
            after: [[$($g)* $($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($g | $g))*] done: [] then: __searched block: $block
            after: [[$($h)*] $($after)*]
        }
        $crate::__next_end! {
            [$(($h | $h))*] done: [] then: __searched block: $block
            after: [$($after)*]
        }
    };
    ([] $($no_row:tt)*) => {};
}

/// Starts an item after an end, and searches on.
#[doc(hidden)]
#[macro_export]
macro_rules! __searched {
    (end: [] $($none:tt)*) => {};
    (end: $end:tt $rest:tt done: $done:tt block: $block:tt after: $after:tt) => {
        $crate::__if_item_starts! {
            $rest then: __read_item else: __nothing done: [] block: $block after: $after
        }
        $crate::__next_end! { $rest done: [] then: __searched block: $block after: $after }
    };
}

/// Reads an item up to its next end. Attributes go many at a step, as doc lines may be hundreds.
/// Here the second copy is the one kept, since a matcher could not tell two `$kept:tt` apart.
#[doc(hidden)]
#[macro_export]
macro_rules! __read_item {
    (
        [$((# | $hash:tt) $(([$($inside:tt)*] | $attribute:tt))?)*]
        done: $done:tt block: $block:tt after: [[$($a:tt)*] $([$($b:tt)*] $($after:tt)*)?]
    ) => {
        $crate::__read_item! {
            [$(($hash | $hash) $(($attribute | $attribute))?)* $(($a | $a))* $($(($b | $b))*)?]
            done: $done block: $block after: [$($($after)*)?]
        }
    };
    (
        [$((# | $hash:tt) ([$($i:tt)*] | $attribute:tt))+ ($word:ident | $kept:tt) $($rest:tt)*]
        done: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__next_end! {
            [$($rest)*] done: [$($done)* $(($hash | #) ($attribute | []))+ ($kept | $word)]
            then: __item_cut $($state)*
        }
    };
    ($tokens:tt done: $done:tt $($state:tt)*) => {
        $crate::__next_end! { $tokens done: $done then: __item_cut $($state)* }
    };
}

/// Ends the item here if another one starts, or if there are no more tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_cut {
    (end: [$end:tt] $rest:tt done: $done:tt $($state:tt)*) => {
        $crate::__if_item_starts! {
            $rest then: __item_whole else: __item_goes_on end: [$end] done: $done $($state)*
        }
    };
    (end: [] [$($rest:tt)*] done: [$($done:tt)*] block: $block:tt after: []) => {
        $crate::__item_whole! { [] end: [] done: [$($done)* $($rest)*] block: $block }
    };
}

/// Reads on after braces that did not end the item.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_goes_on {
    ($rest:tt end: [$end:tt] done: [$($done:tt)*] $($state:tt)*) => {
        $crate::__next_end! { $rest done: [$($done)* ($end | ;)] then: __item_cut $($state)* }
    };
}

/// Hands on the kept tokens of one item. Its end goes apart, so that it need not be found again.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_whole {
    ($rest:tt end: [] done: [] $($empty_block:tt)*) => {};
    (
        $rest:tt end: [$($end:tt)?] done: [$(($token:tt | $seen:tt))*] block: $block:tt
        $($after:tt)*
    ) => {
        $crate::__own_layers! {
            [$($token)*] kept: [] own: [] outer: $block
            origin: { place: member end: [$($end)?] block: $block source: [$($token)* $($end)?] }
        }
    };
}

/// Tells whether the token after an end starts an item. It does not in `S { .. };`, in `A<{ N }>`
/// or in `if a { .. } else { .. }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_item_starts {
    (
        [($kept:tt | $(as)? $(else)? $(for)? $(where)?) $($rest:tt)*] then: $then:tt
        else: $else:ident $($state:tt)*
    ) => {
        $crate::$else! { [($kept | $kept) $($rest)*] $($state)* }
    };
    ([($kept:tt | $(#)? $($word:ident)?) $($rest:tt)*] then: $then:ident else: $e:tt $($s:tt)*) => {
        $crate::$then! { [($kept | $kept) $($rest)*] $($s)* }
    };
    ([($kept:tt | $visibility:vis) $($rest:tt)*] then: $then:ident else: $else:tt $($s:tt)*) => {
        $crate::$then! { [($kept | $kept) $($rest)*] $($s)* }
    };
    ([$($rest:tt)+] then: $then:tt else: $else:ident $($state:tt)*) => {
        $crate::$else! { [$($rest)+] $($state)* }
    };
    (
        [] then: $then:tt else: $else:tt $(end: $end:tt)? done: $done:tt block: $block:tt
        after: [[$($next:tt)*] $($after:tt)*]
    ) => {
        $crate::__if_item_starts! {
            [$(($next | $next))*] then: $then else: $else $(end: $end)? done: $done block: $block
            after: [$($after)*]
        }
    };
    ([] then: $then:ident else: $else:tt $($state:tt)*) => {
        $crate::$then! { [] $($state)* }
    };
}

/// Expands to nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __nothing {
    ($($unused:tt)*) => {};
}
