//! Decides how the body's closure learns the function's return type.
//!
//! ```text
//! In:  tail: [-> Result<u8, ()>]            Out: output: [Result<u8, ()>] infer: []
//! In:  tail: [-> Option<impl Debug>]        Out: output: [_] infer: [__returns []]
//! ```

/// The tail comes twice: first to be looked into, and last to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __output {
    (
        [-> impl $($bounds:tt)*]
        layers: $layers:tt handles: $handles:tt function: $function:tt list: $list:tt
        hoisted: $hoisted:tt body: $body:tt tail: $tail:tt
    ) => {
        $crate::__closure_bound! {
            then: {
                __impl_output layers: $layers function: $function list: $list
                rest: { handles: $handles tail: $tail hoisted: $hoisted } body: $body
            }
            $($bounds)*
        }
    };
    // A short cut: a type of plain names can be spelled a second time, which is 14% quicker to
    // check than inferring it.
    (
        [$(-> $($path:ident)::+ $(<$($($name:ident)? $(($($item:ident)?))?),+>)?)?]
        layers: $layers:tt handles: $handles:tt function: $function:tt list: $list:tt
        hoisted: $hoisted:tt body: $body:tt tail: [$(-> $($type:tt)+)?]
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: []
            rest: {
                handles: $handles tail: [$(-> $($type)+)?] hoisted: $hoisted
                output: [($($($type)+)?)] infer: [] boxed: [] body: $body
            }
        }
    };
    // Another macro's `ty` fragment may be an `impl Fn`.
    (
        [-> $type:tt $(where $($bounds:tt)*)?]
        layers: $layers:tt handles: $handles:tt function: $function:tt list: $list:tt
        hoisted: $hoisted:tt body: $body:tt tail: $tail:tt
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: []
            rest: {
                handles: $handles tail: $tail hoisted: $hoisted output: [_]
                infer: [__returns [] __opaque_output [$function $type]] boxed: [] body: $body
            }
        }
    };
    (
        $copy:tt layers: $layers:tt handles: $handles:tt function: $function:tt list: $list:tt
        hoisted: $hoisted:tt body: $body:tt tail: $tail:tt
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: []
            rest: {
                handles: $handles tail: $tail hoisted: $hoisted output: [_] infer: [__returns []]
                boxed: [] body: $body
            }
        }
    };
}

/// Goes on with `-> impl ..`, and with hints for a closure if that is what it stands for.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_output {
    (
        layers: $layers:tt function: $function:tt list: $list:tt rest: { $($rest:tt)* }
        body: $body:tt bound: {} {}
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: []
            rest: { $($rest)* output: [_] infer: [__returns []] boxed: [] body: $body }
        }
    };
    (
        layers: $layers:tt function: $function:tt list: $list:tt rest: { $($rest:tt)* }
        body: $body:tt
        bound: { binder: $binder:tt trait: $(Fn)? $(FnMut)? $(FnOnce)? inputs: $($more:tt)* }
        $bound:tt
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: []
            rest: {
                $($rest)* output: [_]
                infer: [__returns [] __hint_each_return [$function $bound $body]]
                boxed: [] body: { $crate::__hinted_body! { $bound $body } }
            }
        }
    };
    (
        layers: $layers:tt function: $function:tt list: $list:tt rest: { $($rest:tt)* }
        body: $body:tt bound: $copy:tt $bound:tt
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: []
            rest: {
                $($rest)* output: [_] infer: [__returns [] __hint_output [$function $bound]]
                boxed: [] body: $body
            }
        }
    };
}
