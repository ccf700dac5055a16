//! Prepares the body to become a closure's.
//!
//! ```text
//! In:  { #![allow(unused)] work() }
//! Out: function: { attributes: [[allow(unused)]] .. }
//!      boxed: [] hints: [] block: { { #![allow(unused)] work() } }
//! ```
//!
//! The user's own braces are kept wherever they can be: their span decides the edition whose rules
//! drop the body's temporaries, and gives the body its coverage regions. `boxed` is explained in
//! `async_trait.rs`, and `hints` in `returned_closure.rs`.

/// Sees to what the body needs, and starts on the parameters. It gets copies to look into first: of
/// the generics, the return type and the body. A stage that is done with one comes back without it.
#[doc(hidden)]
#[macro_export]
macro_rules! __body {
    (
        $generics:tt $output:tt { #! $($inside:tt)* } boxed: [] hints: [] block: $block:tt
        function: $function:tt $($state:tt)*
    ) => {
        $crate::__inner_attributes! {
            function: $function state: { $generics $output $($state)* } hoisted: [] kept: [$block]
            #! $($inside)*
        }
    };
    ([< $lifetime:lifetime $($g:tt)*] $output:tt { $($copy:tt)* } boxed: [] hints: [] $($s:tt)*)
    => {
        $crate::__async_trait! { [$lifetime $($g)*] { $($copy)* } $output $($s)* }
    };
    ($generics:tt [-> impl $($bounds:tt)*] { $($copy:tt)* } boxed: [] hints: [] $($state:tt)*) => {
        $crate::__closure_bound! {
            then: { __impl_output generics: $generics $($state)* } $($bounds)*
        }
    };
    // Another macro's `ty` fragment may be an `impl Fn`.
    ($generics:tt [-> $type:tt $(where $($w:tt)*)?] { $($c:tt)* } boxed: [] hints: [] $($s:tt)*)
    => {
        $crate::__body! { [] [] {} boxed: [] hints: [__opaque_output [$generics $type]] $($s)* }
    };
    // The first of `next` is the stage that follows `__function!`.
    (
        $generics:tt $output:tt { $($copy:tt)* } boxed: $boxed:tt hints: $hints:tt block: $block:tt
        function: { attributes: $attributes:tt $($function:tt)* } list: $list:tt handles: $h:tt
        layers: [$({
            variable: $variable:tt title: $title:tt instance: $instance:tt
            asks: [$($ask:ident: $value:tt $(@ $none:tt)?)*]
        })*]
    ) => {
        $crate::__parameter! {
            $list $list marks: { seen: [0] attributes: [] lints: [] } done: [] asks: [$($($ask)*)*]
            state: {
                $attributes
                {
                    function: { attributes: $attributes $($function)* }
                    body: { boxed: $boxed hints: $hints block: $block } handles: $h
                    layers: [$({
                        variable: $variable title: $title instance: $instance
                        asks: [$($ask: $value)*]
                    })*]
                    next: [$($(__lists $($none)?)*)* __places]
                }
            }
            list: $list receiver: []
        }
    };
    // Another macro's `block` fragment gets braces, which later stages need.
    ($generics:tt $output:tt $copy:tt boxed: [] hints: [] block: $block:tt $($state:tt)*) => {
        $crate::__body! { $generics $output {} boxed: [] hints: [] block: { $block } $($state)* }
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
        function: $function:tt state: $state:tt hoisted: [$($done:tt)*] kept: $kept:tt
        #![$(allow $allow:tt)? $(warn $warn:tt)? $(deny $deny:tt)? $(forbid $forbid:tt)?]
        $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            function: $function state: $state
            hoisted: [$($done)* [$(allow $allow)? $(warn $warn)? $(deny $deny)? $(forbid $forbid)?]]
            kept: $kept $($rest)*
        }
    };
    (
        function: $function:tt state: $state:tt hoisted: [$($done:tt)*] kept: $kept:tt
        #! $a:tt #! $b:tt #! $c:tt #! $d:tt #! $e:tt #! $f:tt #! $g:tt #! $h:tt $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            function: $function state: $state hoisted: [$($done)* $a $b $c $d $e $f $g $h] kept: []
            $($rest)*
        }
    };
    (function: $f:tt state: $state:tt hoisted: [$($done:tt)*] kept: $k:tt #! $a:tt $($r:tt)*) => {
        $crate::__inner_attributes! {
            function: $f state: $state hoisted: [$($done)* $a] kept: [] $($r)*
        }
    };
    (function: $f:tt state: $state:tt hoisted: $done:tt kept: [] $($rest:tt)*) => {
        $crate::__inner_attributes! {
            function: $f state: $state hoisted: $done copy: { $($rest)* } block: { $($rest)* }
        }
    };
    (function: $f:tt state: $state:tt hoisted: $done:tt kept: [$block:tt] $($rest:tt)*) => {
        $crate::__inner_attributes! {
            function: $f state: $state hoisted: $done copy: { $($rest)* } block: { $block }
        }
    };
    (
        function: { attributes: [$($attribute:tt)*] $($function:tt)* }
        state: { $generics:tt $output:tt $($state:tt)* } hoisted: [$($hoisted:tt)*]
        copy: $copy:tt block: $block:tt
    ) => {
        $crate::__body! {
            $generics $output $copy boxed: [] hints: [] block: $block
            function: { attributes: [$($attribute)* $($hoisted)*] $($function)* } $($state)*
        }
    };
}
