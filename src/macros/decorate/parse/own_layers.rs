//! Takes `#[with(..)]` and `#[skip]` off an item, wherever they stand among its attributes.
//!
//! ```text
//! In:  #[inline] #[with(a)] #[with(b)] fn ..
//! Out: a, b, => #[inline] fn ..
//! ```

/// `outer` holds the layers of the block around the item, until a `#[skip]` takes them away.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_layers {
    (
        [$(#[doc $($doc:tt)*])* #[with($($more:tt)*)] $($rest:tt)*]
        kept: [$($kept:tt)*] own: [$($own:tt)*] $($state:tt)*
    ) => {
        $crate::__own_layers! {
            [$($rest)*] kept: [$($kept)* $(#[doc $($doc)*])*] own: [$($own)* $($more)*,] $($state)*
        }
    };
    (
        [$(#[doc $($doc:tt)*])* #[skip] $($rest:tt)*]
        kept: [$($kept:tt)*] own: $own:tt outer: $outer:tt origin: $origin:tt
    ) => {
        $crate::__own_layers! {
            [$($rest)*] kept: [$($kept)* $(#[doc $($doc)*])*] own: $own outer: [] origin: $origin
        }
    };
    // Doc lines go many at a step, to spare the recursion limit.
    ([$(#[doc $($doc:tt)*])+ $word:ident $($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers_read! { [$($kept)* $(#[doc $($doc)*])+ $word $($rest)*] $($state)* }
    };
    (
        [
            #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt]
            #[doc = $e:tt] #[doc = $f:tt] #[doc = $g:tt] #[doc = $h:tt] $($rest:tt)*
        ]
        kept: [$($kept:tt)*] $($state:tt)*
    ) => {
        $crate::__own_layers! {
            [$($rest)*]
            kept: [
                $($kept)* #[doc = $a] #[doc = $b] #[doc = $c] #[doc = $d]
                #[doc = $e] #[doc = $f] #[doc = $g] #[doc = $h]
            ]
            $($state)*
        }
    };
    ([# $attribute:tt $($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { [$($rest)*] kept: [$($kept)* # $attribute] $($state)* }
    };
    ([$($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers_read! { [$($kept)* $($rest)*] $($state)* }
    };
}

/// Hands the item on with the layers that were found.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_layers_read {
    // With no `with`, the attributes may be the first layer's conditions.
    ($item:tt own: [] outer: [] origin: { place: alone opened: $opened:tt source: $source:tt }) => {
        $crate::__layers! { $source read: $source opened: $opened outer: [] origin: arrow }
    };
    ($item:tt own: [] outer: $outer:tt origin: $origin:tt) => {
        $crate::__item! { $item origin: $origin layers: $outer written: $item }
    };
    ([$($item:tt)*] own: [$($own:tt)+] outer: $outer:tt origin: { place: member $($o:tt)* }) => {
        $crate::__layers! {
            [$($own)+ => $($item)*] read: [-] opened: [] outer: $outer
            origin: { place: marked $($o)* }
        }
    };
    ([$($item:tt)*] own: [$($own:tt)+] outer: $outer:tt origin: $origin:tt) => {
        $crate::__short_cut! {
            [$($own)+ => $($item)*] [$($own)+ => $($item)*] outer: $outer origin: $origin
        }
    };
}
