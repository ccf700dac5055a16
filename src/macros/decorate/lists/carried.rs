//! Takes the arguments that a layer does not list round that layer.
//!
//! ```text
//! In:  layer { b } on (a, b)
//! Out: let a = carry(a);          before the layer is called
//!      let a = a.take();          in its `f`
//! ```
//!
//! The type of what is carried decides whether it is moved, cloned or reborrowed; see
//! `support/reruns/carrying.rs`, which also says what each step is for.

/// Takes one step with each carried argument that the list does not have.
#[doc(hidden)]
#[macro_export]
macro_rules! __carried {
    ($step:tt $lints:tt $entries:tt []) => {};
    (
        $step:tt $lints:tt
        [$({ lend: $lend:tt $(argument: $argument:tt)? $(computed: $variable:tt $key:tt)? })*]
        [$($name:tt)*]
    ) => {
        macro_rules! __unless_listed {
            $($(($argument $state:tt) => {};)?)*
            ($other:tt $state:tt) => { $crate::__carried_step! $state; };
        }
        $(__unless_listed! { $name ($step $lints $name) })*
    };
}

/// One step with one carried argument. The first two ready it to go round a layer. Only a `&mut`
/// needs the `mut`s, so each gets a use that never runs, or rust-analyzer would report it.
#[doc(hidden)]
#[macro_export]
macro_rules! __carried_step {
    ((sync $layer:tt) [$($lint:tt)*] $name:tt) => {
        use $crate::__private::CarryOtherwise as _;
        let __runs = $layer.__runs($crate::__private::RunsOnce);
        $($lint)*
        let mut $name = $crate::__private::With(__runs, $name).carry();
        if false {
            let _ = &mut $name;
            $crate::__private::never();
        }
    };
    ((async $layer:tt) [$($lint:tt)*] $name:tt) => {
        use $crate::__private::CarryOtherwise as _;
        let __runs = $layer.__async_runs($crate::__private::RunsOnce);
        $($lint)*
        let $name = $crate::__private::With(__runs, $name).carry().for_futures();
        $($lint)*
        let $name = $name.share();
    };
    ((split $clones:tt) [$($lint:tt)*] $name:tt) => {
        $($lint)*
        let ($clones, mut $name) = $name.split($clones);
        if false {
            let _ = &mut $name;
            $crate::__private::never();
        }
    };
    ((rejoin $clones:tt) [$($lint:tt)*] $name:tt) => {
        $($lint)*
        let ($clones, $name) = $name.rejoin($clones);
    };
    (turn [$($lint:tt)*] $name:tt) => {
        $($lint)*
        let mut $name = $name.turn();
        if false {
            let _ = &mut $name;
            $crate::__private::never();
        }
        $crate::__carried_step! { take [$($lint)*] $name }
    };
    ($method:ident [$($lint:tt)*] $name:tt) => {
        $($lint)*
        let $name = $name.$method();
    };
}
