//! Splits the list of layers into their parts.
//!
//! ```text
//! In:  retry(3) { id } as RETRY if patient, &SHARED => fn ..
//! Out: layers: [
//!          { if: [] path: [retry] types: [] options: [3]
//!            handle: [() RETRY] source: [] clauses: [list: { id } guard: (patient)] }
//!          { if: [] path: [] types: [] options: [&SHARED] handle: [] source: [] clauses: [] }
//!      ]
//! ```
//!
//! A `source` is what follows `in`. Its first token comes twice: to be recognised, and to be used.

/// `outer` holds the layers before these, such as a block's, and `origin` is explained in
/// `item.rs`. `read` is a copy of the input to look into, if that may start with an item, and else
/// `-`. Such input also has the origin for the case that it is `unlisted`, and has no layers here.
/// `opened` tells whether `paste!` has just opened the first token.
#[doc(hidden)]
#[macro_export]
macro_rules! __layers {
    // `impl<'a>` would be taken for a decorator with type arguments.
    (
        $item:tt read: [$(# $attribute:tt)* $(unsafe)? impl $($rest:tt)*] opened: $opened:tt
        outer: $outer:tt origin: $listed:tt unlisted: $origin:tt
    ) => {
        $crate::__item! {
            $item kind: sync qualifiers: []
            input: { layers: $outer written: $item origin: $origin }
        }
    };
    (
        [
            $(
                $(#[cfg($($condition:tt)*)])*
                // A `path` fragment would misread `repeat(3)` as `Fn(u8)`.
                $($first:ident)? $(:: $segment:ident)*
                $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
                $(($($options:tt)*))?
                $({ $($list:tt)* })?
                $(as $visibility:vis $handle:ident $(:: $member:ident)?)?
                $(in $root:tt $(. $field:tt $(($($call:tt)*))?)*)?
                $(if $guard:expr)?
            ),+
            => $($item:tt)*
        ]
        read: $copy:tt opened: $opened:tt outer: [$($outer:tt)*] origin: $origin:tt
        $(unlisted: $unused:tt)?
    ) => {
        $crate::__item! {
            [$($item)*] kind: sync qualifiers: []
            input: {
                layers: [$($outer)* $({
                    if: [$(all($($condition)*),)*]
                    path: [$($first)? $(:: $segment)*]
                    types: [$(::<$($($literal)? $($block)? $($type)?),+>)?]
                    options: [$($($options)*)?]
                    handle: [$(($visibility) $handle $(:: $member)?)?]
                    source: [$($root $root $(. $field $(($($call)*))?)*)?]
                    clauses: [$(list: { $($list)* })? $(guard: ($guard))?]
                })+]
                written: [$($item)*] origin: $origin
            }
        }
    };
    // What that matcher cannot take is read a layer at a step, and respelled so that it can. A bare
    // `&SHARED` is put in parentheses. A plain path stays tokens, which later stages can read.
    ([$(#[cfg $if:tt])* & $($p:ident)::+ $(. $f:tt)* $(=> $($i:tt)*)?] read: $c:tt $($s:tt)*) => {
        $crate::__layers! {
            [$(#[cfg $if])* (&$($p)::+ $(. $f)*) => $($($i)*)?] read: [-] $($s)*
        }
    };
    ([$(#[cfg $if:tt])* & $($p:ident)::+ $(. $f:tt)*, $($rest:tt)*] read: $c:tt $($s:tt)*) => {
        $crate::__layers! { [$(#[cfg $if])* (&$($p)::+ $(. $f)*), $($rest)*] read: [-] $($s)* }
    };
    ([$(#[cfg $if:tt])* & $shared:expr => $($item:tt)*] read: $copy:tt $($state:tt)*) => {
        $crate::__layers! { [$(#[cfg $if])* (&$shared) => $($item)*] read: [-] $($state)* }
    };
    ([$(#[cfg $if:tt])* & $shared:expr, $($rest:tt)*] read: $copy:tt $($state:tt)*) => {
        $crate::__layers! { [$(#[cfg $if])* (&$shared), $($rest)*] read: [-] $($state)* }
    };
    (
        [
            $(#[cfg($($condition:tt)*)])* $($first:ident)? $(:: $segment:ident)*
            $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
            $(($($options:tt)*))? $({ $($list:tt)* })?
            $(as $visibility:vis $handle:ident $(:: $member:ident)?)?
            $(in $root:tt $(. $field:tt $(($($call:tt)*))?)*)? $(if $guard:expr)?,
            $($rest:tt)*
        ]
        read: $copy:tt opened: $opened:tt outer: [$($outer:tt)*] origin: $origin:tt
        $(unlisted: $unused:tt)?
    ) => {
        $crate::__layers! {
            [$($rest)*] read: [-] opened: []
            outer: [$($outer)* {
                if: [$(all($($condition)*),)*] path: [$($first)? $(:: $segment)*]
                types: [$(::<$($($literal)? $($block)? $($type)?),+>)?] options: [$($($options)*)?]
                handle: [$(($visibility) $handle $(:: $member)?)?]
                source: [$($root $root $(. $field $(($($call)*))?)*)?]
                clauses: [$(list: { $($list)* })? $(guard: ($guard))?]
            }]
            origin: $origin
        }
    };
    // `-> Type` needs a rule of its own, since no `->` may follow a guard's `expr` in a matcher.
    (
        [
            $(#[cfg($($condition:tt)*)])* $($first:ident)? $(:: $segment:ident)*
            $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
            $(($($options:tt)*))? $({ $($list:tt)* })?
            $(as $visibility:vis $handle:ident $(:: $member:ident)?)?
            $(in $root:tt $(. $field:tt $(($($call:tt)*))?)*)? -> $($rest:tt)*
        ]
        read: $copy:tt opened: $opened:tt $($state:tt)*
    ) => {
        $crate::__result_type! {
            [$($rest)*]
            layer: {
                if: [$(all($($condition)*),)*] path: [$($first)? $(:: $segment)*]
                types: [$(::<$($($literal)? $($block)? $($type)?),+>)?] options: [$($($options)*)?]
                handle: [$(($visibility) $handle $(:: $member)?)?]
                source: [$($root $root $(. $field $(($($call)*))?)*)?]
            }
            clauses: [$(list: { $($list)* })?] $($state)*
        }
    };
    // A block with no layers of its own.
    (
        $item:tt
        read: [
            $(# $attribute:tt)* $visibility:vis $(const)? $(async)? $(unsafe)?
            $(extern $($abi:literal)?)? fn $($rest:tt)*
        ]
        opened: $opened:tt outer: $outer:tt origin: $listed:tt unlisted: $origin:tt
    ) => {
        $crate::__item! {
            $item kind: sync qualifiers: []
            input: { layers: $outer written: $item origin: $origin }
        }
    };
    (
        $item:tt read: [$(# $attribute:tt)* $visibility:vis $(unsafe)? trait $($rest:tt)*]
        opened: $opened:tt outer: $outer:tt origin: $listed:tt unlisted: $origin:tt
    ) => {
        $crate::__item! {
            $item kind: sync qualifiers: []
            input: { layers: $outer written: $item origin: $origin }
        }
    };
    ($input:tt read: $copy:tt opened: [] $($state:tt)*) => {
        $crate::__fragment! { $input attributes: [] state: { $($state)* } }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { no_layers }
    };
}

/// Deals with input that starts with another macro's fragment, which `macro_rules!` cannot look
/// into. A `path` or `ty` needs no opening. See `__opened!` for the others.
#[doc(hidden)]
#[macro_export]
macro_rules! __fragment {
    ([# $attribute:tt $($rest:tt)*] attributes: [$($done:tt)*] state: $state:tt) => {
        $crate::__fragment! { [$($rest)*] attributes: [$($done)* # $attribute] state: $state }
    };
    ([$first:tt $($rest:tt)*] attributes: $attributes:tt state: $state:tt) => {
        $crate::__fragment! { first: [$first] attributes: $attributes state: $state $($rest)* }
    };
    (
        first: [$($word:ident)? $(::)? $(<)? $(&)? $(($($a:tt)*))?] attributes: $attributes:tt
        state: $state:tt $($rest:tt)*
    ) => {
        $crate::__unreadable_layer! { $($rest)* }
    };
    (first: [$type:ty] attributes: [$($a:tt)*] state: { $($state:tt)* } $($rest:tt)*) => {
        $crate::__layers! { [$($a)* <$type> $($rest)*] read: [-] opened: [yes] $($state)* }
    };
    (first: [$first:tt] attributes: $attributes:tt state: $state:tt $($rest:tt)*) => {
        $crate::__private::paste! {
            $crate::__opened! { #[@ [<opened>] $first] #[{ $attributes [$($rest)*] $state }] }
        }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { no_layers }
    };
}

/// Starts again on a fragment that `paste!` has opened.
///
/// `paste!` opens all fragments in a group that it changes, and an `expr` then loses its grouping.
/// It changes far less inside `#[..]`, so the rest travels there, in a group of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened {
    (
        #[@ opened # $($first:tt)*]
        #[{ [] [$($rest:tt)*] { outer: $outer:tt origin: arrow unlisted: arrow } }]
    ) => {
        $crate::__nested! { $outer [# $($first)* $($rest)*] }
    };
    (
        #[@ opened # $($first:tt)*]
        #[{
            [$($attribute:tt)*] [$($rest:tt)*]
            { outer: $outer:tt origin: arrow unlisted: { $($origin:tt)* } }
        }]
    ) => {
        $crate::__own_layers! {
            [# $($first)* $($rest)*] others: [$($attribute)*] own: [] outer: $outer
            origin: { $($origin)* }
        }
    };
    (#[@ opened $($first:tt)*] #[{ [$($attribute:tt)*] [$($rest:tt)*] { $($state:tt)* } }]) => {
        $crate::__layers! {
            [$($attribute)* $($first)* $($rest)*] read: [$($attribute)* $($first)* $($rest)*]
            opened: [yes] $($state)*
        }
    };
}
