//! Takes `#[with(..)]` and `#[skip]` off an item, wherever they stand among its attributes.
//!
//! ```text
//! In:  #[inline] #[with(a)] #[with(b)] fn ..
//! Out: a, b => #[inline] fn ..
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
            [$($rest)*] kept: [$($kept)* $(#[doc $($doc)*])*] own: [$($own)*, $($more)*] $($state)*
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
    ([#[__block_layers $layers:tt] $($rest:tt)*] kept: $kept:tt own: $own:tt outer: [] $($o:tt)*)
    => {
        $crate::__own_layers! { [$($rest)*] kept: $kept own: $own outer: $layers $($o)* }
    };
    // Doc lines go many at a step, to spare the recursion limit.
    ([$(#[doc $($doc:tt)*])+ $word:ident $($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { [$word $($rest)*] kept: [$($kept)* $(#[doc $($doc)*])+] $($state)* }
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
    ([#[doc $($doc:tt)*] $($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { [$($rest)*] kept: [$($kept)* #[doc $($doc)*]] $($state)* }
    };
    // An empty attribute, which is still being typed, is left for the compiler to report.
    ([#[$(allow $lints:tt)?] $($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { [$($rest)*] kept: [$($kept)* #[$(allow $lints)?]] $($state)* }
    };
    ([# $attribute:tt $($rest:tt)*] $($state:tt)*) => {
        $crate::__other_attribute! { $attribute $attribute [$($rest)*] $($state)* }
    };
    // With no `with`, the attributes may be the first layer's conditions.
    (
        [$($rest:tt)*] kept: [$($kept:tt)*] own: [] outer: $outer:tt
        origin: { place: alone $($origin:tt)* }
    ) => {
        $crate::__layers! {
            [$($kept)* $($rest)*] read: [$($kept)* $($rest)*] opened: [] outer: $outer origin: arrow
        }
    };
    ([$($rest:tt)*] kept: [$($kept:tt)*] own: [] outer: $outer:tt origin: $origin:tt) => {
        $crate::__item! {
            [$($kept)* $($rest)*] kind: sync qualifiers: []
            input: { layers: $outer written: [$($kept)* $($rest)*] origin: $origin }
        }
    };
    (
        [$($rest:tt)*] kept: [$($kept:tt)*] own: [, $($own:tt)*] outer: $outer:tt
        origin: { place: $place:tt marked: [] $($origin:tt)* }
    ) => {
        $crate::__layers! {
            [$($own)* => $($kept)* $($rest)*] read: [-] opened: [] outer: $outer
            origin: { place: $place marked: [with] $($origin)* }
        }
    };
}

/// Keeps an attribute, unless it may hide layers. It comes twice: to be looked into, and kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_attribute {
    // A run of attributes takes a step each, up to one that `__own_layers!` knows by name.
    (
        [$(with($($own:tt)*))? $(skip)? $(__block_layers $outer:tt)? $(doc $($doc:tt)*)?]
        $attribute:tt [$($rest:tt)*] $($state:tt)*
    ) => {
        $crate::__own_layers! { [# $attribute $($rest)*] $($state)* }
    };
    (
        [cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )]
        $attribute:tt [$($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*
    ) => {
        $crate::__cfg_attr! {
            words: [$($name $($segment)*)*] if: [$condition]
            then: [$(#[$name $(:: $segment)* $(($($list)*))? $(= $value)?])* $($rest)*]
            else: [$($rest)*] as_written: [$($kept)* # $attribute] kept: [$($kept)*] $($state)*
        }
    };
    // A member's own `#[apply(decorate!)]` runs in its turn, and is told the block's layers.
    (
        [$(::)? $($apply:ident)::+ ($(::)? $($path:ident)::+ $(!)?)] $attribute:tt [$($rest:tt)*]
        kept: [$($kept:tt)*] own: [$($($own:tt)+)?] outer: $outer:tt
        origin: { place: member $($origin:tt)* }
    ) => {
        $crate::__if_decorate! {
            [$($path)+]
            { $($kept)* # $attribute #[__block_layers $outer] $(#[with($($own)+)])? $($rest)* }
            {
                $crate::__own_layers! {
                    [$($rest)*] kept: [$($kept)* # $attribute] own: [$($($own)+)?] outer: $outer
                    origin: { place: member $($origin)* }
                }
            }
        }
    };
    ($copy:tt $attribute:tt [# $next:tt $($rest:tt)*] kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__other_attribute! {
            $next $next [$($rest)*] kept: [$($kept)* # $attribute] $($state)*
        }
    };
    ($copy:tt $attribute:tt $rest:tt kept: [$($kept:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { $rest kept: [$($kept)* # $attribute] $($state)* }
    };
}

/// Resolves a `cfg_attr` if one of its `words` may be for us. Any other stays as it was written,
/// since an attribute macro finds the user's variables through its span.
#[doc(hidden)]
#[macro_export]
macro_rules! __cfg_attr {
    (words: [] if: $if:tt then: $t:tt else: $rest:tt as_written: $kept:tt kept: $k:tt $($s:tt)*)
    => {
        $crate::__own_layers! { $rest kept: $kept $($s)* }
    };
    (words: [$word:tt $($words:tt)*] $($state:tt)*) => {
        $crate::__cfg_attr! { word: [$word] words: [$($words)*] $($state)* }
    };
    (
        word: [$(with)? $(skip)? $(apply)? $(cfg_attr)?] words: $words:tt if: [$condition:meta]
        then: $then:tt else: $else:tt as_written: $as_written:tt $($state:tt)*
    ) => {
        $crate::__private::cfg_select! {
            $condition => { $crate::__own_layers! { $then $($state)* } }
            _ => { $crate::__own_layers! { $else $($state)* } }
        }
    };
    (word: $other:tt $($state:tt)*) => {
        $crate::__cfg_attr! { $($state)* }
    };
}
