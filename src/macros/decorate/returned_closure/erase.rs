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
//! | State | Holds |
//! |---|---|
//! | `binder` | The lifetimes in the bound's `for<..>` |
//! | `outer` | For each bracket that is open: which it is, and the `list` and `type` around it |
//! | `list` | What has been read inside the innermost bracket, up to the type that is being read |
//! | `type` | What has been read of that type |
//! | `borrows` | Anything, if there is a lifetime of the bound's in it |
//! | `names` | Those that are used, then those that are free. `unsure` marks what may be a generic |

/// Takes a token at a step. A `@` stands where a group has ended.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase {
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt && $($rest:tt)*) => {
        $crate::__erase! { $for outer: $o list: $l type: $t & & $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt >> $($rest:tt)*) => {
        $crate::__erase! { $for outer: $o list: $l type: $t > > $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt << $($rest:tt)*) => {
        $crate::__erase! { $for outer: $o list: $l type: $t < < $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt & '_ $($rest:tt)*) => {
        $crate::__erase! { $for outer: $o list: $l type: $t & $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt & 'static $($rest:tt)*) => {
        $crate::__erase_add! { $for outer: $o list: $l type: $t [&'static] [] [] $($rest)* }
    };
    ({ binder: [] $($f:tt)* } outer: $o:tt list: $l:tt type: $t:tt & $a:lifetime $($rest:tt)*) => {
        $crate::__erase_add! {
            { binder: [] $($f)* } outer: $o list: $l type: $t [&$a] [] [unsure] $($rest)*
        }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt & $a:lifetime $($rest:tt)*) => {
        $crate::__erase_prefix! { $for outer: $o list: $l type: $t [&$a] [yes] $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt & $($rest:tt)*) => {
        $crate::__erase_prefix! { $for outer: $o list: $l type: $t [&] [yes] $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt = $($rest:tt)*) => {
        $crate::__erase_prefix! { $for outer: $o list: $l type: $t [=] [] $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt '_ $($rest:tt)*) => {
        $crate::__erase_add! { $for outer: $o list: $l type: $t ['_] [yes] [] $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt 'static $($rest:tt)*) => {
        $crate::__erase_add! { $for outer: $o list: $l type: $t ['static] [] [] $($rest)* }
    };
    ({ binder: [] $($f:tt)* } outer: $o:tt list: $l:tt type: $t:tt $a:lifetime $($rest:tt)*) => {
        $crate::__erase_add! {
            { binder: [] $($f)* } outer: $o list: $l type: $t [$a] [] [unsure] $($rest)*
        }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt $a:lifetime $($rest:tt)*) => {
        $crate::__erase_add! { $for outer: $o list: $l type: $t [$a] [yes] [] $($rest)* }
    };
    // The lifetimes that an inner `fn(..)` or `Fn(..)` leaves out are its own.
    (
        { binder: $binder:tt $($f:tt)* } outer: $o:tt list: $l:tt type: $t:tt
        $word:ident ($($inputs:tt)*) $($rest:tt)*
    ) => {
        $crate::__erase_add! {
            { binder: $binder $($f)* } outer: $o list: $l type: $t [$word ($($inputs)*)] $binder
            [unsure] $($rest)*
        }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt -> & $($rest:tt)*) => {
        $crate::__erase_add! { $for outer: $o list: $l type: $t [-> &] [] [unsure] $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__erase_open! { $for outer: $o list: $l type: $t () $($inside)* @ $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__erase_open! { $for outer: $o list: $l type: $t [] $($inside)* @ $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt < $($rest:tt)*) => {
        $crate::__erase_open! { $for outer: $o list: $l type: $t < $($rest)* }
    };
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt $next:tt $($rest:tt)*) => {
        $crate::__erase_end! { [$next] $for outer: $o list: $l type: $t $next $($rest)* }
    };
}

/// Adds tokens to the type, with whether they borrow, and whether they are `unsure`.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_add {
    (
        $for:tt outer: $outer:tt list: $list:tt
        type: { [$($type:tt)*] borrows: [$($borrows:tt)*] names: { [$($used:tt)*] $free:tt } }
        [$($added:tt)*] [$($more:tt)*] [$($unsure:tt)?] $($rest:tt)*
    ) => {
        $crate::__erase! {
            $for outer: $outer list: $list
            type: {
                [$($type)* $($added)*] borrows: [$($borrows)* $($more)*]
                names: { [$($used)* $($unsure)?] $free }
            }
            $($rest)*
        }
    };
}

/// Keeps all up to a `&`, `&mut` or `=`, after which a new type starts. A `dyn` there takes the
/// lifetime of its `&`.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_prefix {
    ($for:tt outer: $o:tt list: $l:tt type: $t:tt [$($prefix:tt)*] $b:tt mut $($rest:tt)*) => {
        $crate::__erase_prefix! { $for outer: $o list: $l type: $t [$($prefix)* mut] $b $($rest)* }
    };
    (
        $for:tt outer: $outer:tt
        list: { [$($list:tt)*] borrows: [$($borrows:tt)*] names: $earlier:tt size: $size:tt }
        type: { [$($type:tt)*] borrows: $unused:tt names: $names:tt }
        [$($prefix:tt)*] [$($more:tt)*] $next:tt $($rest:tt)*
    ) => {
        $crate::__erase_referent! {
            [$next] [$($more)*] $names $for outer: $outer
            list: {
                [$($list)* $($type)* $($prefix)*] borrows: [$($borrows)* $($more)*] names: $names
                size: [?]
            }
            [$next $($rest)*]
        }
    };
}

/// Starts the type after a prefix. Its first token comes first, to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_referent {
    ([dyn] $borrows:tt $names:tt $for:tt outer: $o:tt list: $l:tt [$($rest:tt)*]) => {
        $crate::__erase! {
            $for outer: $o list: $l type: { [] borrows: $borrows names: $names } $($rest)*
        }
    };
    ($first:tt $borrows:tt $names:tt $for:tt outer: $o:tt list: $l:tt [$($rest:tt)*]) => {
        $crate::__erase! { $for outer: $o list: $l type: { [] borrows: [] names: $names } $($rest)* }
    };
}

/// Goes into a bracket.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_open {
    (
        $for:tt outer: $outer:tt list: $list:tt type: { $type:tt borrows: $b:tt names: $names:tt }
        $bracket:tt $($rest:tt)*
    ) => {
        $crate::__erase! {
            $for outer: [$bracket $list $type $b $outer]
            list: { [] borrows: [] names: $names size: [?] } type: { [] borrows: [] names: $names }
            $($rest)*
        }
    };
}

/// Ends the type if the next token, which comes first, is no part of it. It becomes a name unless
/// it borrows, or is no type at all.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_end {
    (
        [$(,)? $(;)? $(>)? $(@)? $(=>)?] $for:tt outer: $outer:tt
        list: { [$($list:tt)*] borrows: [$($borrows:tt)*] names: $earlier:tt size: $size:tt }
        type: { [$($type:tt)*] borrows: [$($more:tt)+] names: $names:tt } $($rest:tt)*
    ) => {
        $crate::__erase_after! {
            $for outer: $outer [$($list)* $($type)*] borrows: [$($borrows)* $($more)+] names: $names
            $($rest)*
        }
    };
    (
        [$(,)? $(;)? $(>)? $(@)? $(=>)?] $for:tt outer: $outer:tt
        list: { [$($list:tt)*] borrows: $borrows:tt names: $earlier:tt size: $size:tt }
        type: { [$($lifetime:lifetime)? $($literal:literal)?] borrows: [] names: $names:tt }
        $($rest:tt)*
    ) => {
        $crate::__erase_after! {
            $for outer: $outer [$($list)* $($lifetime)? $($literal)?] borrows: $borrows
            names: $names $($rest)*
        }
    };
    (
        [$(,)? $(;)? $(>)? $(@)? $(=>)?] $for:tt outer: $outer:tt
        list: {
            [$($list:tt)*] borrows: $borrows:tt names: { [$($used:tt)*] [$name:tt $($free:tt)*] }
            size: $size:tt
        }
        type: $type:tt $($rest:tt)*
    ) => {
        $crate::__erase_after! {
            $for outer: $outer [$($list)* $name] borrows: $borrows
            names: { [$($used)* ($name $size)] [$($free)*] } $($rest)*
        }
    };
    // With no name free, the closure is told nothing.
    ([$(,)? $(;)? $(>)? $(@)? $(=>)?] $($state:tt)*) => {};
    ($copy:tt $for:tt outer: $o:tt list: $l:tt type: $t:tt $next:tt $($rest:tt)*) => {
        $crate::__erase_add! { $for outer: $o list: $l type: $t [$next] [] [] $($rest)* }
    };
}

/// Takes the token that has ended a type.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_after {
    ($for:tt outer: [] $list:tt borrows: $borrows:tt names: { $used:tt $free:tt } @) => {
        $crate::__state_bound! { $for names: $used $list }
    };
    ($for:tt outer: $o:tt [$($l:tt)*] borrows: $b:tt names: $n:tt ; $size:literal $($rest:tt)*) => {
        $crate::__erase_after! { $for outer: $o [$($l)*; $size] borrows: $b names: $n $($rest)* }
    };
    ($for:tt outer: $o:tt $l:tt borrows: $b:tt names: { $used:tt $free:tt } ; $($rest:tt)*) => {
        $crate::__erase_after! { $for outer: $o $l borrows: $b names: { [unsure] $free } , $($rest)* }
    };
    ($for:tt outer: [() $l:tt $t:tt $tb:tt $o:tt] [$($i:tt)*] borrows: $b:tt names: $n:tt @ $($r:tt)*)
    => {
        $crate::__erase_add! {
            $for outer: $o list: $l type: { $t borrows: $tb names: $n } [($($i)*)] $b [] $($r)*
        }
    };
    ($for:tt outer: [[] $l:tt $t:tt $tb:tt $o:tt] $i:tt borrows: $b:tt names: $n:tt @ $($r:tt)*) => {
        $crate::__erase_add! {
            $for outer: $o list: $l type: { $t borrows: $tb names: $n } [$i] $b [] $($r)*
        }
    };
    ($for:tt outer: [< $l:tt $t:tt $tb:tt $o:tt] [$($i:tt)*] borrows: $b:tt names: $n:tt > $($r:tt)*)
    => {
        $crate::__erase_add! {
            $for outer: $o list: $l type: { $t borrows: $tb names: $n } [<$($i)*>] $b [] $($r)*
        }
    };
    (
        $for:tt outer: [$($bracket:tt $l:tt $t:tt $tb:tt $o:tt $(@ $nested:tt)?)?] [$($list:tt)*]
        borrows: $borrows:tt names: $names:tt $comma:tt $($rest:tt)*
    ) => {
        $crate::__erase! {
            $for outer: [$($bracket $l $t $tb $o)?]
            list: { [$($list)* $comma] borrows: $borrows names: $names size: [$(? $($nested)?)?] }
            type: { [] borrows: [] names: $names } $($rest)*
        }
    };
}
