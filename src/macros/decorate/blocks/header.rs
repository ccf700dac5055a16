//! Hands each item of a block to the stages for one item, with the block's layers.
//!
//! ```text
//! In:  layers: [a]  impl Repo { const N: u8 = 1; fn get(&self) { .. } }
//! Out: impl Repo { __split! { block_layers: [a] .. const N: u8 = 1; fn get(&self) { .. } } }
//! ```

/// Writes an `impl` or a trait, with its inner attributes, around its members.
#[doc(hidden)]
#[macro_export]
macro_rules! __block {
    (
        prefix: $prefix:tt header: $header:tt layers: $layers:tt inner: [$($inner:tt)*]
        #! $attribute:tt $($members:tt)*
    ) => {
        $crate::__block! {
            prefix: $prefix header: $header layers: $layers inner: [$($inner)* $attribute]
            $($members)*
        }
    };
    (
        prefix: { attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] }
        header: [$($header:tt)*] layers: $layers:tt inner: [$($inner:tt)*] $($members:tt)*
    ) => {
        $($crate::__block_attribute! { $attribute })*
        $(# $attribute)*
        $($qualifier)* $($header)* {
            $(#! $inner)*
            $crate::__split! { block_layers: $layers { $layers bare: quiet } $($members)* }
        }
    };
}

/// Refuses an attribute that cannot work on a block, whose members it would see as macro calls.
#[doc(hidden)]
#[macro_export]
macro_rules! __block_attribute {
    ([async_trait $($options:tt)?]) => {
        $crate::__private::compile_error! {
            "`#[async_trait]` must run before `decorate!`: write `#[async_trait]`, then \
`#[apply(decorate!)]`, then `#[with(..)]`; `apply` is in `macro_rules_attribute`"
        }
    };
    ([$(::)? $module:ident::async_trait $($options:tt)?]) => {
        $crate::__block_attribute! { [async_trait] }
    };
    ([with $layers:tt]) => {
        $crate::__refuse_attribute! { block with $layers }
    };
    ($other:tt) => {};
}

/// Starts again on input that has turned out to be several items.
#[doc(hidden)]
#[macro_export]
macro_rules! __several {
    ({ layers: $layers:tt written: [$($items:tt)*] origin: arrow }) => {
        $crate::__split! { block_layers: $layers { $layers bare: warns } $($items)* }
    };
    ({
        layers: $layers:tt written: $written:tt
        origin: {
            stands: alone marked: $marked:tt block_layers: $block:tt bare: $bare:tt
            original: [$($items:tt)*]
        }
    }) => {
        $crate::__split! { block_layers: $block { $block bare: warns } $($items)* }
    };
    // Another macro's fragments have hidden the items' ends from `__split!`.
    ({
        layers: $layers:tt written: $written:tt
        origin: {
            stands: member marked: $marked:tt block_layers: $block:tt bare: $bare:tt
            original: [$($item:item)*]
        }
    }) => {
        $($crate::__own_layers! {
            [$item] others: [] own: [] outer: $block
            origin: { stands: member marked: [] block_layers: $block bare: $bare original: [$item] }
        })*
    };
}
