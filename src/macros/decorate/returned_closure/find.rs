//! Finds the `Fn` bound in `-> impl ..`.
//!
//! ```text
//! In:  Fn(&str) -> usize + Send
//! Out: bound: { binder: [] trait: Fn inputs: (&str) output: [-> usize] }
//! ```

/// Looks through the bounds. `then` gets the one that is found twice: to look into, and to keep.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_bound {
    (then: $then:tt $(::)? $root:ident::ops:: $($rest:tt)*) => {
        $crate::__closure_bound! { then: $then $($rest)* }
    };
    (then: $then:tt for <$($lifetime:lifetime),*> $trait:ident $inputs:tt $($rest:tt)*) => {
        $crate::__closure_trait! {
            then: $then binder: [for <$($lifetime),*>] trait: $trait $trait $inputs $($rest)*
        }
    };
    (then: $then:tt $trait:ident ($($inputs:tt)*) $($rest:tt)*) => {
        $crate::__closure_trait! {
            then: $then binder: [] trait: $trait $trait ($($inputs)*) $($rest)*
        }
    };
    (then: $then:tt $other_bound:tt + $($rest:tt)*) => {
        $crate::__closure_bound! { then: $then $($rest)* }
    };
    (then: $then:tt use <$($($lifetime:lifetime)? $($name:ident)?),+> + $($rest:tt)*) => {
        $crate::__closure_bound! { then: $then $($rest)* }
    };
    (then: { $then:ident $($state:tt)* } $($other:tt)*) => {
        $crate::$then! { $($state)* bound: {} {} }
    };
}

/// Goes on if the trait is one of the six for closures. It comes twice: to be recognised, and
/// handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_trait {
    (
        then: $then:tt binder: $binder:tt trait: $trait:tt
        $(Fn)? $(FnMut)? $(FnOnce)? $(AsyncFn)? $(AsyncFnMut)? $(AsyncFnOnce)? ($($inputs:tt)*)
        $($rest:tt)*
    ) => {
        $crate::__closure_output! {
            then: $then bound: { binder: $binder trait: $trait inputs: ($($inputs)*) }
            output: [] depth: [] $($rest)*
        }
    };
    (then: $then:tt $($other:tt)*) => {
        $crate::__closure_bound! { then: $then }
    };
}

/// Reads the bound's `-> Output`, counting angle brackets to find where it ends.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_output {
    (
        then: { $then:ident $($state:tt)* } bound: { $($bound:tt)* } output: $output:tt depth: []
        $(+ $($more:tt)*)?
    ) => {
        $crate::$then! {
            $($state)* bound: { $($bound)* output: $output } { $($bound)* output: $output }
        }
    };
    (then: $then:tt bound: $bound:tt output: $output:tt depth: [] where $($rest:tt)*) => {
        $crate::__closure_output! { then: $then bound: $bound output: $output depth: [] }
    };
    (then: $then:tt bound: $bound:tt output: $output:tt depth: $depth:tt impl $($rest:tt)*) => {
        $crate::__closure_output! { then: $then bound: $bound output: [-> _] depth: [] }
    };
    (then: $then:tt bound: $bound:tt output: $output:tt depth: $depth:tt >> $($rest:tt)*) => {
        $crate::__closure_output! {
            then: $then bound: $bound output: $output depth: $depth > > $($rest)*
        }
    };
    (then: $then:tt bound: $bound:tt output: $output:tt depth: $depth:tt << $($rest:tt)*) => {
        $crate::__closure_output! {
            then: $then bound: $bound output: $output depth: $depth < < $($rest)*
        }
    };
    (then: $then:tt bound: $bound:tt output: [$($output:tt)*] depth: $depth:tt < $($rest:tt)*) => {
        $crate::__closure_output! {
            then: $then bound: $bound output: [$($output)* <] depth: [$depth] $($rest)*
        }
    };
    (then: $then:tt bound: $bound:tt output: [$($output:tt)*] depth: [$o:tt] > $($rest:tt)*) => {
        $crate::__closure_output! {
            then: $then bound: $bound output: [$($output)* >] depth: $o $($rest)*
        }
    };
    (
        then: $then:tt bound: $bound:tt output: [$($output:tt)*] depth: $depth:tt
        $next:tt $($rest:tt)*
    ) => {
        $crate::__closure_output! {
            then: $then bound: $bound output: [$($output)* $next] depth: $depth $($rest)*
        }
    };
}

/// Goes on with `-> impl ..`, and fills `closure_hint` if that stands for a closure.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_output {
    (
        generics: $generics:tt block: $block:tt function: $function:tt list: $list:tt
        handles: $handles:tt layers: $layers:tt bound: $copy:tt $bound:tt
    ) => {
        $crate::__impl_output! {
            $layers $copy $generics $bound $block
            { function: $function list: $list handles: $handles layers: $layers }
        }
    };
    ($layers:tt {} $generics:tt $bound:tt $block:tt { $($state:tt)* }) => {
        $crate::__body! { [] [] {} boxed: [] closure_hint: [] block: $block $($state)* }
    };
    // Under a layer with `-> Type`, the body need not return what the signature says.
    (
        [$({
            variable: $variable:tt title: $title:tt instance: $instance:tt
            clauses: [$(list: $list:tt)? $(guard: $guard:tt)? $(reads: [])?]
        })*]
        { binder: $binder:tt trait: $(Fn)? $(FnMut)? $(FnOnce)? inputs: $($more:tt)* }
        $generics:tt $bound:tt $block:tt { $($state:tt)* }
    ) => {
        $crate::__body! {
            [] [] {} boxed: [] closure_hint: [__tell_each_return [$generics $bound $block]]
            block: { $crate::__told_body! { $bound $block } } $($state)*
        }
    };
    ($layers:tt $copy:tt $generics:tt $bound:tt $block:tt { $($state:tt)* }) => {
        $crate::__body! {
            [] [] {} boxed: [] closure_hint: [__tell_output [$generics $bound]]
            block: $block $($state)*
        }
    };
}
