//! Takes `#[with(..)]` and `#[skip]` off an item, wherever they stand among its attributes.
//!
//! ```text
//! In:  #[inline] #[with(a)] #[with(b)] fn ..
//! Out: a, b => #[inline] fn ..
//! ```

/// `outer` holds the layers of the block around the item, until a `#[skip]` takes them away. A
/// `#[skip(..)]` is noted after them, for `skipped_layers/`. `others` are the other attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_layers {
    (
        [$(#[doc $($doc:tt)*])* #[with($($more:tt)*)] $($rest:tt)*]
        others: [$($others:tt)*] own: [$($own:tt)*] $($state:tt)*
    ) => {
        $crate::__own_layers! {
            [$($rest)*] others: [$($others)* $(#[doc $($doc)*])*] own: [$($own)*, $($more)*]
            $($state)*
        }
    };
    (
        [$(#[doc $($doc:tt)*])* #[skip] $($rest:tt)*]
        others: [$($others:tt)*] own: $own:tt outer: $outer:tt
        origin: { stands: $stands:tt marked: $marked:tt block_layers: $b:tt bare: $c:tt $($o:tt)* }
    ) => {
        $crate::__own_layers! {
            [$($rest)*] others: [$($others)* $(#[doc $($doc)*])*] own: $own outer: []
            origin: { stands: $stands marked: $marked block_layers: $b bare: quiet $($o)* }
        }
    };
    (
        [$(#[doc $($doc:tt)*])* #[skip($($names:tt)*)] $($rest:tt)*]
        others: [$($others:tt)*] own: $own:tt outer: [$($outer:tt)*]
        origin: { stands: $stands:tt marked: $marked:tt block_layers: $block:tt $($origin:tt)* }
    ) => {
        $crate::__own_layers! {
            [$($rest)*] others: [$($others)* $(#[doc $($doc)*])*] own: $own
            outer: [$($outer)* {
                if: [] path: [] types: [] options: [] handle: []
                skip: { names: [$($names)*] among: $block }
            }]
            origin: { stands: $stands marked: $marked block_layers: $block $($origin)* }
        }
    };
    (
        [#[__layers_of_block $layers:tt] $($rest:tt)*] others: $others:tt own: $own:tt outer: []
        origin: { stands: $stands:tt marked: $marked:tt block_layers: [] $($origin:tt)* }
    ) => {
        $crate::__own_layers! {
            [$($rest)*] others: $others own: $own outer: $layers
            origin: { stands: $stands marked: $marked block_layers: $layers $($origin)* }
        }
    };
    // Doc lines go many at a step, to spare the recursion limit.
    ([$(#[doc $($doc:tt)*])+ $word:ident $($rest:tt)*] others: [$($others:tt)*] $($state:tt)*) => {
        $crate::__own_layers! {
            [$word $($rest)*] others: [$($others)* $(#[doc $($doc)*])+] $($state)*
        }
    };
    (
        [
            #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt]
            #[doc = $e:tt] #[doc = $f:tt] #[doc = $g:tt] #[doc = $h:tt] $($rest:tt)*
        ]
        others: [$($others:tt)*] $($state:tt)*
    ) => {
        $crate::__own_layers! {
            [$($rest)*]
            others: [
                $($others)* #[doc = $a] #[doc = $b] #[doc = $c] #[doc = $d]
                #[doc = $e] #[doc = $f] #[doc = $g] #[doc = $h]
            ]
            $($state)*
        }
    };
    ([#[doc $($doc:tt)*] $($rest:tt)*] others: [$($others:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { [$($rest)*] others: [$($others)* #[doc $($doc)*]] $($state)* }
    };
    // An empty attribute, which is still being typed, is left for the compiler to report.
    ([#[$(allow $lints:tt)?] $($rest:tt)*] others: [$($others:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { [$($rest)*] others: [$($others)* #[$(allow $lints)?]] $($state)* }
    };
    ([# $attribute:tt $($rest:tt)*] $($state:tt)*) => {
        $crate::__other_attribute! { $attribute $attribute [$($rest)*] $($state)* }
    };
    // With no `with`, the attributes may be the first layer's conditions. If no layers follow, a
    // `#[skip]` among them was the first item's alone.
    (
        [$($rest:tt)*] others: [$($others:tt)*] own: [] outer: $outer:tt
        origin: { stands: alone $($origin:tt)* }
    ) => {
        $crate::__layers! {
            [$($others)* $($rest)*] read: [$($others)* $($rest)*] opened: [] outer: $outer
            origin: arrow unlisted: { stands: alone $($origin)* }
        }
    };
    ([$($rest:tt)*] others: [$($others:tt)*] own: [] outer: $outer:tt origin: $origin:tt) => {
        $crate::__item! {
            [$($others)* $($rest)*] kind: sync qualifiers: []
            input: { layers: $outer written: [$($others)* $($rest)*] origin: $origin }
        }
    };
    (
        [$($rest:tt)*] others: [$($others:tt)*] own: [, $($own:tt)*] outer: $outer:tt
        origin: { stands: $stands:tt marked: [] $($origin:tt)* }
    ) => {
        $crate::__layers! {
            [$($own)* => $($others)* $($rest)*] read: [-] opened: [] outer: $outer
            origin: { stands: $stands marked: [with] $($origin)* }
        }
    };
}

/// Keeps an attribute, unless it may hide layers. It comes twice: to be looked into, and handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_attribute {
    // A run of attributes takes a step each, up to one that `__own_layers!` knows by name.
    (
        [
            $(with($($own:tt)*))? $(skip $(($($names:tt)*))?)? $(__layers_of_block $outer:tt)?
            $(doc $($doc:tt)*)?
        ]
        $attribute:tt [$($rest:tt)*] $($state:tt)*
    ) => {
        $crate::__own_layers! { [# $attribute $($rest)*] $($state)* }
    };
    (
        [cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )]
        $attribute:tt [$($rest:tt)*] others: [$($others:tt)*] $($state:tt)*
    ) => {
        $crate::__cfg_attr! {
            words: [$($name $($segment)*)*] if: [$condition]
            then: [$(#[$name $(:: $segment)* $(($($list)*))? $(= $value)?])* $($rest)*]
            else: [$($rest)*] as_written: [$($others)* # $attribute] others: [$($others)*]
            $($state)*
        }
    };
    // A member's own `#[apply(decorate!)]` runs in its turn, and is told the block's layers.
    (
        [$(::)? $($apply:ident)::+ ($(::)? $($path:ident)::+ $(!)?)] $attribute:tt [$($rest:tt)*]
        others: [$($others:tt)*] own: [$($($own:tt)+)?] outer: $outer:tt
        origin: { stands: member $($origin:tt)* }
    ) => {
        $crate::__if_decorate! {
            [$($path)+]
            { $($others)* # $attribute #[__layers_of_block $outer] $(#[with($($own)+)])? $($rest)* }
            {
                $crate::__own_layers! {
                    [$($rest)*] others: [$($others)* # $attribute] own: [$($($own)+)?] outer: $outer
                    origin: { stands: member $($origin)* }
                }
            }
        }
    };
    ($copy:tt $attribute:tt [# $next:tt $($rest:tt)*] others: [$($others:tt)*] $($state:tt)*) => {
        $crate::__other_attribute! {
            $next $next [$($rest)*] others: [$($others)* # $attribute] $($state)*
        }
    };
    ($copy:tt $attribute:tt $rest:tt others: [$($others:tt)*] $($state:tt)*) => {
        $crate::__own_layers! { $rest others: [$($others)* # $attribute] $($state)* }
    };
}

/// Resolves a `cfg_attr` if one of its `words` may be for us. Any other stays as it was written,
/// since an attribute macro finds the user's variables through its span.
#[doc(hidden)]
#[macro_export]
macro_rules! __cfg_attr {
    (words: [] if: $if:tt then: $t:tt else: $rest:tt as_written: $others:tt others: $k:tt $($s:tt)*)
    => {
        $crate::__own_layers! { $rest others: $others $($s)* }
    };
    (words: [$word:tt $($words:tt)*] $($state:tt)*) => {
        $crate::__cfg_attr! { word: [$word] words: [$($words)*] $($state)* }
    };
    (
        word: [$(with)? $(skip)? $(apply)? $(cfg_attr)?] words: $words:tt if: [$condition:meta]
        then: $then:tt else: $else:tt as_written: $as_written:tt $($state:tt)*
    ) => {
        $crate::__either_way! { $else if: ($condition) then: $then else: $else { $($state)* } }
    };
    (word: $other:tt $($state:tt)*) => {
        $crate::__cfg_attr! { $($state)* }
    };
}

/// Goes on as a `cfg_attr` says, in braces if what it stands on is an expression. A copy of that
/// comes first, with any other attributes, to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __either_way {
    (
        [
            $(# $attribute:tt)* $(async $($block:block $(,)?)?)? $(move $($moved:block $(,)?)?)?
            $(| $($parameters:tt)+)? $(|| $($body:tt)+)?
        ]
        if: $if:tt then: $then:tt else: $else:tt { $($state:tt)* }
    ) => {{
        #[cfg $if]
        $crate::__own_layers! { $then $($state)* }
        #[cfg(not $if)]
        $crate::__own_layers! { $else $($state)* }
    }};
    (
        [$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*] if: $if:tt then: $then:tt
        else: $else:tt { $($state:tt)* }
    ) => {
        #[cfg $if]
        $crate::__own_layers! { $then $($state)* }
        #[cfg(not $if)]
        $crate::__own_layers! { $else $($state)* }
    };
    // What is left starts with another macro's fragment.
    ([# $attribute:tt $($rest:tt)*] $($choice:tt)*) => {
        $crate::__either_way! { [$($rest)*] $($choice)* }
    };
    ([$expression:expr $(,)?] $($choice:tt)*) => {
        $crate::__either_way! { [async] $($choice)* }
    };
    ($items:tt $($choice:tt)*) => {
        $crate::__either_way! { [item] $($choice)* }
    };
}
