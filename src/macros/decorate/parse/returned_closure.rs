//! Keeps type inference for a closure that a function returns as `impl Fn(..)`.

/// Looks for an `Fn` bound in `-> impl ..`. Inside our closure, that bound no longer tells the
/// returned closure its parameter types; `__closure_output!` restores them.
#[doc(hidden)]
#[macro_export]
macro_rules! __returned_closure {
    (
        $function:tt $body:tt
        [-> impl $(for <$($lifetime:lifetime),*>)? Fn($($inputs:tt)*) $($rest:tt)*]
    ) => {
        $crate::__closure_output! {
            $function $body [$(for <$($lifetime),*>)? $crate::__private::Fn($($inputs)*)]
            output: [] depth: [] $($rest)*
        }
    };
    (
        $function:tt $body:tt
        [-> impl $(for <$($lifetime:lifetime),*>)? FnMut($($inputs:tt)*) $($rest:tt)*]
    ) => {
        $crate::__closure_output! {
            $function $body [$(for <$($lifetime),*>)? $crate::__private::FnMut($($inputs)*)]
            output: [] depth: [] $($rest)*
        }
    };
    (
        $function:tt $body:tt
        [-> impl $(for <$($lifetime:lifetime),*>)? FnOnce($($inputs:tt)*) $($rest:tt)*]
    ) => {
        $crate::__closure_output! {
            $function $body [$(for <$($lifetime),*>)? $crate::__private::FnOnce($($inputs)*)]
            output: [] depth: [] $($rest)*
        }
    };
    ($function:tt $body:tt [-> impl $(::)? $root:ident::ops:: $($rest:tt)*]) => {
        $crate::__returned_closure! { $function $body [-> impl $($rest)*] }
    };
    ($function:tt $body:tt [-> impl $other_bound:tt + $($rest:tt)*]) => {
        $crate::__returned_closure! { $function $body [-> impl $($rest)*] }
    };
    (
        $function:tt $body:tt
        [-> impl use <$($($lifetime:lifetime)? $($name:ident)?),+> + $($rest:tt)*]
    ) => {
        $crate::__returned_closure! { $function $body [-> impl $($rest)*] }
    };
    (($head:tt $list:tt $tail:tt $hoisted:tt) $body:tt $no_bound:tt) => {
        $crate::__parameters! {
            { $head tail: $tail output: (_ __returns) hoisted: $hoisted body: $body }
            receiver: [] done: [] skip: [] attributes: [] $list $list
        }
    };
}

/// Reads the bound's `-> Output`, and has the body checked against `dyn Bound`.
#[doc(hidden)]
#[macro_export]
macro_rules! __closure_output {
    ($function:tt $body:block [$($bound:tt)*] output: [$($output:tt)*] depth: []) => {
        $crate::__returned_closure! {
            $function
            {
                let mut __closure = $crate::__private::None;
                // The `if` keeps what follows reachable when the body ends in `return`.
                let _: *const (dyn $($bound)* $($output)*) = $crate::__private::stash(
                    if true $body else { $crate::__private::Output::NEW.value() },
                    &mut __closure,
                );
                __closure.unwrap()
            }
            []
        }
    };
    ($function:tt $body:tt $bound:tt output: $output:tt depth: [] + $($rest:tt)*) => {
        $crate::__closure_output! { $function $body $bound output: $output depth: [] }
    };
    ($function:tt $body:tt $bound:tt output: $output:tt depth: [] where $($rest:tt)*) => {
        $crate::__closure_output! { $function $body $bound output: $output depth: [] }
    };
    ($function:tt $body:tt $bound:tt output: $output:tt depth: $depth:tt impl $($rest:tt)*) => {
        $crate::__closure_output! { $function $body $bound output: [-> _] depth: [] }
    };
    ($function:tt $body:tt $bound:tt output: $output:tt depth: $depth:tt >> $($rest:tt)*) => {
        $crate::__closure_output! {
            $function $body $bound output: $output depth: $depth > > $($rest)*
        }
    };
    ($function:tt $body:tt $bound:tt output: $output:tt depth: $depth:tt << $($rest:tt)*) => {
        $crate::__closure_output! {
            $function $body $bound output: $output depth: $depth < < $($rest)*
        }
    };
    (
        $function:tt $body:tt $bound:tt output: [$($output:tt)*] depth: $depth:tt < $($rest:tt)*
    ) => {
        $crate::__closure_output! {
            $function $body $bound output: [$($output)* <] depth: [$depth] $($rest)*
        }
    };
    (
        $function:tt $body:tt $bound:tt output: [$($output:tt)*] depth: [$outer:tt] > $($rest:tt)*
    ) => {
        $crate::__closure_output! {
            $function $body $bound output: [$($output)* >] depth: $outer $($rest)*
        }
    };
    (
        $function:tt $body:tt $bound:tt output: [$($output:tt)*] depth: $depth:tt
        $next:tt $($rest:tt)*
    ) => {
        $crate::__closure_output! {
            $function $body $bound output: [$($output)* $next] depth: $depth $($rest)*
        }
    };
}
