//! Takes the names of types out of a closure's bound, and leaves what says how it borrows.
//!
//! ```text
//! In:  &[&Item], Vec<u8> => Option<&Item>
//! Out: &[&A], B => Option<&C>
//! ```
//!
//! A local function cannot name the generics around it, and nothing tells which names those are. So
//! each type that has no lifetime of the bound's in it becomes a type parameter.
//!
//! The state is too long to label in each rule. In its order it is:
//!
//! | Name | Holds |
//! |---|---|
//! | `f` | What `__state_bound!` needs, starting with the bound's `for<..>` |
//! | `o` | For each open bracket: which it is, and the `l`, `t` and `b` outside it |
//! | `l` | All before `t` in the innermost bracket, its `b` and `n`, and any `&` or `<` round `t` |
//! | `t`, `b` | The tokens of the type that is being read, and whether they borrow |
//! | `n` | The names that are used, or `unsure` after what may be a generic; then the free ones |

/// Takes a token or a few at a step. A `@` stands where a group has ended.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase {
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt && $($rest:tt)*) => {
        $crate::__erase! { $f $o $l $t $b $n & & $($rest)* }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt << $($rest:tt)*) => {
        $crate::__erase! { $f $o $l $t $b $n < < $($rest)* }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt & '_ $($rest:tt)*) => {
        $crate::__erase! { $f $o $l $t $b $n & $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt & 'static $($rest:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* &'static] $b $n $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt 'static $($rest:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* 'static] $b $n $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt '_ $($rest:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* '_] [yes] $n $($rest)* }
    };
    // Without a `for<..>`, a named lifetime is one of the generics around.
    ({ [] $($f:tt)* } $o:tt $l:tt $t:tt $b:tt { $u:tt $free:tt } $(&)? $a:lifetime $($r:tt)*) => {
        $crate::__erase! { { [] $($f)* } $o $l ['static] $b { [unsure] $free } $($r)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $a:lifetime $($rest:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* $a] [yes] $n $($rest)* }
    };
    // A new type starts after a `&` or a `=`. A `dyn` there takes the lifetime of its `&`.
    ($f:tt $o:tt ([$($l:tt)*] $($s:tt)*) [$($t:tt)*] $b:tt $n:tt & $($a:lifetime)? mut $($r:tt)*)
    => {
        $crate::__erase! { $f $o ([$($l)* $($t)* &$($a)? mut] [yes] $n [&]) [] [] $n $($r)* }
    };
    ($f:tt $o:tt ([$($l:tt)*] $($s:tt)*) [$($t:tt)*] $b:tt $n:tt & $a:lifetime $($r:tt)*) => {
        $crate::__erase! { $f $o ([$($l)* $($t)* &$a] [yes] $n [&]) [] [] $n $($r)* }
    };
    ($f:tt $o:tt ([$($l:tt)*] $($s:tt)*) [$($t:tt)*] $b:tt $n:tt & $($r:tt)*) => {
        $crate::__erase! { $f $o ([$($l)* $($t)* &] [yes] $n [&]) [] [] $n $($r)* }
    };
    ($f:tt $o:tt ([$($l:tt)*] $lb:tt $($s:tt)*) [$($t:tt)*] $b:tt $n:tt = $($r:tt)*) => {
        $crate::__erase! { $f $o ([$($l)* $($t)* =] $lb $n [<]) [] [] $n $($r)* }
    };
    ($f:tt $o:tt ($l:tt $lb:tt $ln:tt [&]) [] $b:tt $n:tt dyn $($rest:tt)*) => {
        $crate::__erase! { $f $o ($l $lb $ln [&]) [dyn] [yes] $n $($rest)* }
    };
    // The lifetimes that an inner `fn(..)` or `Fn(..)` leaves out are its own.
    (
        { [$($binder:tt)*] $($f:tt)* } $o:tt $l:tt $t:tt [$($b:tt)*] { $used:tt $free:tt }
        $word:ident ($($inputs:tt)*) $($rest:tt)*
    ) => {
        $crate::__erase! {
            { [$($binder)*] $($f)* } $o $l [fn()] [$($b)* $($binder)*] { [unsure] $free } $($rest)*
        }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt -> & $($rest:tt)*) => {
        $crate::__erase! { $f $o $l $t $b $n $($rest)* }
    };
    // A type whose brackets hold only names cannot borrow. These rules spare the recursion limit.
    ($f:tt $o:tt $l:tt [] [] $n:tt $a:ident < $($($b:ident)::+),+ >, $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l [$a] [] $n, $($rest)* }
    };
    ($f:tt $o:tt $l:tt [] [] $n:tt $a:ident < $($($b:ident)::+),+ >> $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l [$a] [] $n > $($rest)* }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__erase! { $f [() $l $t $b $o] ([] [] $n [<]) [] [] $n $($inside)* @ $($rest)* }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__erase! { $f [[] $l $t $b $o] ([] [] $n [<]) [] [] $n $($inside)* @ $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $($name:ident)? < $($rest:tt)*) => {
        $crate::__erase! { $f [< $l [$($t)* $($name)?] $b $o] ([] [] $n [<]) [] [] $n $($rest)* }
    };
    // Any other token ends the type, or is a plain part of it. A last name goes with its comma.
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $($name:ident)?, $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l [$($t)* $($name)?] $b $n, $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $($name:ident)? > $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l [$($t)* $($name)?] $b $n > $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $($name:ident)? >> $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l [$($t)* $($name)?] $b $n > > $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $($name:ident)? @ $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l [$($t)* $($name)?] $b $n @ $($rest)* }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt ; $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l $t $b $n ; $($rest)* }
    };
    ($f:tt $o:tt $l:tt $t:tt $b:tt $n:tt => $($rest:tt)*) => {
        $crate::__erase_end! { $f $o $l $t $b $n => $($rest)* }
    };
    ($f:tt $o:tt $l:tt [$($t:tt)*] $b:tt $n:tt $next:tt $($rest:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* $next] $b $n $($rest)* }
    };
}

/// Adds the type to its list. It becomes a name, unless it borrows or is no type at all.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_end {
    ($f:tt $o:tt ([$($l:tt)*] $($s:tt)*) [$($t:tt)*] [$($b:tt)+] $n:tt $($rest:tt)*) => {
        $crate::__erase_after! { $f $o [$($l)* $($t)*] [yes] $n $($rest)* }
    };
    (
        $f:tt $o:tt ([$($l:tt)*] $lb:tt $($s:tt)*) [$('static $(@ $static:tt)?)? $($value:literal)?]
        [] $n:tt $($rest:tt)*
    ) => {
        $crate::__erase_after! {
            $f $o [$($l)* $('static $($static)?)? $($value)?] $lb $n $($rest)*
        }
    };
    (
        $f:tt $o:tt ([$($l:tt)*] $lb:tt { [$($used:tt)*] [$name:tt $($free:tt)*] } $size:tt) $t:tt
        [] $n:tt $($rest:tt)*
    ) => {
        $crate::__erase_after! {
            $f $o [$($l)* $name] $lb { [$($used)* ($name $size)] [$($free)*] } $($rest)*
        }
    };
    // With no name free, the closure is told nothing.
    ($($state:tt)*) => {};
}

/// Takes the token that has ended a type. Here `i` and `ib` are the list's tokens and their `b`.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_after {
    ($f:tt [] $i:tt $ib:tt { $used:tt $free:tt } @) => {
        $crate::__state_bound! { $f names: $used $i }
    };
    ($f:tt $o:tt [$($i:tt)*] $ib:tt $n:tt ; $length:literal $($rest:tt)*) => {
        $crate::__erase_after! { $f $o [$($i)*; $length] $ib $n $($rest)* }
    };
    ($f:tt $o:tt $i:tt $ib:tt { $used:tt $free:tt } ; $($rest:tt)*) => {
        $crate::__erase_after! { $f $o $i $ib { [unsure] $free }, $($rest)* }
    };
    ($f:tt [() $l:tt [$($t:tt)*] [$($b:tt)*] $o:tt] [$($i:tt)*] [$($ib:tt)*] $n:tt @ $($r:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* ($($i)*)] [$($b)* $($ib)*] $n $($r)* }
    };
    ($f:tt [[] $l:tt [$($t:tt)*] [$($b:tt)*] $o:tt] $i:tt [$($ib:tt)*] $n:tt @ $($r:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* $i] [$($b)* $($ib)*] $n $($r)* }
    };
    ($f:tt [< $l:tt [$($t:tt)*] [$($b:tt)*] $o:tt] [$($i:tt)*] [$($ib:tt)*] $n:tt > $($r:tt)*) => {
        $crate::__erase! { $f $o $l [$($t)* <$($i)*>] [$($b)* $($ib)*] $n $($r)* }
    };
    ($f:tt [] [$($i:tt)*] $ib:tt $n:tt $comma:tt $($rest:tt)*) => {
        $crate::__erase! { $f [] ([$($i)* $comma] $ib $n []) [] [] $n $($rest)* }
    };
    ($f:tt $o:tt [$($i:tt)*] $ib:tt $n:tt, $($rest:tt)*) => {
        $crate::__erase! { $f $o ([$($i)*,] $ib $n [<]) [] [] $n $($rest)* }
    };
}
