//! Tells when each warning is due, and words it.
//!
//! A layer comes as its variable and what it `takes`: `all` if it has no list, and `dots` if its
//! list ends with `..`.

/// Warns of a skipped parameter, if a cache and another layer take all parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_of_skipped {
    // A pattern has no name to point at.
    (__arg $text:tt { name: $function:tt $($facts:tt)* } $layers:tt) => {
        $crate::__warn_of_skipped! { at: $function $text $layers }
    };
    ($name:tt $text:tt { $($facts:tt)* } $layers:tt) => {
        $crate::__warn_of_skipped! { at: $name $text $layers }
    };
    (at: $name:tt $text:tt [$({ $layer:tt takes: $($(all)? $(dots)?; $(@ $all:tt)?)? })*]) => {
        $crate::__warn_of_skipped! { at: $name $text take_all: $($($layer $($all)?)?)* }
    };
    // Without lists, the layers come as they do for `__places!`.
    (at: $name:tt $text:tt [$({ $layer:tt $getter:tt $cx:tt })*]) => {
        $crate::__warn_of_skipped! { at: $name $text take_all: $($layer)* }
    };
    (at: $name:tt $text:tt take_all: $($only:tt)?) => {};
    (at: $name:tt $text:tt take_all: $($layer:tt)*) => {
        $($crate::__warn_if! {
            $layer is cache at: $name
            "`#[skip]` also keeps `", $crate::__private::stringify! $text, "` out of the cache's ",
            "key, so calls that differ only in it can get each other's results: give the cache a ",
            "list without `..` of all that the result depends on, as in `memoize { id, token }`; ",
            "a list may name a skipped parameter"
        })*
    };
}

/// Warns of an async block's cache that has no list, and of `..` in any of its lists.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_on_block {
    (
        { name: $n:tt kind: $k:tt parameters: $p:tt attributes: $a:tt layers: [$($title:tt)*] }
        [$($layer:tt)*] $locals:tt
    ) => {
        $($crate::__warn_on_block! { $title $layer })*
    };
    ($title:tt { $layer:tt takes: all; }) => {
        $crate::__at_layer! {
            $title then: { __warn_if $layer is cache }
            "this cache has no list, and sees none of the async block's locals, so all calls ",
            "share one result: list what the result depends on, as in `memoize { user }`, or ",
            "write `memoize {}` if that is nothing"
        }
    };
    ($title:tt { $layer:tt takes: dots; }) => {
        $crate::__at_layer! {
            $title then: { __warn }
            "`..` stands for nothing here, since an async block has no parameters, so this layer ",
            "sees no local that its list does not name: name them in place of `..`"
        }
    };
    ($title:tt $listed:tt) => {};
}

/// Warns of the first bare name in a log layer's list. Each entry comes as its `value`.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_of_bare_names {
    (
        $layer:tt
        $($(($(field)? $(short)? [$($sigil:tt)?] $($field:tt)*))? $((value $value:expr))?
        $((lent $lent:tt))? $((other))? ;)*
        (bare $name:tt); $($later:tt)*
    ) => {
        $crate::__warn_if! {
            $layer is log at: $name
            "a log layer logs only fields, so it logs nothing for the bare name `",
            $crate::__private::stringify!($name), "`: write `%",
            $crate::__private::stringify!($name), "` for its `Display` text, or `?",
            $crate::__private::stringify!($name), "` for its `Debug` text"
        }
    };
    ($($no_bare_name:tt)*) => {};
}

/// Writes a function that gets no layer, with a warning. That stands in an empty bound, so that the
/// body stays as it is. Rust lets `main` have no `where`, and so it draws none.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn_of_no_layer {
    (main written: [$($item:tt)*] $($parts:tt)*) => { $($item)* };
    (
        $name:tt written: $written:tt attributes: [$($attribute:tt)*]
        qualifiers: [$($qualifier:tt)*] generics: [$($generics:tt)*] list: $list:tt
        tail: [$(-> $output:ty)? $(where $($bounds:tt)*)?] body: $body:tt
    ) => {
        $(# $attribute)*
        $($qualifier)* fn $name $($generics)* $list $(-> $output)?
        where
            [(); {
                $crate::__warn! {
                    at: $name
                    "`fn ", $crate::__private::stringify!($name), "` gets no layer, since ",
                    "`#[with(..)]` belongs only to the item below it: write the layers of all ",
                    "functions before `=>`, or give this one its own `#[with(..)]`, or `#[skip]`"
                };
                0
            }]:,
            $($($bounds)*)?
        $body
    };
}
