//! Tells a closure that a function returns as `impl Fn(..)` what its parameter types are.
//!
//! ```text
//! In:  bound: { binder: [] trait: Fn inputs: (&str) output: [-> &str] }
//! Out: fn __bound<R: Fn(&A) -> &B, P: Fn(&A) -> &B, ..>(_: Output<R>, _: Option<P>) {}
//!      __bound(output, None::<fn(&str) -> &str>);
//! ```
//!
//! A body's last expression is checked against `dyn Bound`, which is exact. That reaches neither a
//! `return` nor `AsyncFn`, so there the bound is put on the return type by a local function. Such a
//! function cannot name the generics around it, hence the type parameters; see `erase.rs`.

/// The body, with its last expression checked against `dyn Bound`.
#[doc(hidden)]
#[macro_export]
macro_rules! __told_body {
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

/// States the bound for each closure that follows a `return` in a group of tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __tell_each_return {
    (output: $output:tt [$generics:tt $bound:tt $({ $($a:tt)* })? $(($($b:tt)*))?]) => {
        $crate::__tell_each_return! {
            output: $output generics: $generics bound: $bound
            before: [; $($($a)*)? $($($b)*)?] after: [$($($a)*)? $($($b)*)? ;]
        }
    };
    (output: $output:tt generics: $g:tt bound: $bound:tt before: [$($x:tt)*] after: [$($y:tt)*])
    => {
        $($crate::__tell_each_return! { output: $output generics: $g bound: $bound $x $y })*
    };
    (output: $output:tt generics: $generics:tt bound: $bound:tt return $(|)? $(move)?) => {
        $crate::__tell_output! { output: $output [$generics $bound] }
    };
    (output: $output:tt generics: $generics:tt bound: $bound:tt $before:tt $token:tt) => {
        $crate::__tell_each_return! { output: $output [$generics $bound $token] }
    };
    ($($other:tt)*) => {};
}

/// Opens a return type that another macro has handed over as a fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __opaque_output {
    (output: $output:tt [$g:tt $(($($a:tt)*))? $([$($b:tt)*])? $($word:ident)? $(!)?]) => {};
    (output: $output:tt [$generics:tt opened impl $($bounds:tt)*]) => {
        $crate::__closure_bound! {
            then: { __tell_output output: $output generics: $generics } $($bounds)*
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
macro_rules! __tell_output {
    (output: $output:tt generics: $generics:tt bound: {} {}) => {};
    (output: $output:tt generics: $generics:tt bound: $copy:tt $bound:tt) => {
        $crate::__tell_output! { output: $output [$generics $bound] }
    };
    // A lifetime here may be the binder's or the function's.
    (output: $output:tt [[$($generics:tt)+] { binder: [$($binder:tt)+] $($bound:tt)* }]) => {};
    (
        output: $output:tt
        [
            $generics:tt
            {
                binder: $binder:tt trait: $trait:tt inputs: ($($input:tt)*)
                output: [$(-> $($r:tt)*)?]
            }
        ]
    ) => {
        $crate::__tell_output! {
            { $binder output: $output trait: $trait written: [($($input)*) $(-> $($r)*)?] }
            names: { used: [] free: [A B C D E F G H I J K L M N O P Q R S T U V W X Y Z] }
            $($input)* => $($($r)*)? @
        }
    };
    ($bound:tt names: $names:tt $($tokens:tt)*) => {
        $crate::__erase! {
            [$($tokens)*] type: [] borrows: [] names: $names
            list: { before: [] borrows: [] names: $names inside: [] } open: [] bound: $bound
        }
    };
}

/// Writes the local function with the erased bound, unless that may still name a generic. A `fn`
/// pointer with the bound as written ties the names to their types.
#[doc(hidden)]
#[macro_export]
macro_rules! __state_bound {
    (
        { [$($binder:tt)*] output: $output:tt trait: $trait:tt written: [$($written:tt)*] }
        names: [$(($name:tt [$($inside:tt $(@ $unsized:tt)?)?]))*]
        [$($input:ty),* $(,)? => $($result:ty)?]
    ) => {{
        fn __bound<__Closure, __Pointer, $($name $(: ?$crate::__private::Sized $($unsized)?)?),*>(
            _: $crate::__private::Output<__Closure>,
            _: $crate::__private::Option<__Pointer>,
        ) where
            __Closure: $($binder)* $crate::__private::$trait($($input),*) $(-> $result)?,
            __Pointer: $($binder)* $crate::__private::Fn($($input),*) $(-> $result)?,
        {
        }
        __bound($output, $crate::__private::None::<$($binder)* fn $($written)*>);
    }};
    ($($unsure:tt)*) => {};
}
