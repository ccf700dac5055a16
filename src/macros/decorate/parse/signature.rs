//! Reads a function up to its name, or hands a closure over.

/// Starts on what follows `=>`.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    // Two short cuts, for functions without qualifiers or generics.
    (
        $stack:tt $(# $attribute:tt)* $visibility:vis
        fn $name:ident ($($parameters:tt)*) -> $type:tt $body:tt
    ) => {
        $crate::__body! {
            {
                stack: $stack attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync
                name: $name generics: []
            }
            ($($parameters)*) [-> $type] $body [-> $type] $body
        }
    };
    (
        $stack:tt $(# $attribute:tt)* $visibility:vis
        fn $name:ident ($($parameters:tt)*) $($rest:tt)*
    ) => {
        $crate::__tail! {
            {
                stack: $stack attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync
                name: $name generics: []
            }
            parameters: ($($parameters)*) tail: [] $($rest)*
        }
    };
    // An `item` or `expr` fragment; see `__stack!`.
    ($stack:tt $item:tt) => {
        $crate::__private::paste! { $crate::__opened_item! { [<opened>] $stack $item } }
    };
    ($stack:tt $first:tt $second:tt $($rest:tt)*) => {
        $crate::__item! { $stack ($first $second) $first $second $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// Tells a closure from a function by the first two tokens, and reads a function's attributes and
/// visibility.
#[doc(hidden)]
#[macro_export]
macro_rules! __item {
    ($stack:tt (async $(move)? $(|)? $(||)?) $async:tt $next:tt $($rest:tt)*) => {
        $crate::__closure! { ($stack async) [$async $next] ($next) $($rest)* }
    };
    ($stack:tt (move $second:tt) $first:tt $($rest:tt)*) => {
        $crate::__closure! { ($stack sync) [$first] ($first) $($rest)* }
    };
    ($stack:tt $start:tt $(# $attribute:tt)* $visibility:vis $word:ident $($rest:tt)*) => {
        $crate::__qualifiers! {
            { stack: $stack attributes: [$($attribute)*] }
            qualifiers: [$visibility] kind: sync ($word) $word $($rest)*
        }
    };
    ($stack:tt $start:tt $first:tt $($rest:tt)*) => {
        $crate::__closure! { ($stack sync) [$first] ($first) $($rest)* }
    };
}

/// Tries again on what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened_item {
    ($opened:tt $stack:tt $still_opaque:tt) => {
        $crate::__not_a_function! {}
    };
    ($opened:tt $stack:tt $($item:tt)*) => {
        $crate::__function! { $stack $($item)* }
    };
}

/// Reads up to the name. The next word comes twice: once to recognise, and once to keep.
#[doc(hidden)]
#[macro_export]
macro_rules! __qualifiers {
    (
        { $($head:tt)* } qualifiers: $done:tt kind: $kind:tt
        (fn) fn $name:ident ($($parameters:tt)*) $($rest:tt)*
    ) => {
        $crate::__tail! {
            { $($head)* qualifiers: $done kind: $kind name: $name generics: [] }
            parameters: ($($parameters)*) tail: [] $($rest)*
        }
    };
    ({ $($head:tt)* } qualifiers: $done:tt kind: $kind:tt (fn) fn $name:ident < $($rest:tt)*) => {
        $crate::__generics! {
            { $($head)* qualifiers: $done kind: $kind name: $name } [<] $($rest)*
        }
    };
    ($head:tt qualifiers: [$($done:tt)*] kind: $kind:tt (async) $word:tt $next:tt $($rest:tt)*) => {
        $crate::__qualifiers! {
            $head qualifiers: [$($done)* $word] kind: async ($next) $next $($rest)*
        }
    };
    (
        $head:tt qualifiers: [$($done:tt)*] kind: $kind:tt
        ($(unsafe)? $(extern)? $($abi:literal)?) $word:tt $next:tt $($rest:tt)*
    ) => {
        $crate::__qualifiers! {
            $head qualifiers: [$($done)* $word] kind: $kind ($next) $next $($rest)*
        }
    };
    (
        $head:tt qualifiers: $done:tt kind: $kind:tt
        (const) const $(async)? $(unsafe)? $(extern $($abi:literal)?)? fn $($rest:tt)*
    ) => {
        $crate::__private::compile_error! {
            "a `const fn` cannot be decorated, because hooks cannot run at compile time: remove \
             `const`, or decorate a plain function that calls this one"
        }
    };
    ($($other:tt)*) => {
        $crate::__not_a_function! {}
    };
}

/// The error for any input that is no single function or closure.
#[doc(hidden)]
#[macro_export]
macro_rules! __not_a_function {
    () => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "only a function or a closure can be decorated, one in each `decorate!`: ",
            "expected `fn name(..) { .. }` or `|..| ..`"
        ) }
    };
}
