//! Tells what is to be decorated, and reads a function up to its name.
//!
//! ```text
//! In:  #[inline] pub async fn add(a: u8) -> u8 { .. }
//! Out: function: { attributes: [[inline]] qualifiers: [pub async] kind: async name: add
//!                  generics: [] }
//!      list: (a: u8)  -> u8 { .. }
//! ```
//!
//! Whether more items follow shows only at the end of the first. The `input` record keeps what is
//! needed to start again then: the `layers`, the item as `written`, and its `origin`, which is
//!
//! - `arrow` for all that follows `=>`;
//! - `{ place: alone opened: [..] source: [..] }` for the whole input of the `#[with(..)]` spelling;
//! - `{ place: member block: [..] source: [..] }` for an item of a block, whose layers it holds;
//! - the same with `place: marked` if that item has a `#[with(..)]` of its own.

/// Tells a closure from an item, and reads an item's attributes and visibility.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (
        origin: $origin:tt layers: $layers:tt written: $written:tt
        $(async)? $(move)? $(| $($parameters:tt)+)? $(|| $($body:tt)+)?
    ) => {
        $crate::__stack! {
            then: __closure state: { $written $written } done: [] handles: [] layers: $layers
        }
    };
    (
        origin: $origin:tt layers: $layers:tt written: $written:tt
        $(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*
    ) => {
        $crate::__qualifiers! {
            input: { origin: $origin layers: $layers written: $written }
            attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync
            next: ($word) $word $($rest)*
        }
    };
    (origin: $origin:tt layers: $layers:tt written: $written:tt $($other:tt)*) => {
        $crate::__opaque_item! { origin: $origin layers: $layers written: $written }
    };
}

/// Reads up to the name. The `next` word comes twice: to be recognised, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __qualifiers {
    (
        input: $input:tt attributes: $attributes:tt qualifiers: $done:tt kind: $kind:tt
        next: (fn) fn $name:ident < $($rest:tt)*
    ) => {
        $crate::__generics! {
            state: {
                input: $input
                function: { attributes: $attributes qualifiers: $done kind: $kind name: $name }
            }
            done: [<] $($rest)*
        }
    };
    (
        input: $input:tt attributes: $attributes:tt qualifiers: $done:tt kind: $kind:tt
        next: (fn) fn $name:ident $list:tt $($rest:tt)*
    ) => {
        $crate::__tail! {
            state: {
                input: $input start: [fn f()]
                function: {
                    attributes: $attributes qualifiers: $done kind: $kind name: $name generics: []
                }
                list: $list
            }
            done: [] $($rest)*
        }
    };
    // A `const fn` can only be skipped or refused, so it is just read to its end.
    (
        input: $input:tt attributes: $attributes:tt qualifiers: $done:tt kind: sync
        next: (const) const $(unsafe)? $(extern $($abi:literal)?)? fn $name:ident $($rest:tt)*
    ) => {
        $crate::__tail! { state: { input: $input start: [fn f] const: $name } done: [] $($rest)* }
    };
    // The user's own `async` stands for the kind.
    (
        input: $input:tt attributes: $attributes:tt qualifiers: [$($done:tt)*] kind: sync
        next: (async) $word:tt $next:tt $($rest:tt)*
    ) => {
        $crate::__qualifiers! {
            input: $input attributes: $attributes qualifiers: [$($done)* $word] kind: $word
            next: ($next) $next $($rest)*
        }
    };
    (
        input: $input:tt attributes: $attributes:tt qualifiers: [$($done:tt)*] kind: $kind:tt
        next: ($(unsafe)? $(extern)? $($abi:literal)?) $word:tt $next:tt $($rest:tt)*
    ) => {
        $crate::__qualifiers! {
            input: $input attributes: $attributes qualifiers: [$($done)* $word] kind: $kind
            next: ($next) $next $($rest)*
        }
    };
    (
        input: $input:tt attributes: $attributes:tt qualifiers: [$($done:tt)*] kind: sync
        next: ($(impl)? $(trait)?) $word:tt $($rest:tt)*
    ) => {
        $crate::__tail! {
            state: {
                input: $input start: [$word]
                block: { attributes: $attributes qualifiers: [$($done)* $word] }
            }
            done: [] $($rest)*
        }
    };
    (input: $input:tt $($other:tt)*) => {
        $crate::__other_item! { $input }
    };
}

/// Opens another macro's `item` or `expr` fragment, as `__layers!` does, and tries again.
#[doc(hidden)]
#[macro_export]
macro_rules! __opaque_item {
    (origin: $origin:tt layers: $layers:tt written: [$($item:tt)*]) => {
        $crate::__private::paste! { $crate::__opened_item! {
            opened: [<yes>] origin: $origin layers: $layers $($item)*
        } }
    };
}

/// Goes on only with what `__item!` can now read, since it would else be opened for ever.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened_item {
    (opened: yes origin: $origin:tt layers: $layers:tt $($item:tt)*) => {
        $crate::__opened_item! { origin: $origin layers: $layers read: [$($item)*] $($item)* }
    };
    (
        origin: { place: member block: $block:tt source: $source:tt } layers: $layers:tt
        read: [$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*] $($item:tt)*
    ) => {
        $crate::__own_layers! {
            origin: { place: member block: $block source: $source }
            outer: $layers own: [] kept: [] $($item)*
        }
    };
    (
        origin: $origin:tt layers: $layers:tt
        read: [
            $(# $attribute:tt)* $($visibility:vis $word:ident $($rest:tt)*)?
            $(| $($parameters:tt)+)? $(|| $($body:tt)+)?
        ]
        $first:tt $($item:tt)+
    ) => {
        $crate::__item! {
            origin: $origin layers: $layers written: [$first $($item)+] $first $($item)+
        }
    };
    (
        origin: { place: member $($origin:tt)* } layers: $layers:tt
        read: $copy:tt $($item:tt)*
    ) => {
        $($item)*
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Deals with an item that has nothing to decorate: a block keeps it, and alone it is a mistake.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_item {
    ({ origin: { place: member $($origin:tt)* } layers: $layers:tt written: [$one:item] }) => {
        $one
    };
    ({ origin: $origin:tt layers: $layers:tt written: [$one:item] }) => {
        $crate::__not_a_function! {}
    };
    ($input:tt) => {
        $crate::__several! { $input }
    };
}

/// The error for input that cannot be decorated.
#[doc(hidden)]
#[macro_export]
macro_rules! __not_a_function {
    () => {
        $crate::__private::compile_error! {
            "only functions, an `impl`, a trait or a closure can be decorated"
        }
    };
}
