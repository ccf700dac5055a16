//! Writes the bound that ties the function's return type to the hook's; see
//! `support/checks/fit.rs`.
//!
//! ```text
//! In:  -> Option<u8>                 Out: impl Returns<Option<u8>, Self>
//! In:  -> Option<impl Iterator>      Out: impl ReturnsOpaque<Self>
//! ```
//!
//! A type with `impl` in it cannot be spelled a second time, so the hook's signature is searched
//! for that. Only a hook that gives `f` a type can have one.

/// Takes the words out of a level of brackets at each step, and then looks at eight at a step.
/// After the signature come the result, the inner hints that a built-in names, and a child's
/// fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __fits {
    ([(&$self:ident, $($f:ident)+: $($others:tt)*) -> $($token:tt)*] $($types:tt)*) => {
        $crate::__fits!(tokens: [$([$token])*] words: [] $($types)*)
    };
    (tokens: [] $($state:tt)*) => { $crate::__fits!($($state)*) };
    (
        tokens: [$([
            $($word:ident)? $($lifetime:lifetime)? $($literal:literal)? $(($($a:tt)*))?
            $([$($b:tt)*])? $({ $($c:tt)* })?
            $(,)? $(::)? $(<)? $(<<)? $(>)? $(>>)? $(&)? $(&&)? $(*)? $(->)? $(=)? $(+)? $(:)?
            $(;)? $(?)? $(!)?
        ])*]
        words: [$($words:tt)*] $($types:tt)*
    ) => {
        $crate::__fits!(
            tokens: [$($($([$a])*)? $($([$b])*)?)*] words: [$($words)* $($($word)?)*] $($types)*
        )
    };
    // Another macro's fragment is among them, so they go one at a step until it has passed.
    (tokens: [[$(($($a:tt)*))? $([$($b:tt)*])?] $($rest:tt)*] $($state:tt)*) => {
        $crate::__fits!(tokens: [$($([$a])*)? $($([$b])*)? $($rest)*] $($state)*)
    };
    (tokens: [[$token:tt] $($rest:tt)*] words: [$($words:tt)*] $($types:tt)*) => {
        $crate::__fits!(tokens: [$($rest)*] words: [$($words)* $token] $($types)*)
    };
    (words: [impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt $c:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt $c:tt $d:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt $c:tt $d:tt $e:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt impl $($r:tt)*] $($s:tt)*) => {
        $crate::__fits!(opaque $($s)*)
    };
    (words: [$a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($r:tt)+] $($s:tt)*) => {
        $crate::__fits!(words: [$($r)+] $($s)*)
    };
    (opaque $output:tt $inner:tt [$($fields:ty)?]) => {
        impl $crate::__private::ReturnsOpaque<Self> $(+ $crate::__private::ListsFields<$fields>)?
    };
    ($(words:)? [$($read:tt)*] [$output:ty] [$($inner:ty)?] [$($fields:ty)?]) => {
        impl $crate::__private::Returns<$output, Self $(, InnerHints = $inner)?>
            $(+ $crate::__private::ListsFields<$fields>)?
    };
}
