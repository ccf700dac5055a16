//! Deals with an item that has no layers, has no body, or is no function.
//!
//! ```text
//! In:  const N: u8 = 1;           Out: the same in a block, and an error anywhere else
//! In:  decorate!(b => fn ..);     Out: __nested! { [the block's layers] (b => fn ..) }
//! ```

/// Keeps a block's member as it is, unless it is a `decorate!(..)`. Anything `else` is refused. A
/// copy of the item comes first, to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __undecorated {
    (
        [$(# $attribute:tt)* $(::)? $($path:ident)::+ ! $input:tt $(;)?]
        {
            layers: $layers:tt written: [$($item:tt)*]
            origin: { stands: member marked: [] $($origin:tt)* }
        }
        else: $error:tt
    ) => {
        $crate::__if_decorate! {
            [$($path)+] { $(# $attribute)* $crate::__nested! { $layers $input } } { $($item)* }
        }
    };
    (
        [$($item:tt)*]
        { layers: $layers:tt written: $w:tt origin: { stands: member marked: [] $($origin:tt)* } }
        else: $error:tt
    ) => {
        $($item)*
    };
    ($item:tt $input:tt else: $error:tt) => {
        $crate::__refuse! { $error }
    };
}

/// `decorate!`, inside a block whose layers are `outer`. The input may be in any brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __nested {
    ($outer:tt [$($input:tt)*]) => {
        $crate::__own_layers! {
            [$($input)*] others: [] own: [] outer: $outer
            origin: {
                stands: alone marked: [] block_layers: $outer bare: quiet original: [$($input)*]
            }
        }
    };
    ($outer:tt $(($($a:tt)*))? $({ $($b:tt)* })?) => {
        $crate::__nested! { $outer [$($($a)*)? $($($b)*)?] }
    };
}

/// Chooses by whether a path's last word is `decorate`.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_decorate {
    ([decorate] { $($then:tt)* } $else:tt) => { $($then)* };
    ([$other:tt] $then:tt { $($else:tt)* }) => { $($else)* };
    ([$module:tt $($rest:tt)+] $($choice:tt)*) => {
        $crate::__if_decorate! { [$($rest)+] $($choice)* }
    };
}
