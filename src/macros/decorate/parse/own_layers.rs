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
        origin: $origin:tt outer: $outer:tt own: [$($own:tt)*] kept: [$($kept:tt)*]
        $(#[doc $($doc:tt)*])* #[with($($more:tt)*)] $($rest:tt)*
    ) => {
        $crate::__own_layers! {
            origin: $origin outer: $outer own: [$($own)* $($more)*,]
            kept: [$($kept)* $(#[doc $($doc)*])*] $($rest)*
        }
    };
    (
        origin: $origin:tt outer: $outer:tt own: $own:tt kept: [$($kept:tt)*]
        $(#[doc $($doc:tt)*])* #[skip] $($rest:tt)*
    ) => {
        $crate::__own_layers! {
            origin: $origin outer: [] own: $own kept: [$($kept)* $(#[doc $($doc)*])*] $($rest)*
        }
    };
    // Doc lines go many at a step, to spare the recursion limit.
    (
        origin: $origin:tt outer: $outer:tt own: $own:tt kept: [$($kept:tt)*]
        $(#[doc $($doc:tt)*])+ $word:ident $($rest:tt)*
    ) => {
        $crate::__own_layers_read! {
            origin: $origin outer: $outer own: $own $($kept)* $(#[doc $($doc)*])+ $word $($rest)*
        }
    };
    (
        origin: $origin:tt outer: $outer:tt own: $own:tt kept: [$($kept:tt)*]
        #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt]
        #[doc = $e:tt] #[doc = $f:tt] #[doc = $g:tt] #[doc = $h:tt] $($rest:tt)*
    ) => {
        $crate::__own_layers! {
            origin: $origin outer: $outer own: $own
            kept: [
                $($kept)* #[doc = $a] #[doc = $b] #[doc = $c] #[doc = $d]
                #[doc = $e] #[doc = $f] #[doc = $g] #[doc = $h]
            ]
            $($rest)*
        }
    };
    (
        origin: $origin:tt outer: $outer:tt own: $own:tt kept: [$($kept:tt)*]
        # $attribute:tt $($rest:tt)*
    ) => {
        $crate::__own_layers! {
            origin: $origin outer: $outer own: $own kept: [$($kept)* # $attribute] $($rest)*
        }
    };
    (origin: $origin:tt outer: $outer:tt own: $own:tt kept: [$($kept:tt)*] $($rest:tt)*) => {
        $crate::__own_layers_read! { origin: $origin outer: $outer own: $own $($kept)* $($rest)* }
    };
}

/// Hands the item on with the layers that were found.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_layers_read {
    // With no `with`, the attributes may be the first layer's conditions.
    (
        origin: { place: alone opened: $opened:tt source: [$($source:tt)*] } outer: [] own: []
        $($item:tt)*
    ) => {
        $crate::__layers! {
            opened: $opened origin: arrow outer: [] read: [$($source)*] $($source)*
        }
    };
    (origin: $origin:tt outer: $outer:tt own: [] $($item:tt)*) => {
        $crate::__item! { origin: $origin layers: $outer written: [$($item)*] $($item)* }
    };
    (origin: { place: member $($origin:tt)* } $($rest:tt)*) => {
        $crate::__own_layers_read! { origin: { place: marked $($origin)* } $($rest)* }
    };
    (origin: $origin:tt outer: $outer:tt own: [$($own:tt)+] $($item:tt)*) => {
        $crate::__layers! {
            opened: [] origin: $origin outer: $outer read: [-] $($own)+ => $($item)*
        }
    };
}
