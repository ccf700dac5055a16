//! Cuts the contents of a block into its items, and leaves every token as it is.
//!
//! ```text
//! In:  const N: u8 = 1; fn get(&self) { .. }
//! Out: __own_layers! { [const N: u8 = 1;] .. } __own_layers! { [fn get(&self) { .. }] .. }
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
/// be kept, and to be recognised.
#[doc(hidden)]
#[macro_export]
macro_rules! __split {
    (block: $block:tt $($token:tt)*) => {
        $crate::__read_item! { [$(($token | $token))*] done: [] block: $block after: [] }
        $crate::__eights! {
            then: [__eights __eights __pages] block: $block $([$token])*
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
            after: [] block: $block chunks: [$([$([$($($own)?)*])*])*]
            tokens: [$([$($($($flat)?)*)*])*]
        }
    };
}

/// Keeps only the rows that the page's last item can reach: up to the one after the next end.
#[doc(hidden)]
#[macro_export]
macro_rules! __reach {
    ([] $($page:tt)*) => {
        $crate::__rows! { $($page)* }
    };
    ([[$($token:tt)*] $($later:tt)*] after: [$($after:tt)*] $($page:tt)*) => {
        $crate::__reach! {
            row: [$($token)*] [$(($token | $token))*] later: [$($later)*]
            after: [$($after)* [$($token)*]] $($page)*
        }
    };
    (row: [$([$($first:tt)*])? $(# $([$($a:tt)*])?)*] $row:tt later: $later:tt $($page:tt)*) => {
        $crate::__reach! { $later $($page)* }
    };
    (row: $copy:tt $row:tt $($page:tt)*) => {
        $crate::__next_end! { $row done: [] then: __reach $($page)* }
    };
    (end: [] $rest:tt done: $done:tt later: $later:tt $($page:tt)*) => {
        $crate::__reach! { $later $($page)* }
    };
    (
        end: $end:tt $rest:tt done: $done:tt later: [$($next:tt $($later:tt)*)?]
        after: [$($after:tt)*] $($page:tt)*
    ) => {
        $crate::__rows! { after: [$($after)* $($next)?] $($page)* }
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
    (end: [$end:tt] $rest:tt done: [$($done:tt)*] $($state:tt)*) => {
        $crate::__if_item_starts! {
            $rest then: __item_whole else: __read_item done: [$($done)* ($end | ;)] $($state)*
        }
    };
    (end: [] [$($rest:tt)*] done: [$($done:tt)*] block: $block:tt after: []) => {
        $crate::__item_whole! { [] done: [$($done)* $($rest)*] block: $block }
    };
    (
        end: [] [$($rest:tt)*] done: $done:tt block: $block:tt
        after: [[$($more:tt)*] $($after:tt)*]
    ) => {
        $crate::__next_end! {
            [$($rest)* $(($more | $more))*] done: $done then: __item_cut block: $block
            after: [$($after)*]
        }
    };
}

/// Hands on the kept tokens of one item.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_whole {
    ($rest:tt done: [] $($empty_block:tt)*) => {};
    ($rest:tt done: [$(($token:tt | $seen:tt))*] block: $block:tt $($after:tt)*) => {
        $crate::__own_layers! {
            [$($token)*] kept: [] own: [] outer: $block
            origin: { place: member block: $block source: [$($token)*] }
        }
    };
}

/// Tells whether the token after an end starts an item. It does not in `S { .. };`, in `A<{ N }>`
/// or in `if a { .. } else { .. }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_item_starts {
    ([($kept:tt | $seen:tt) $($rest:tt)*] then: $then:tt else: $else:tt $($state:tt)*) => {
        $crate::__starts_item! {
            [$seen] then: $then else: $else [($kept | $seen) $($rest)*] $($state)*
        }
    };
    (
        [] then: $then:tt else: $else:tt done: $done:tt block: $block:tt
        after: [[$($next:tt)*] $($after:tt)*]
    ) => {
        $crate::__if_item_starts! {
            [$(($next | $next))*] then: $then else: $else done: $done block: $block
            after: [$($after)*]
        }
    };
    ([] then: $then:ident else: $else:tt $($state:tt)*) => {
        $crate::$then! { [] $($state)* }
    };
}

/// Looks at the token.
#[doc(hidden)]
#[macro_export]
macro_rules! __starts_item {
    ([$(as)? $(else)? $(for)? $(where)?] then: $then:tt else: $else:ident $($state:tt)*) => {
        $crate::$else! { $($state)* }
    };
    ([$(#)? $($word:ident)?] then: $then:ident else: $else:tt $($state:tt)*) => {
        $crate::$then! { $($state)* }
    };
    ([$visibility:vis] then: $then:ident else: $else:tt $($state:tt)*) => {
        $crate::$then! { $($state)* }
    };
    ($other:tt then: $then:tt else: $else:ident $($state:tt)*) => {
        $crate::$else! { $($state)* }
    };
}

/// Finds the next `;` or braces. There is a rule for each of eight places where that may be.
#[doc(hidden)]
#[macro_export]
macro_rules! __next_end {
    (
        [($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)*] $($state)* }
    };
    (
        [$a:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a] $($state)* }
    };
    (
        [$a:tt $b:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a $b] $($state)* }
    };
    (
        [$a:tt $b:tt $c:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a $b $c] $($state)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a $b $c $d] $($state)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a $b $c $d $e] $($state)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a $b $c $d $e $f] $($state)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($r:tt)*]
        done: [$($done:tt)*] then: $then:ident $($state:tt)*
    ) => {
        $crate::$then! { end: [$end] [$($r)*] done: [$($done)* $a $b $c $d $e $f $g] $($state)* }
    };
    (
        [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($r:tt)+] done: [$($done:tt)*]
        $($state:tt)*
    ) => {
        $crate::__next_end! { [$($r)+] done: [$($done)* $a $b $c $d $e $f $g $h] $($state)* }
    };
    ($rest:tt done: $done:tt then: $then:ident $($state:tt)*) => {
        $crate::$then! { end: [] $rest done: $done $($state)* }
    };
}

/// Expands to nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __nothing {
    ($($unused:tt)*) => {};
}
