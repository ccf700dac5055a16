//! Passes on, unparsed, what stands before the body: a function's return type and `where`, or the
//! header of an `impl` or a trait. Then makes sure that this was one item.
//!
//! ```text
//! In:  -> u8 where T: Copy { .. }
//! Out: tail: [-> u8 where T: Copy] body: { .. }
//! ```

/// Takes the last token off, in one step: beside each token stands the `next`, or else `last`.
/// `start` stands in for what has been read, so that with an empty body it makes a whole item.
#[doc(hidden)]
#[macro_export]
macro_rules! __tail {
    (
        [$($token:tt)*] [$([$(last $(@ $last:tt)?)? $(next $next:tt $(@ $before:tt)?)?])*]
        start: [$($start:tt)*] $($state:tt)*
    ) => {
        $crate::__item_read! {
            [$($start)* $($($token $($before)?)?)* {}] tail: [$($($token $($before)?)?)*]
            body: $($($token $($last)?)?)* $($state)*
        }
    };
}

/// Hands an item to the stage for its kind, or leaves it as it is. First comes the item with an
/// empty body, so that a body that is still being typed does not matter. If that is more than one
/// item, it starts again on a block.
#[doc(hidden)]
#[macro_export]
macro_rules! __item_read {
    ([$first:item $($more:tt)+] tail: $tail:tt body: $body:tt input: $input:tt $($item:tt)*) => {
        $crate::__several! { $input }
    };
    (
        $copy:tt tail: $tail:tt body: ;
        input: { layers: $layers:tt written: $written:tt origin: $origin:tt } name: $($item:tt)*
    ) => {
        $crate::__undecorated! {
            $written { layers: $layers written: $written origin: $origin } else: no_body
        }
    };
    (
        $copy:tt tail: [() $($tail:tt)*] body: $body:tt
        input: {
            layers: [$($layer:tt)+] written: $written:tt
            origin: $(arrow)? $({ stands: $(alone)? $(member $(@ $none:tt)?)? marked: $($o:tt)* })?
        }
        name: $name:tt attributes: $attributes:tt qualifiers: $qualifiers:tt kind: $kind:tt
        generics: $generics:tt list: $list:tt
    ) => {
        $crate::__stack! {
            then: {
                __body $generics [$($tail)*] $body boxed: [] closure_hint: [] block: $body
                function: {
                    attributes: $attributes qualifiers: $qualifiers kind: $kind name: $name
                    generics: $generics tail: [$($tail)*] member: [$($($name $($none)?)?)?]
                }
                list: $list
            }
            done: [] handles: [] $($layer)+
        }
    };
    (
        $copy:tt tail: $header:tt body: { $($members:tt)* } input: { layers: $layers:tt $($i:tt)* }
        prefix: $prefix:tt
    ) => {
        $crate::__block! { prefix: $prefix header: $header layers: $layers inner: [] $($members)* }
    };
    ($item:tt tail: [] body: [] input: $input:tt) => {
        $crate::__undecorated! { $item $input else: not_a_function }
    };
    (
        $copy:tt tail: [() $($tail:tt)*] body: $body:tt
        input: {
            layers: [] written: $written:tt
            origin: { stands: member marked: [] block_layers: [] bare: warns $($origin:tt)* }
        }
        name: $name:tt attributes: $attributes:tt qualifiers: $qualifiers:tt kind: $kind:tt
        generics: $generics:tt list: $list:tt
    ) => {
        $crate::__warn_of_no_layer! {
            $name written: $written attributes: $attributes qualifiers: $qualifiers
            generics: $generics list: $list tail: [$($tail)*] body: $body
        }
    };
    (
        [fn $($copy:tt)*] tail: $tail:tt body: $body:tt
        input: { layers: [] written: $written:tt origin: $origin:tt } $($item:tt)*
    ) => {
        $crate::__undecorated! {
            $written { layers: [] written: $written origin: $origin } else: no_layers
        }
    };
    ($copy:tt tail: $tail:tt body: $body:tt input: $input:tt const: $name:tt $attributes:tt) => {
        $crate::__under_cfg! { attributes: $attributes then: { __refuse const_fn $name } }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}
