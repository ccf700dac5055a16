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
//! - `{ place: alone block: [..] source: [..] }` for the whole input of the `#[with(..)]`
//!   spelling;
//! - `{ place: member end: [..] block: [..] source: [..] }` for an item of a block, whose layers it
//!   holds; if there is an `end`, that is the item's last token, and is not among the others;
//! - the same with `place: marked` if that item has a `#[with(..)]` of its own.

/// Tells a closure from an item, and reads an item's attributes and visibility. Any word between
/// those and `fn` is left to `__qualifiers!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (
        [$(async)? $(move)? $(| $($parameters:tt)+)? $(|| $($body:tt)+)?]
        origin: $origin:tt layers: [$($layer:tt)*] written: $written:tt
    ) => {
        $crate::__stack! {
            then: { __closure $written $written } done: [] handles: [] $($layer)*
        }
    };
    ([$(# $attribute:tt)* $visibility:vis fn $name:tt < $($rest:tt)*] $($input:tt)*) => {
        $crate::__generics! {
            [$($rest)*] done: [<]
            state: {
                function: {
                    attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync name: $name
                }
                input: { $($input)* }
            }
        }
    };
    ([$(# $attribute:tt)* $visibility:vis fn $name:tt $list:tt $($rest:tt)*] $($input:tt)*) => {
        $crate::__tail! {
            [$($rest)*] done: [fn f()]
            state: {
                input: { $($input)* }
                function: {
                    attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync name: $name
                    generics: []
                }
                list: $list
            }
        }
    };
    ([$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*] $($input:tt)*) => {
        $crate::__qualifiers! {
            next: ($word) [$word $($rest)*] kind: sync qualifiers: [$visibility]
            attributes: [$($attribute)*] input: { $($input)* }
        }
    };
    // Another macro's `item` or `expr` fragment is opened, as for `__opened!`.
    (
        [$($item:tt)*] origin: { place: $place:tt end: [$end:tt] $($origin:tt)* }
        layers: $layers:tt written: $written:tt
    ) => {
        $crate::__item! {
            [$($item)* $end] origin: { place: $place end: [] $($origin)* } layers: $layers
            written: [$($item)* $end]
        }
    };
    ([$($item:tt)*] origin: $origin:tt layers: $layers:tt written: $written:tt) => {
        $crate::__private::paste! {
            $crate::__opened_item! {
                #[@ [<opened>] $($item)*] #[{ origin: $origin layers: $layers }]
            }
        }
    };
}

/// Reads up to the name. The `next` word comes twice: to be recognised, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __qualifiers {
    (
        next: (fn) [fn $name:tt < $($rest:tt)*] kind: $kind:tt qualifiers: $done:tt
        attributes: $attributes:tt input: $input:tt
    ) => {
        $crate::__generics! {
            [$($rest)*] done: [<]
            state: {
                function: { attributes: $attributes qualifiers: $done kind: $kind name: $name }
                input: $input
            }
        }
    };
    (
        next: (fn) [fn $name:tt $list:tt $($rest:tt)*] kind: $kind:tt qualifiers: $done:tt
        attributes: $attributes:tt input: $input:tt
    ) => {
        $crate::__tail! {
            [$($rest)*] done: [fn f()]
            state: {
                input: $input
                function: {
                    attributes: $attributes qualifiers: $done kind: $kind name: $name generics: []
                }
                list: $list
            }
        }
    };
    // A `const fn` can only be skipped or refused, so it is just read to its end.
    (
        next: (const) [const $(unsafe)? $(extern $($abi:literal)?)? fn $name:ident $($rest:tt)*]
        kind: sync qualifiers: $done:tt attributes: $attributes:tt input: $input:tt
    ) => {
        $crate::__tail! {
            [$($rest)*] done: [fn f]
            state: { input: $input const: $name attributes: $attributes }
        }
    };
    (
        next: (async) [$word:tt $next:tt $($rest:tt)*] kind: sync qualifiers: [$($done:tt)*]
        attributes: $attributes:tt input: { origin: $origin:tt layers: $layers:tt written: $w:tt }
    ) => {
        $crate::__own_async! {
            $w then: { next: ($next) [$next $($rest)*] } qualifiers: [$($done)* $word]
            attributes: $attributes input: { origin: $origin layers: $layers written: $w }
        }
    };
    (
        next: ($(unsafe)? $(extern)? $($abi:literal)?) [$word:tt $next:tt $($rest:tt)*]
        kind: $kind:tt qualifiers: [$($done:tt)*] $($state:tt)*
    ) => {
        $crate::__qualifiers! {
            next: ($next) [$next $($rest)*] kind: $kind qualifiers: [$($done)* $word] $($state)*
        }
    };
    (
        next: ($(impl)? $(trait)?) [$word:tt $($rest:tt)*] kind: sync qualifiers: [$($done:tt)*]
        attributes: $attributes:tt input: $input:tt
    ) => {
        $crate::__tail! {
            [$($rest)*] done: [$word]
            state: {
                input: $input
                block: { attributes: $attributes qualifiers: [$($done)* $word] }
            }
        }
    };
    (next: $next:tt $rest:tt kind: $k:tt qualifiers: $q:tt attributes: $a:tt input: $input:tt) => {
        $crate::__other_item! { $input }
    };
}

/// Finds the user's own `async`, which stands for the kind. Coverage needs its span, and the
/// `ident` fragment that `__item!` has read has ours.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_async {
    ([$(# $a:tt)* pub ($($scope:tt)*) $async:tt $($r:tt)*] $($state:tt)*) => {
        $crate::__own_async! { [$async] $($state)* }
    };
    ([$(# $a:tt)* pub $async:tt $($r:tt)*] then: { $($then:tt)* } $($state:tt)*) => {
        $crate::__qualifiers! { $($then)* kind: $async $($state)* }
    };
    (
        [
            #$a:tt #$b:tt #$c:tt #$d:tt #$e:tt #$f:tt #$g:tt #$h:tt #$i:tt #$j:tt #$k:tt #$l:tt
            #$m:tt #$n:tt #$o:tt #$p:tt $($rest:tt)*
        ]
        $($state:tt)*
    ) => {
        $crate::__own_async! { [$($rest)*] $($state)* }
    };
    ([#$a:tt #$b:tt #$c:tt #$d:tt $($rest:tt)*] $($state:tt)*) => {
        $crate::__own_async! { [$($rest)*] $($state)* }
    };
    ([#$a:tt $($rest:tt)*] $($state:tt)*) => {
        $crate::__own_async! { [$($rest)*] $($state)* }
    };
    // Another macro's `vis` fragment.
    ([$visibility:tt async $($rest:tt)*] $($state:tt)*) => {
        $crate::__own_async! { [async] $($state)* }
    };
    ([$async:tt $($rest:tt)*] then: { $($then:tt)* } $($state:tt)*) => {
        $crate::__qualifiers! { $($then)* kind: $async $($state)* }
    };
}

/// Goes on only with what `__item!` can now `read`, since it would else be opened for ever.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened_item {
    (#[@ opened $($item:tt)*] #[{ $($state:tt)* }]) => {
        $crate::__opened_item! { [$($item)*] read: [$($item)*] $($state)* }
    };
    (
        $item:tt read: [$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*]
        origin: { place: member $($origin:tt)* } layers: $layers:tt
    ) => {
        $crate::__own_layers! {
            $item kept: [] own: [] outer: $layers origin: { place: member $($origin)* }
        }
    };
    (
        $item:tt read: [$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*]
        origin: $origin:tt layers: $layers:tt
    ) => {
        $crate::__item! { $item origin: $origin layers: $layers written: $item }
    };
    (
        $item:tt read: [$(| $($parameters:tt)+)? $(|| $($body:tt)+)?]
        origin: $origin:tt layers: $layers:tt
    ) => {
        $crate::__item! { $item origin: $origin layers: $layers written: $item }
    };
    ([$($item:tt)*] read: $copy:tt origin: { place: member $($origin:tt)* } layers: $layers:tt) => {
        $crate::__other_member! { layers: $layers [$($item)*] $($item)* }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Deals with an item that has nothing to decorate: a block keeps it, and alone it is a mistake.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_item {
    ({
        origin: { place: $place:tt end: [$end:tt] $($origin:tt)* } layers: $layers:tt
        written: [$($written:tt)*]
    }) => {
        $crate::__other_item! { {
            origin: { place: $place end: [] $($origin)* } layers: $layers
            written: [$($written)* $end]
        } }
    };
    ({ origin: $origin:tt layers: $layers:tt written: $written:tt }) => {
        $crate::__other_item! { $written { origin: $origin layers: $layers written: $written } }
    };
    ([$one:item] { origin: { place: member $($o:tt)* } layers: $layers:tt written: $written:tt })
    => {
        $crate::__other_member! { layers: $layers $written $one }
    };
    ([$one:item] $input:tt) => {
        $crate::__not_a_function! {}
    };
    ($written:tt $input:tt) => {
        $crate::__several! { $input }
    };
}

/// Keeps a member as it is, unless it is a `decorate!(..)`, which gets the block's layers.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_member {
    (layers: $layers:tt [$(# $a:tt)* $(::)? $($path:ident)::+ ! $input:tt $(;)?] $($item:tt)*) => {
        $crate::__if_decorate! {
            [$($path)+] { $(# $a)* $crate::__nested! { $layers $input } } { $($item)* }
        }
    };
    (layers: $layers:tt $written:tt $($item:tt)*) => {
        $($item)*
    };
}

/// Hands on the input of such a member, whatever its brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __nested {
    ($layers:tt $(($($a:tt)*))? $({ $($b:tt)* })? $([$($c:tt)*])?) => {
        $crate::__input! { outer: $layers $($($a)*)? $($($b)*)? $($($c)*)? }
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
