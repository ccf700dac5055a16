//! Cuts the contents of a block into its items, and leaves every token as it is.
//!
//! ```text
//! In:  const N: u8 = 1; fn get(&self) { .. }
//! Out: __member! { const N: u8 = 1; } __member! { fn get(&self) { .. } }
//! ```
//!
//! `$($item:item)*` would do it in one step, but only `paste!` can open an `item` again. That
//! rewrites `[<a b>]` in a body, and can drop the unseen parentheses of another macro's `$e:expr`.
//!
//! Taking one item at a step would pass the recursion limit. So the tokens are put in chunks of 64,
//! and the chunks are searched side by side for the ends of items: `;` or braces. From each end,
//! the next item is read, into the chunks `after` if need be.

/// Makes each token a chunk. It goes on as `(token | token)`: to be kept, and to be recognised.
#[doc(hidden)]
#[macro_export]
macro_rules! __split {
    (block: $block:tt $($token:tt)*) => {
        $crate::__merge! {
            then: __chunks block: $block rounds: [x x x x x x] $([($token | $token)])*
        }
    };
}

/// Joins neighbouring lists in pairs, once for each round.
#[doc(hidden)]
#[macro_export]
macro_rules! __merge {
    (then: $then:ident block: $block:tt rounds: $rounds:tt $($only:tt)?) => {
        $crate::$then! { block: $block $($only)? }
    };
    (then: $then:ident block: $block:tt rounds: [] $($lists:tt)*) => {
        $crate::$then! { block: $block $($lists)* }
    };
    (then: $then:tt block: $block:tt rounds: [x $($x:tt)*] $([$($a:tt)*] [$($b:tt)*])*) => {
        $crate::__merge! { then: $then block: $block rounds: [$($x)*] $([$($a)* $($b)*])* }
    };
    (then: $then:tt block: $block:tt rounds: [x $($x:tt)*] $odd:tt $([$($a:tt)*] [$($b:tt)*])*) => {
        $crate::__merge! { then: $then block: $block rounds: [$($x)*] $odd $([$($a)* $($b)*])* }
    };
}

/// Reads the first item, and puts the chunks in rows of eight for the search.
#[doc(hidden)]
#[macro_export]
macro_rules! __chunks {
    (block: $block:tt $($chunk:tt)*) => {
        $crate::__read_item! { block: $block after: [$($chunk)*] done: [] }
        $crate::__merge! { then: __rows block: $block rounds: [x x x] $([$chunk])* }
    };
}

/// Searches four rows at a step.
#[doc(hidden)]
#[macro_export]
macro_rules! __rows {
    (block: $block:tt) => {};
    (block: $block:tt $a:tt $b:tt $c:tt $d:tt $($rest:tt)*) => {
        $crate::__row! { block: $block $a $b $c $d $($rest)* }
        $crate::__row! { block: $block $b $c $d $($rest)* }
        $crate::__row! { block: $block $c $d $($rest)* }
        $crate::__row! { block: $block $d $($rest)* }
        $crate::__rows! { block: $block $($rest)* }
    };
    (block: $block:tt $a:tt $($rest:tt)*) => {
        $crate::__row! { block: $block $a $($rest)* }
        $crate::__rows! { block: $block $($rest)* }
    };
}

/// Searches each chunk of the first row.
#[doc(hidden)]
#[macro_export]
macro_rules! __row {
    (block: $block:tt [] $($rest:tt)*) => {};
    (block: $block:tt [[$($token:tt)*] $($chunk:tt)*] $([$($later:tt)*])*) => {
        $crate::__next_end! {
            state: { then: __searched block: $block after: [$($chunk)* $($($later)*)*] }
            done: [] $($token)*
        }
        $crate::__row! { block: $block [$($chunk)*] $([$($later)*])* }
    };
}

/// Starts an item after an end, and searches on.
#[doc(hidden)]
#[macro_export]
macro_rules! __searched {
    (block: $block:tt after: $after:tt done: $done:tt end: [] $($rest:tt)*) => {};
    (block: $block:tt after: $after:tt done: $done:tt end: $end:tt $($rest:tt)*) => {
        $crate::__if_item_starts! {
            then: __read_item else: __nothing block: $block after: $after done: [] $($rest)*
        }
        $crate::__next_end! {
            state: { then: __searched block: $block after: $after } done: [] $($rest)*
        }
    };
}

/// Reads an item up to its next end. Attributes go many at a step, as doc lines may be hundreds.
/// Here the second copy is the one kept, since a matcher could not tell two `$kept:tt` apart.
#[doc(hidden)]
#[macro_export]
macro_rules! __read_item {
    (
        block: $block:tt after: [[$($more:tt)*] $($after:tt)*] done: $done:tt
        $((# | $hash:tt) $(([$($inside:tt)*] | $attribute:tt))?)*
    ) => {
        $crate::__read_item! {
            block: $block after: [$($after)*] done: $done
            $(($hash | $hash) $(($attribute | $attribute))?)* $($more)*
        }
    };
    (
        block: $block:tt after: $after:tt done: [$($done:tt)*]
        $((# | $hash:tt) ([$($inside:tt)*] | $attribute:tt))+ ($word:ident | $kept:tt) $($rest:tt)*
    ) => {
        $crate::__next_end! {
            state: { then: __item_cut block: $block after: $after }
            done: [$($done)* $(($hash | $hash) ($attribute | $attribute))+]
            ($kept | $kept) $($rest)*
        }
    };
    (block: $block:tt after: $after:tt done: $done:tt $($rest:tt)*) => {
        $crate::__next_end! {
            state: { then: __item_cut block: $block after: $after } done: $done $($rest)*
        }
    };
}

/// Ends the item here if another one starts, or if there are no more tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_cut {
    (block: $block:tt after: [] done: [$($done:tt)*] end: [] $($rest:tt)*) => {
        $crate::__item_whole! { block: $block after: [] done: [$($done)* $($rest)*] }
    };
    (
        block: $block:tt after: [[$($more:tt)*] $($after:tt)*] done: $done:tt end: []
        $($rest:tt)*
    ) => {
        $crate::__read_item! { block: $block after: [$($after)*] done: $done $($rest)* $($more)* }
    };
    (block: $block:tt after: $after:tt done: [$($done:tt)*] end: [$end:tt] $($rest:tt)*) => {
        $crate::__if_item_starts! {
            then: __item_whole else: __read_item block: $block after: $after
            done: [$($done)* ($end | ;)] $($rest)*
        }
    };
}

/// Hands on the kept tokens of one item.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_whole {
    (block: $block:tt after: $after:tt done: [$(($token:tt | $seen:tt))*] $($rest:tt)*) => {
        $crate::__member! { block: $block $($token)* }
    };
}

/// Tells whether the token after an end starts an item. It does not in `S { .. };`, in `A<{ N }>`
/// or in `if a { .. } else { .. }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_item_starts {
    (
        then: $then:tt else: $else:tt block: $block:tt after: [[$($more:tt)*] $($after:tt)*]
        done: $done:tt
    ) => {
        $crate::__if_item_starts! {
            then: $then else: $else block: $block after: [$($after)*] done: $done $($more)*
        }
    };
    (
        then: $then:tt else: $else:tt block: $block:tt after: $after:tt done: $done:tt
        $(($kept:tt | $seen:tt) $($rest:tt)*)?
    ) => {
        $crate::__starts_item! {
            next: [$($seen)?] then: $then else: $else
            state: { block: $block after: $after done: $done $(($kept | $seen) $($rest)*)? }
        }
    };
}

/// Looks at the token.
#[doc(hidden)]
#[macro_export]
macro_rules! __starts_item {
    (next: [$(#)?] then: $then:ident else: $else:tt state: { $($state:tt)* }) => {
        $crate::$then! { $($state)* }
    };
    (
        next: [$(as)? $(else)? $(for)? $(where)?] then: $then:tt else: $else:ident
        state: { $($state:tt)* }
    ) => {
        $crate::$else! { $($state)* }
    };
    (next: [$word:ident] then: $then:ident else: $else:tt state: { $($state:tt)* }) => {
        $crate::$then! { $($state)* }
    };
    (next: [$visibility:vis] then: $then:ident else: $else:tt state: { $($state:tt)* }) => {
        $crate::$then! { $($state)* }
    };
    (next: $other:tt then: $then:tt else: $else:ident state: { $($state:tt)* }) => {
        $crate::$else! { $($state)* }
    };
}

/// Finds the next `;` or braces. There is a rule for each of eight places where that may be.
#[doc(hidden)]
#[macro_export]
macro_rules! __next_end {
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)*] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt $b:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a $b] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt $b:tt $c:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a $b $c] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a $b $c $d] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a $b $c $d $e] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a $b $c $d $e $f] end: [$end] $($rest)* }
    };
    (
        state: { then: $then:ident $($state:tt)* } done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt ($end:tt | $({ $($x:tt)* })? $(;)?) $($rest:tt)*
    ) => {
        $crate::$then! { $($state)* done: [$($done)* $a $b $c $d $e $f $g] end: [$end] $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)*
    ) => {
        $crate::__next_end! { state: $state done: [$($done)* $a $b $c $d $e $f $g $h] $($rest)* }
    };
    (state: { then: $then:ident $($state:tt)* } done: $done:tt $($rest:tt)*) => {
        $crate::$then! { $($state)* done: $done end: [] $($rest)* }
    };
}

/// Expands to nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __nothing {
    ($($unused:tt)*) => {};
}
