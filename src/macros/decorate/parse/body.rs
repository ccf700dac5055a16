//! Prepares the body to become a closure's.
//!
//! ```text
//! In:  { #![allow(unused)] work() }
//! Out: function: { attributes: [[allow(unused)]] .. }
//!      boxed: [] closure_hint: [] block: { { #![allow(unused)] work() } }
//! ```
//!
//! The user's own braces are kept wherever they can be: their span decides the edition whose rules
//! drop the body's temporaries, and gives the body its coverage regions. `boxed` is filled for a
//! method of `#[async_trait]`; see `neighbours/async_trait.rs`. `closure_hint` is filled for a
//! function that may return a closure, and names the macro that tells it its bound; see
//! `returned_closure/`.

/// Sees to what the body needs, and starts on the parameters. It gets copies to look into first: of
/// the generics, the return type and the body. A stage that is done with one comes back without it.
#[doc(hidden)]
#[macro_export]
macro_rules! __body {
    (
        $generics:tt $output:tt { #! $($inside:tt)* } boxed: [] closure_hint: [] block: $block:tt
        function: $function:tt $($state:tt)*
    ) => {
        $crate::__inner_attributes! {
            function: $function state: { $generics $output $($state)* } hoisted: [] braces: [$block]
            #! $($inside)*
        }
    };
    (
        [< $lifetime:lifetime $($g:tt)*] $output:tt { $($copy:tt)* } boxed: []
        closure_hint: [] $($s:tt)*
    ) => {
        $crate::__async_trait! { [$lifetime $($g)*] { $($copy)* } $output $($s)* }
    };
    (
        $generics:tt [-> impl $($bounds:tt)*] { $($copy:tt)* } boxed: []
        closure_hint: [] $($state:tt)*
    ) => {
        $crate::__closure_bound! {
            then: { __impl_output generics: $generics $($state)* } $($bounds)*
        }
    };
    // Another macro's `ty` fragment may be an `impl Fn`.
    (
        $generics:tt [-> $type:tt $(where $($w:tt)*)?] { $($c:tt)* } boxed: []
        closure_hint: [] $($s:tt)*
    ) => {
        $crate::__body! {
            [] [] {} boxed: [] closure_hint: [__opaque_output [$generics $type]] $($s)*
        }
    };
    // The first of `next` is the stage that follows `__function!`.
    (
        $generics:tt $output:tt { $($copy:tt)* } boxed: $boxed:tt closure_hint: $closure_hint:tt
        block: $block:tt
        function: { attributes: $attributes:tt $($function:tt)* } list: $list:tt handles: $h:tt
        layers: [$({
            variable: $variable:tt title: $title:tt instance: $instance:tt
            clauses: [
                $(list: $listed:tt $(@ $list_flag:tt)?)? $(guard: $guard:tt $(@ $guard_flag:tt)?)?
                $(returns: $type:tt $(@ $type_flag:tt)?)? $(reads: [] $(@ $reads_flag:tt)?)?
            ]
        })*]
    ) => {
        $crate::__parameter! {
            $list $list marks: { seen: [0] attributes: [] lints: [] } done: []
            lists: [$($($listed)?)*]
            state: {
                $attributes
                {
                    function: { attributes: $attributes $($function)* }
                    body: { boxed: $boxed closure_hint: $closure_hint block: $block } handles: $h
                    layers: [$({
                        variable: $variable title: $title instance: $instance
                        clauses: [
                            $(list: $listed)? $(guard: $guard)? $(returns: $type)?
                            $(reads: [] $($reads_flag)?)?
                        ]
                    })*]
                    next: [
                        $(
                            $(__lists $($list_flag)?)? $(__lists $($guard_flag)?)?
                            $(__lists $($type_flag)?)? $(__lists $($reads_flag)?)?
                        )*
                        __places
                    ]
                }
            }
            list: $list receiver: []
        }
    };
    // Another macro's `block` fragment gets braces, which later stages need.
    (
        $generics:tt $output:tt $copy:tt boxed: [] closure_hint: [] block: $block:tt $($state:tt)*
    ) => {
        $crate::__body! {
            $generics $output {} boxed: [] closure_hint: [] block: { $block } $($state)*
        }
    };
}

/// Moves inner attributes to the function, where they also cover its parameters.
///
/// Lint levels are as good on a block, so they are copied and the body keeps its `braces`. Anything
/// else has to be taken out, which leaves the body in braces of ours.
#[doc(hidden)]
#[macro_export]
macro_rules! __inner_attributes {
    (
        function: $function:tt state: $state:tt hoisted: [$($done:tt)*] braces: $braces:tt
        #![$(allow $allow:tt)? $(warn $warn:tt)? $(deny $deny:tt)? $(forbid $forbid:tt)?]
        $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            function: $function state: $state
            hoisted: [$($done)* [$(allow $allow)? $(warn $warn)? $(deny $deny)? $(forbid $forbid)?]]
            braces: $braces $($rest)*
        }
    };
    (
        function: $function:tt state: $state:tt hoisted: [$($done:tt)*] braces: $braces:tt
        #! $a:tt #! $b:tt #! $c:tt #! $d:tt #! $e:tt #! $f:tt #! $g:tt #! $h:tt $($rest:tt)*
    ) => {
        $crate::__inner_attributes! {
            function: $function state: $state hoisted: [$($done)* $a $b $c $d $e $f $g $h]
            braces: []
            $($rest)*
        }
    };
    (function: $f:tt state: $state:tt hoisted: [$($done:tt)*] braces: $k:tt #! $a:tt $($r:tt)*) => {
        $crate::__inner_attributes! {
            function: $f state: $state hoisted: [$($done)* $a] braces: [] $($r)*
        }
    };
    (function: $f:tt state: $state:tt hoisted: $done:tt braces: [] $($rest:tt)*) => {
        $crate::__inner_attributes! {
            function: $f state: $state hoisted: $done copy: { $($rest)* } block: { $($rest)* }
        }
    };
    (function: $f:tt state: $state:tt hoisted: $done:tt braces: [$block:tt] $($rest:tt)*) => {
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
            $generics $output $copy boxed: [] closure_hint: [] block: $block
            function: { attributes: [$($attribute)* $($hoisted)*] $($function)* } $($state)*
        }
    };
}
