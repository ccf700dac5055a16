//! Tells a closure that a function returns as `impl Fn(..)` what its parameter types are.
//!
//! ```text
//! In:  bound: { binder: [] trait: Fn inputs: (&str) output: [-> &str] }
//! Out: fn __bound<R: Fn(&A) -> &B, A: ?Sized, B: ?Sized>(_: Output<R>, _: Option<fn(&A) -> &B>) {}
//!      __bound(output, None::<fn(&str) -> &str>);
//! ```
//!
//! A body's last expression is checked against `dyn Bound`, which is exact. That reaches neither a
//! `return` nor `AsyncFn`, so there the bound is put on the return type by a local function. Such a
//! function cannot name the generics around it, hence the type parameters.

/// The body, with its last expression checked against `dyn Bound`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hinted_body {
    (
        { binder: [$($binder:tt)*] trait: $trait:tt inputs: $inputs:tt output: [$($output:tt)*] }
        $body:block
    ) => {
        let mut __closure = $crate::__private::None;
        // The `if` keeps what follows reachable when the body ends in `return`.
        let _: *const (dyn $($binder)* $crate::__private::$trait $inputs $($output)*) =
            $crate::__private::stash(
                if true $body else { $crate::__private::Output::NEW.value() },
                &mut __closure,
            );
        __closure.unwrap()
    };
}

/// Gives the hint for each closure that follows a `return` in a group of tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __hint_each_return {
    (output: $output:tt [$generics:tt $bound:tt $({ $($a:tt)* })? $(($($b:tt)*))?]) => {
        $crate::__hint_each_return! {
            output: $output generics: $generics bound: $bound
            before: [; $($($a)*)? $($($b)*)?] after: [$($($a)*)? $($($b)*)? ;]
        }
    };
    (output: $output:tt generics: $f:tt bound: $b:tt before: [$($x:tt)*] after: [$($y:tt)*]) => {
        $($crate::__hint_each_return! { output: $output generics: $f bound: $b $x $y })*
    };
    (output: $output:tt generics: $generics:tt bound: $bound:tt return $(|)? $(move)?) => {
        $crate::__hint_output! { output: $output [$generics $bound] }
    };
    (output: $output:tt generics: $generics:tt bound: $bound:tt $before:tt $token:tt) => {
        $crate::__hint_each_return! { output: $output [$generics $bound $token] }
    };
    ($($other:tt)*) => {};
}

/// Opens a return type that another macro has handed over as a fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __opaque_output {
    (output: $output:tt [$f:tt $(($($a:tt)*))? $([$($b:tt)*])? $($word:ident)? $(!)?]) => {};
    (output: $output:tt [$generics:tt opened impl $($bounds:tt)*]) => {
        $crate::__closure_bound! {
            then: { __hint_output output: $output generics: $generics } $($bounds)*
        }
    };
    (output: $output:tt [$generics:tt opened $($other:tt)*]) => {};
    (output: $output:tt [[$($generic:tt $($more:tt)*)?] $type:tt]) => {
        $crate::__private::paste! {
            $crate::__opaque_output! { output: $output [[$($generic)?] [<opened>] $type] }
        }
    };
}

/// Puts the bound on the return type.
#[doc(hidden)]
#[macro_export]
macro_rules! __hint_output {
    (output: $output:tt generics: $generics:tt bound: {} {}) => {};
    (output: $output:tt generics: $generics:tt bound: $copy:tt $bound:tt) => {
        $crate::__hint_output! { output: $output [$generics $bound] }
    };
    (
        output: $output:tt
        [$f:tt { binder: [] trait: $trait:tt inputs: ($($($input:tt)+)?) output: [$($result:tt)*] }]
    ) => {
        $crate::__erase! {
            state: {
                generics: $f output: $output binder: [] trait: $trait
                written: [($($($input)+)?) $($result)*]
            }
            names: [A B C D E F G H] inputs: [] at: start $($($input)+,)? $($result)*
        }
    };
    (
        output: $output:tt
        [$f:tt { binder: $binder:tt trait: $trait:tt inputs: $inputs:tt output: [$($result:tt)*] }]
    ) => {
        $crate::__bound_as_written! { {
            generics: $f output: $output binder: $binder trait: $trait
            written: [$inputs $($result)*]
        } }
    };
}

/// Replaces each type of the bound with a name, and keeps its leading `&`. `at` is the `start` of a
/// type, or the depth of angle brackets inside one.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase {
    (state: $state:tt names: $names:tt inputs: $inputs:tt at: start $(,)?) => {
        $crate::__bound_erased! { $state inputs: $inputs result: [] }
    };
    (state: $state:tt names: $names:tt inputs: $inputs:tt at: start $(,)? -> $($result:tt)*) => {
        $crate::__erase_result! { state: $state inputs: $inputs $($result)* }
    };
    (
        state: $state:tt names: [$name:tt $($names:tt)*] inputs: [$($inputs:tt)*] at: start
        & $('_)? mut $($rest:tt)*
    ) => {
        $crate::__erase! {
            state: $state names: [$($names)*]
            inputs: [$($inputs)* ($name [&mut] [?$crate::__private::Sized])] at: [] $($rest)*
        }
    };
    (
        state: $state:tt names: [$name:tt $($names:tt)*] inputs: [$($inputs:tt)*] at: start
        &'_ $($rest:tt)*
    ) => {
        $crate::__erase! {
            state: $state names: [$($names)*]
            inputs: [$($inputs)* ($name [&] [?$crate::__private::Sized])] at: [] $($rest)*
        }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: start & $named:lifetime $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: start Named $($rest)* }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: start & $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: start &'_ $($rest)* }
    };
    (
        state: $state:tt names: [$name:tt $($names:tt)*] inputs: [$($inputs:tt)*] at: start
        $($rest:tt)*
    ) => {
        $crate::__erase! {
            state: $state names: [$($names)*] inputs: [$($inputs)* ($name [] [])] at: [] $($rest)*
        }
    };
    // Each input ends with a comma, so this is the end of the result.
    (state: $state:tt names: $names:tt inputs: $inputs:tt at: []) => {
        $crate::__bound_erased! { $state inputs: $inputs result: [(O []) O] }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [] , $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: start $($rest)* }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [$($d:tt)?] < $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: [[$($d)?]] $($rest)* }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [$outer:tt] > $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: $outer $($rest)* }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [[$outer:tt]] >> $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: $outer $($rest)* }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [$($d:tt)?] ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: [$($d)?] < $($inside)* > $($rest)* }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [$($d:tt)?] [$($inside:tt)*] $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: [$($d)?] < $($inside)* > $($rest)* }
    };
    // An elided lifetime deeper in a type cannot be erased.
    (state: $state:tt names: $n:tt inputs: $i:tt at: $at:tt $(&)? '_ $($rest:tt)*) => {
        $crate::__bound_as_written! { $state }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: $at:tt & $named:lifetime $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: $at $($rest)* }
    };
    (state: $state:tt names: $n:tt inputs: $i:tt at: $at:tt & $($rest:tt)*) => {
        $crate::__bound_as_written! { $state }
    };
    (state: $s:tt names: $n:tt inputs: $i:tt at: [$($d:tt)?] $other:tt $($rest:tt)*) => {
        $crate::__erase! { state: $s names: $n inputs: $i at: [$($d)?] $($rest)* }
    };
    (state: $state:tt $($too_many_inputs:tt)*) => {
        $crate::__bound_as_written! { $state }
    };
}

/// The same for the bound's result, where the `&` may also stand in an `Option`.
#[doc(hidden)]
#[macro_export]
macro_rules! __erase_result {
    (state: $state:tt inputs: $inputs:tt & $('_)? mut $($rest:tt)*) => {
        $crate::__bound_erased! {
            $state inputs: $inputs result: [(O [?$crate::__private::Sized]) &mut O]
        }
    };
    (state: $state:tt inputs: $inputs:tt & $named:lifetime $($rest:tt)*) => {
        $crate::__bound_erased! { $state inputs: $inputs result: [(O []) O] }
    };
    (state: $state:tt inputs: $inputs:tt & $($rest:tt)*) => {
        $crate::__bound_erased! {
            $state inputs: $inputs result: [(O [?$crate::__private::Sized]) &O]
        }
    };
    (state: $state:tt inputs: $inputs:tt Option<&$referent:tt>) => {
        $crate::__bound_erased! {
            $state inputs: $inputs
            result: [(O [?$crate::__private::Sized]) $crate::__private::Option<&O>]
        }
    };
    (state: $state:tt inputs: $inputs:tt $($rest:tt)*) => {
        $crate::__erase! { state: $state names: [] inputs: $inputs at: [] $($rest)* }
    };
}

/// Writes the local function with the names, and ties them to the types through a `fn` pointer.
#[doc(hidden)]
#[macro_export]
macro_rules! __bound_erased {
    (
        {
            generics: $f:tt output: $output:tt binder: [] trait: $trait:tt
            written: [$($written:tt)*]
        }
        inputs: [$(($name:tt [$($and:tt)*] [$($size:tt)*]))*]
        result: [$(($result_name:tt [$($result_size:tt)*]) $($result:tt)*)?]
    ) => {{
        fn __bound<
            R: $crate::__private::$trait($($($and)* $name),*) $(-> $($result)*)?,
            $($name: $($size)*,)* $($result_name: $($result_size)*,)?
        >(
            _: $crate::__private::Output<R>,
            _: $crate::__private::Option<fn($($($and)* $name),*) $(-> $($result)*)?>,
        ) {
        }
        __bound($output, $crate::__private::None::<fn $($written)*>);
    }};
}

/// Writes the local function with the bound as it is, unless that may name a generic.
#[doc(hidden)]
#[macro_export]
macro_rules! __bound_as_written {
    ({
        generics: [] output: $output:tt binder: [$($binder:tt)*] trait: $trait:tt
        written: [$($written:tt)*]
    }) => {
        $crate::__unless_generic! {
            binder: [$($binder)*]
            then: {
                fn __bound<R: $($binder)* $crate::__private::$trait $($written)*>(
                    _: $crate::__private::Output<R>,
                ) {
                }
                __bound($output);
            }
            $($written)*
        }
    };
    ($generic_generics:tt) => {};
}

/// The generics of an `impl` are out of sight, so they are told by their usual names.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_generic {
    (binder: $binder:tt then: $then:tt) => {
        $then
    };
    (binder: $binder:tt then: $then:tt $next:tt $($rest:tt)*) => {
        $crate::__unless_generic! { next: [$next] binder: $binder then: $then $($rest)* }
    };
    (
        next: [
            $(Self)? $(A)? $(B)? $(C)? $(D)? $(E)? $(F)? $(G)? $(H)? $(I)? $(J)? $(K)? $(L)? $(M)?
            $(N)? $(O)? $(P)? $(Q)? $(R)? $(S)? $(T)? $(U)? $(V)? $(W)? $(X)? $(Y)? $(Z)?
        ]
        $($rest:tt)*
    ) => {};
    (next: [$('_)? $('static)?] $($rest:tt)*) => {
        $crate::__unless_generic! { $($rest)* }
    };
    (next: [$lifetime:lifetime] binder: [] $($rest:tt)*) => {};
    (next: [$(($($a:tt)*))? $([$($b:tt)*])?] binder: $binder:tt then: $then:tt $($rest:tt)*) => {
        $crate::__unless_generic! { binder: $binder then: $then $($($a)*)? $($($b)*)? $($rest)* }
    };
    (next: $other:tt $($rest:tt)*) => {
        $crate::__unless_generic! { $($rest)* }
    };
}
