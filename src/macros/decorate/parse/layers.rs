//! Splits the list of layers into their parts.
//!
//! ```text
//! In:  retry(3) { id } as RETRY if patient, &SHARED => fn ..
//! Out: layers: [
//!          { if: [] path: [retry] types: [] options: [3]
//!            handle: [() RETRY] asks: [list: { id } guard: (patient)] }
//!          { if: [] path: [] types: [] options: [&SHARED] handle: [] asks: [] }
//!      ]
//! ```

/// `outer` holds the layers before these, such as a block's, and `origin` is explained in
/// `item.rs`. `read` is a copy of the input to look into, if that may start with an item, and else
/// `-`.
///
/// Another macro's fragments are opaque to `macro_rules!` until a proc-macro has handed them on, so
/// input that does not match gets one more try after `paste!` has `opened` it.
#[doc(hidden)]
#[macro_export]
macro_rules! __layers {
    // `impl<'a>` would be taken for a decorator with type arguments.
    (
        $item:tt read: [$(# $attribute:tt)* impl $($rest:tt)*] opened: $opened:tt outer: $outer:tt
        origin: $origin:tt
    ) => {
        $crate::__item! { $item origin: $origin layers: [] written: $item }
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
                $(if $guard:expr)?
            ),+
            => $($item:tt)*
        ]
        read: $copy:tt opened: $opened:tt outer: [$($outer:tt)*] origin: $origin:tt
    ) => {
        $crate::__item! {
            [$($item)*] origin: $origin
            layers: [$($outer)* $({
                if: [$(all($($condition)*),)*]
                path: [$($first)? $(:: $segment)*]
                types: [$(::<$($($literal)? $($block)? $($type)?),+>)?]
                options: [$($($options)*)?]
                handle: [$(($visibility) $handle $(:: $member)?)?]
                asks: [$(list: { $($list)* })? $(guard: ($guard))?]
            })+]
            written: [$($item)*]
        }
    };
    // One matcher cannot end in either of two expressions, so a list with a bare `&SHARED` is read
    // a layer at a step up to there, and that layer is put in parentheses.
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
            $(as $visibility:vis $handle:ident $(:: $member:ident)?)? $(if $guard:expr)?,
            $($rest:tt)*
        ]
        read: $copy:tt opened: $opened:tt outer: [$($outer:tt)*] origin: $origin:tt
    ) => {
        $crate::__layers! {
            [$($rest)*] read: [-] opened: $opened
            outer: [$($outer)* {
                if: [$(all($($condition)*),)*] path: [$($first)? $(:: $segment)*]
                types: [$(::<$($($literal)? $($block)? $($type)?),+>)?] options: [$($($options)*)?]
                handle: [$(($visibility) $handle $(:: $member)?)?]
                asks: [$(list: { $($list)* })? $(guard: ($guard))?]
            }]
            origin: $origin
        }
    };
    // A block with no layers of its own.
    (
        [$($item:tt)+]
        read: [
            $(# $attribute:tt)* $visibility:vis $(const)? $(async)? $(unsafe)?
            $(extern $($abi:literal)?)? $(fn $($function:tt)*)? $(trait $($trait:tt)*)?
            $(impl $($impl:tt)*)?
        ]
        opened: $opened:tt outer: $outer:tt origin: $origin:tt
    ) => {
        $crate::__item! { [$($item)+] origin: $origin layers: [] written: [$($item)+] }
    };
    ([$($input:tt)*] read: $copy:tt opened: [] outer: $outer:tt origin: $origin:tt) => {
        $crate::__private::paste! {
            $crate::__opened_layers! { [[<opened>] $($input)*] outer: $outer origin: $origin }
        }
    };
    ($($other:tt)*) => {
        $crate::__no_layers! {}
    };
}

/// Starts again on what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened_layers {
    ([opened # $($input:tt)*] outer: [] origin: arrow) => {
        $crate::__own_layers! {
            [# $($input)*] kept: [] own: [] outer: []
            origin: { place: alone opened: [yes] source: [# $($input)*] }
        }
    };
    ([opened $($input:tt)*] outer: $outer:tt origin: $origin:tt) => {
        $crate::__layers! {
            [$($input)*] read: [$($input)*] opened: [yes] outer: $outer origin: $origin
        }
    };
}

/// The error for input whose layers are missing or cannot be read.
#[doc(hidden)]
#[macro_export]
macro_rules! __no_layers {
    () => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "expected decorators, then `=>`, then a function: `decorate!(a, b(x = 1) => fn ..)` ",
            "or `decorate!(#[with(a, b(x = 1))] fn ..)`; a layer's parts go in the order ",
            "`decorator(options) { arguments } as HANDLE if guard`"
        ) }
    };
}
