//! Tells what is to be decorated, and reads a function up to its name.
//!
//! ```text
//! In:  #[inline] pub async fn add(a: u8) -> u8 { .. }
//! Out: -> u8 { .. }  name: add attributes: [[inline]] qualifiers: [pub async] kind: async
//!      generics: [] list: (a: u8)
//! ```
//!
//! Whether more items follow shows only at the end of the first. The `input` record keeps what is
//! needed to start again then: the `layers`, the item as `written`, and its `origin`. That is
//! `arrow` for all that follows `=>`, or else has these fields:
//!
//! | Field | Holds |
//! |---|---|
//! | `stands` | `member` in a block, or `alone` for the whole input of the `#[with(..)]` spelling |
//! | `marked` | `with`, if the item has layers of its own |
//! | `block_layers` | The layers of the block around the item |
//! | `bare` | `warns` if the item is one of several, and should have a layer or `#[skip]` |
//! | `original` | The item with its `#[with(..)]` and `#[skip]` |

/// Takes the qualifiers out of an item, until what is left is a plain function or a block. An
/// expression gets braces, for `__if_cfg!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    (
        [$(async)? $(move)? $(| $($parameters:tt)+)? $(|| $($body:tt)+)?]
        kind: sync qualifiers: []
        input: { layers: [$($layer:tt)*] written: [$($written:tt)+] origin: $origin:tt }
    ) => {{
        $crate::__stack! {
            then: { __closure [$($written)+] [$($written)+] } done: [] handles: [] $($layer)*
        }
    }};
    (
        [$(# $attribute:tt)* $visibility:vis fn $name:tt < $($rest:tt)*]
        kind: $kind:tt qualifiers: [$($qualifier:tt)*] input: $input:tt
    ) => {
        $crate::__generics! {
            [$($rest)*] done: [<]
            state: {
                input: $input name: $name attributes: [$($attribute)*]
                qualifiers: [$visibility $($qualifier)*] kind: $kind
            }
        }
    };
    (
        [$(# $attribute:tt)* $visibility:vis fn $name:tt $list:tt $($rest:tt)+]
        kind: $kind:tt qualifiers: [$($qualifier:tt)*] input: $input:tt
    ) => {
        $crate::__tail! {
            [() $($rest)+] [$([next $rest])+ [last]] start: [fn f] input: $input name: $name
            attributes: [$($attribute)*] qualifiers: [$visibility $($qualifier)*] kind: $kind
            generics: [] list: $list
        }
    };
    (
        [$(async $(move)?)? { $($copy:tt)* } $(,)?] kind: sync qualifiers: []
        input: {
            layers: [$($layer:tt)+] written: $written:tt
            origin: $(arrow)? $({ stands: alone $($origin:tt)* })?
        }
    ) => {{
        $crate::__stack! {
            then: { __async_block $written $written } done: [] handles: [] $($layer)+
        }
    }};
    // Another macro's `block` fragment.
    ([async $(move)? $block:block $(,)?] $($state:tt)*) => {
        $crate::__item! { [async {}] $($state)* }
    };
    (
        [$(# $attribute:tt)* $visibility:vis async $($rest:tt)*] kind: sync qualifiers: []
        input: { layers: $layers:tt written: $written:tt origin: $origin:tt }
    ) => {
        $crate::__own_async! {
            $written item: [$(# $attribute)* $visibility $($rest)*]
            input: { layers: $layers written: $written origin: $origin }
        }
    };
    ([$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*] $($state:tt)*) => {
        $crate::__other_word! {
            ($word) $word [$($rest)*] attributes: [$($attribute)*] visibility: [$visibility]
            $($state)*
        }
    };
    // Another macro's `item` or `expr` fragment is opened, as for `__opened!`.
    (
        [$($item:tt)+] kind: sync qualifiers: []
        input: { layers: $layers:tt written: $written:tt origin: $origin:tt }
    ) => {
        $crate::__private::paste! {
            $crate::__opened_item! {
                #[@ [<opened>] $($item)+] #[{ layers: $layers origin: $origin }]
            }
        }
    };
    ($($other:tt)*) => {
        $crate::__refuse! { not_a_function }
    };
}

/// Reads an item's first word, if that is not `fn` or `async`. It comes twice: to be recognised,
/// and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __other_word {
    // A `const fn` can only be skipped or refused, so it is just read to its end.
    (
        (const) $word:tt [$(unsafe)? $(extern $($abi:literal)?)? fn $name:ident $($rest:tt)+]
        attributes: $attributes:tt visibility: $visibility:tt kind: sync qualifiers: []
        input: $input:tt
    ) => {
        $crate::__tail! {
            [f $($rest)+] [$([next $rest])+ [last]] start: [fn] input: $input
            const: $name $attributes
        }
    };
    (
        ($(unsafe)? $(extern)?) $word:tt [$($abi:literal)? $next:ident $($rest:tt)*]
        attributes: [$($attribute:tt)*] visibility: [$($visibility:tt)*] kind: $kind:tt
        qualifiers: [$($qualifier:tt)*] $($state:tt)*
    ) => {
        $crate::__item! {
            [$(# $attribute)* $($visibility)* $next $($rest)*] kind: $kind
            qualifiers: [$($qualifier)* $word $($abi)?] $($state)*
        }
    };
    (
        ($(impl)? $(trait)?) $word:tt [$($rest:tt)+] attributes: $attributes:tt
        visibility: [$($visibility:tt)*] kind: sync qualifiers: [$($qualifier:tt)*]
        input: $input:tt
    ) => {
        $crate::__tail! {
            [$word $($rest)+] [$([next $rest])+ [last]] start: [] input: $input
            prefix: { attributes: $attributes qualifiers: [$($visibility)* $($qualifier)*] }
        }
    };
    (
        $copy:tt $word:tt $rest:tt attributes: $a:tt visibility: $v:tt kind: $k:tt qualifiers: $q:tt
        input: { layers: $layers:tt written: $written:tt origin: $origin:tt }
    ) => {
        $crate::__item_read! {
            $written tail: [] body: [] input: { layers: $layers written: $written origin: $origin }
        }
    };
}

/// Finds the user's own `async`, which stands for the kind. Coverage needs its span.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_async {
    ([$(# $a:tt)* pub ($($scope:tt)*) $async:tt $($r:tt)*] $($state:tt)*) => {
        $crate::__own_async! { [$async] $($state)* }
    };
    ([$(# $a:tt)* pub $async:tt $($r:tt)*] item: $item:tt input: $input:tt) => {
        $crate::__item! { $item kind: $async qualifiers: [$async] input: $input }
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
    ([$async:tt $($rest:tt)*] item: $item:tt input: $input:tt) => {
        $crate::__item! { $item kind: $async qualifiers: [$async] input: $input }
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
        layers: $layers:tt origin: { stands: member marked: [] $($origin:tt)* }
    ) => {
        $crate::__own_layers! {
            $item others: [] own: [] outer: $layers
            origin: { stands: member marked: [] $($origin)* }
        }
    };
    (
        $item:tt read: [$(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*]
        layers: $layers:tt origin: $origin:tt
    ) => {
        $crate::__item! {
            $item kind: sync qualifiers: []
            input: { layers: $layers written: $item origin: $origin }
        }
    };
    ($item:tt read: [$(| $($a:tt)+)? $(|| $($b:tt)+)?] layers: $layers:tt origin: $origin:tt) => {
        $crate::__item! {
            $item kind: sync qualifiers: []
            input: { layers: $layers written: $item origin: $origin }
        }
    };
    ($item:tt read: $copy:tt layers: $layers:tt origin: $origin:tt) => {
        $crate::__undecorated! {
            $item { layers: $layers written: $item origin: $origin } else: not_a_function
        }
    };
}
