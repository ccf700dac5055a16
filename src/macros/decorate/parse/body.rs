//! Prepares the body to become a closure's.
//!
//! ```text
//! In:  body: { #![allow(unused)] work() }
//! Out: hoisted: [[allow(unused)]] body: { { #![allow(unused)] work() } }
//! ```
//!
//! The user's own braces are kept wherever they can be: their span decides the edition whose rules
//! drop the body's temporaries, and gives the body its coverage regions.

/// Picks what the body needs. It comes twice: first to be looked into, and then to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __body {
    ({ #! $($inside:tt)* } body: $body:tt $($state:tt)*) => {
        $crate::__inner_attributes! {
            state: { $($state)* } hoisted: [] kept: [$body] #! $($inside)*
        }
    };
    (
        { $box:ident::pin(async move { $($inside:tt)* }) } body: $body:tt function: $function:tt
        list: $list:tt tail: $tail:tt layers: $layers:tt handles: $handles:tt
    ) => {
        $crate::__boxed_future! {
            state: { layers: $layers handles: $handles tail: $tail } function: $function
            list: $list body: $body $body
        }
    };
    (
        $copy:tt body: $body:tt function: $function:tt list: $list:tt tail: $tail:tt
        layers: $layers:tt handles: $handles:tt
    ) => {
        $crate::__output! {
            $tail layers: $layers handles: $handles function: $function list: $list hoisted: []
            body: $body tail: $tail
        }
    };
}

/// Moves inner attributes to the function, where they also cover its parameters.
///
/// Lint levels are as good on a block, so they are copied and the body is `kept`. Anything else has
/// to be taken out, which leaves the body in braces of ours.
#[doc(hidden)]
#[macro_export]
macro_rules! __inner_attributes {
    (
        state: $state:tt hoisted: [$($done:tt)*] kept: $kept:tt
        #![$(allow $allow:tt)? $(warn $warn:tt)? $(deny $deny:tt)? $(forbid $forbid:tt)?]
        $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            state: $state
            hoisted: [$($done)* [$(allow $allow)? $(warn $warn)? $(deny $deny)? $(forbid $forbid)?]]
            kept: $kept $($rest)*
        }
    };
    (
        state: $state:tt hoisted: [$($done:tt)*] kept: $kept:tt
        #! $a:tt #! $b:tt #! $c:tt #! $d:tt #! $e:tt #! $f:tt #! $g:tt #! $h:tt $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            state: $state hoisted: [$($done)* $a $b $c $d $e $f $g $h] kept: [] $($rest)*
        }
    };
    (state: $state:tt hoisted: [$($done:tt)*] kept: $kept:tt #! $attribute:tt $($rest:tt)*) => {
        $crate::__inner_attributes! {
            state: $state hoisted: [$($done)* $attribute] kept: [] $($rest)*
        }
    };
    (state: $state:tt hoisted: $done:tt kept: [] $($rest:tt)*) => {
        $crate::__inner_attributes! { state: $state hoisted: $done body: { $($rest)* } }
    };
    (state: $state:tt hoisted: $done:tt kept: [$body:tt] $($rest:tt)*) => {
        $crate::__inner_attributes! { state: $state hoisted: $done body: { $body } }
    };
    (
        state: {
            function: $function:tt list: $list:tt tail: $tail:tt layers: $layers:tt
            handles: $handles:tt
        }
        hoisted: $hoisted:tt body: $body:tt
    ) => {
        $crate::__output! {
            $tail layers: $layers handles: $handles function: $function list: $list
            hoisted: $hoisted body: $body tail: $tail
        }
    };
}
