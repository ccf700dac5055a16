//! Cuts the contents of a block into its items, and leaves every token as it is.
//!
//! ```text
//! In:  const N: u8 = 1; fn get(&self) { .. }
//! Out: __own_layers! { [const N: u8 = 1;] }
//!      __own_layers! { [fn get(&self) { .. }] }
//! ```
//!
//! `$($item:item)*` would do it in one step, but only `paste!` can open an `item` again. That
//! rewrites `[<a b>]` in a body, and can drop the unseen parentheses of another macro's `$e:expr`.
//!
//! Taking one item at a step would pass the recursion limit. So the tokens are put in chunks of 16
//! and rows of 16 chunks, and all chunks are searched side by side for the ends of items: `;` or
//! braces. From each end the next item is read, into the chunks `after` if need be.

/// Starts on the tokens. The layers come twice: to be searched for a handle, and to be handed on
/// with `bare` for each member's origin.
#[doc(hidden)]
#[macro_export]
macro_rules! __split {
    (
        block_layers: [
            $({ if: $if:tt path: $p:tt types: $t:tt options: $o:tt handle: [] $($rest:tt)* })*
        ]
        $layers:tt $($token:tt)*
    ) => {
        $crate::__sixteens! {
            then: [__sixteens __rows] block_layers: $layers $([$token])*
            [] [] [] [] [] [] [] [] [] [] [] [] [] [] []
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a block's layer cannot have a handle, since each function has an instance of its \
             own: put `#[with(decorator as NAME)]` on one function, or decorate with `&SHARED`"
        }
    };
}

/// Joins lists, sixteen into one. Empty lists follow, to fill up the last sixteen.
#[doc(hidden)]
#[macro_export]
macro_rules! __sixteens {
    (
        then: [$then:ident $($later:tt)*] block_layers: $layers:tt
        $(
            [$($a:tt)+] [$($b:tt)*] [$($c:tt)*] [$($d:tt)*] [$($e:tt)*] [$($f:tt)*] [$($g:tt)*]
            [$($h:tt)*] [$($i:tt)*] [$($j:tt)*] [$($k:tt)*] [$($l:tt)*] [$($m:tt)*] [$($n:tt)*]
            [$($o:tt)*] [$($p:tt)*]
        )*
        $([])*
    ) => {
        $crate::$then! {
            then: [$($later)*] block_layers: $layers
            $([[
                $($a)+ $($b)* $($c)* $($d)* $($e)* $($f)* $($g)* $($h)*
                $($i)* $($j)* $($k)* $($l)* $($m)* $($n)* $($o)* $($p)*
            ]])*
            [] [] [] [] [] [] [] [] [] [] [] [] [] [] []
        }
    };
}

/// Reads the first item, which follows no end. Then gives each row the eight after it, by setting
/// nine shifted copies side by side. No more, since a step takes time for each token that it gets.
#[doc(hidden)]
#[macro_export]
macro_rules! __rows {
    (then: [] block_layers: $layers:tt $([[$($chunk:tt)*]])* $([])*) => {
        $crate::__next_end! {
            [] done: [] then: __at_end after: [$($($chunk)*)* [] [] []] block_layers: $layers
        }
        $crate::__rows! {
            block_layers: $layers
            [[] [] [] [] [] [] [] [] $([$($chunk)*])*]
            [[] [] [] [] [] [] [] $([$($chunk)*])* []]
            [[] [] [] [] [] [] $([$($chunk)*])* [] []]
            [[] [] [] [] [] $([$($chunk)*])* [] [] []]
            [[] [] [] [] $([$($chunk)*])* [] [] [] []]
            [[] [] [] $([$($chunk)*])* [] [] [] [] []]
            [[] [] $([$($chunk)*])* [] [] [] [] [] []]
            [[] $([$($chunk)*])* [] [] [] [] [] [] []]
            [$([$($chunk)*])* [] [] [] [] [] [] [] []]
        }
    };
    (
        block_layers: $layers:tt [$([$($own:tt)*])*]
        [$([$($a:tt)*])*] [$([$($b:tt)*])*] [$([$($c:tt)*])*] [$([$($d:tt)*])*]
        [$([$($e:tt)*])*] [$([$($f:tt)*])*] [$([$($g:tt)*])*] [$([$($h:tt)*])*]
    ) => {
        $($crate::__row! {
            [$($own)* [] [] [] [] [] [] [] [] [] [] [] [] [] [] []] block_layers: $layers
            $($a)* $($b)* $($c)* $($d)* $($e)* $($f)* $($g)* $($h)* [] [] [] []
            ["No item reads past the empty chunks to this text. It is here for rust-analyzer, \
              which moves the cursor on by 18 characters for each earlier copy of a body, and \
              offers no completions if that leaves the call. A body has up to 15 earlier copies, \
              so the last one in a block needs 270 characters after it."]
        })*
    };
}

/// Gives each chunk of a row the chunks after it.
#[doc(hidden)]
#[macro_export]
macro_rules! __row {
    (
        [
            $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt
            $i:tt $j:tt $k:tt $l:tt $m:tt $n:tt $o:tt $p:tt $([])*
        ]
        block_layers: $layers:tt $($r:tt)*
    ) => {
        $crate::__search! { $a $layers [$b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $b $layers [$c $d $e $f $g $h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $c $layers [$d $e $f $g $h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $d $layers [$e $f $g $h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $e $layers [$f $g $h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $f $layers [$g $h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $g $layers [$h $i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $h $layers [$i $j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $i $layers [$j $k $l $m $n $o $p $($r)*] }
        $crate::__search! { $j $layers [$k $l $m $n $o $p $($r)*] }
        $crate::__search! { $k $layers [$l $m $n $o $p $($r)*] }
        $crate::__search! { $l $layers [$m $n $o $p $($r)*] }
        $crate::__search! { $m $layers [$n $o $p $($r)*] }
        $crate::__search! { $n $layers [$o $p $($r)*] }
        $crate::__search! { $o $layers [$p $($r)*] }
        $crate::__search! { $p $layers [$($r)*] }
    };
    ([$([])*] $($no_row:tt)*) => {};
}

/// Searches one chunk, and reads on from each end in it.
#[doc(hidden)]
#[macro_export]
macro_rules! __search {
    ([$($token:tt)+] $layers:tt $after:tt) => {
        $crate::__next_end! {
            [$(($token | $token))+] done: [] then: __search chunks: $after block_layers: $layers
        }
    };
    (
        end: [$end:tt] [$($rest:tt)*] done: $done:tt
        chunks: [[$($a:tt)*] [$($b:tt)*] $($later:tt)*] block_layers: $layers:tt
    ) => {
        $crate::__at_end! {
            end: [$end] [$($rest)* $(($a | $a))* $(($b | $b))*] done: []
            after: [$($later)* [] [] []] block_layers: $layers
        }
        $crate::__next_end! {
            [$($rest)*] done: [] then: __search chunks: [[$($a)*] [$($b)*] $($later)*]
            block_layers: $layers
        }
    };
    ($($no_end:tt)*) => {};
}

/// Looks at the token after an end. If an item starts there, it is read, or else it ends the one
/// that is `done`. None starts in `S { .. };`, in `A<{ N }>` or in `if a { .. } else { .. }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __at_end {
    (
        end: $end:tt [] done: $done:tt after: [[$($a:tt)+] $($later:tt)*] block_layers: $layers:tt
    ) => {
        $crate::__at_end! {
            end: $end [$(($a | $a))+] done: $done after: [$($later)* []] block_layers: $layers
        }
    };
    (end: $end:tt [($kept:tt | $(as)? $(else)? $(for)? $(where)?) $($rest:tt)*] $($state:tt)*) => {
        $crate::__at_end! { end: $end [($kept | -) $($rest)*] $($state)* }
    };
    (
        end: $end:tt [($kept:tt $(| #)? $(| $v:vis $(::)? $($word:ident)?)?) $($rest:tt)*] done: []
        $($state:tt)*
    ) => {
        $crate::__next_end! { [($kept | -) $($rest)*] done: [] then: __at_end $($state)* }
    };
    (
        end: [$($end:tt)?] [$(($kept:tt $(| #)? $(| $v:vis $(::)? $($word:ident)?)?) $($rest:tt)*)?]
        done: [$(($token:tt | $seen:tt))+] after: $after:tt
        block_layers: { $layers:tt bare: $bare:tt }
    ) => {
        $crate::__own_layers! {
            [$($token)+ $($end)?] others: [] own: [] outer: $layers
            origin: {
                stands: member marked: [] block_layers: $layers bare: $bare
                original: [$($token)+ $($end)?]
            }
        }
    };
    (end: [$end:tt] $rest:tt done: [$($done:tt)+] $($state:tt)*) => {
        $crate::__next_end! { $rest done: [$($done)+ ($end | -)] then: __at_end $($state)* }
    };
    ($($no_item:tt)*) => {};
}
