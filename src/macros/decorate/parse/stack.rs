//! Settles one function's layers: drops those whose `cfg` is false, and gives each of the others a
//! variable and a way to get its instance.
//!
//! ```text
//! In:  layers: [{ if: [] path: [retry] types: [] options: [3] handle: [] asks: [] }]
//! Out: layers: [{ variable: __layer title: [retry] instance: (new [retry] [] [3]) asks: [] }]
//!      handles: []
//! ```

/// Each step's `__layer` is a variable of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __stack {
    // The last layer hands on in the same step.
    (
        then: $then:ident state: { $($state:tt)* } done: [$($done:tt)*] handles: $handles:tt
        layers: [{
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: [] asks: $a:tt
        }]
    ) => {
        $crate::$then! {
            $($state)*
            layers: [$($done)* {
                variable: __layer title: [$($path)+] instance: (new [$($path)+] $types $options)
                asks: $a
            }]
            handles: $handles
        }
    };
    (then: $then:ident state: { $($state:tt)* } done: [$($done:tt)+] handles: $h:tt layers: []) => {
        $crate::$then! { $($state)* layers: [$($done)+] handles: $h }
    };
    // Two at a step, to spare the recursion limit.
    (
        then: $then:tt state: $state:tt done: [$($done:tt)*] handles: $handles:tt
        layers: [
            { if: [] path: [$($a:tt)+] types: $ta:tt options: $oa:tt handle: [] asks: $asks_a:tt }
            { if: [] path: [$($b:tt)+] types: $tb:tt options: $ob:tt handle: [] asks: $asks_b:tt }
            $($rest:tt)*
        ]
    ) => {
        $crate::__stack! {
            then: $then state: $state
            done: [
                $($done)*
                { variable: __outer title: [$($a)+] instance: (new [$($a)+] $ta $oa) asks: $asks_a }
                { variable: __layer title: [$($b)+] instance: (new [$($b)+] $tb $ob) asks: $asks_b }
            ]
            handles: $handles layers: [$($rest)*]
        }
    };
    (
        then: $then:tt state: $state:tt done: [$($done:tt)*] handles: $handles:tt
        layers: [{
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt
            handle: [] asks: $asks:tt
        } $($rest:tt)*]
    ) => {
        $crate::__stack! {
            then: $then state: $state
            done: [$($done)* {
                variable: __layer title: [$($path)+] instance: (new [$($path)+] $types $options)
                asks: $asks
            }]
            handles: $handles layers: [$($rest)*]
        }
    };
    (
        then: $then:tt state: $state:tt done: [$($done:tt)*] handles: [$($handles:tt)*]
        layers: [{
            if: [] path: [$($path:tt)+] types: [$($types:tt)*] options: $options:tt
            handle: [$visibility:tt $($name:tt)+] asks: $asks:tt
        } $($rest:tt)*]
    ) => {
        $crate::__stack! {
            then: $then state: $state
            done: [$($done)* {
                variable: __layer title: [$($path)+]
                instance: (handle [$($path)+] [$($types)*] [$($name)+]) asks: $asks
            }]
            handles: [$($handles)* {
                visibility: $visibility name: [$($name)+] type: [$($path)+ $($types)*]
                options: $options
            }]
            layers: [$($rest)*]
        }
    };
    // `(&SHARED)` reads as options with no path.
    (
        then: $then:tt state: $state:tt done: [$($done:tt)*] handles: $handles:tt
        layers: [{
            if: [] path: [] types: [] options: [& $shared:expr] handle: [] asks: $asks:tt
        } $($rest:tt)*]
    ) => {
        $crate::__stack! {
            then: $then state: $state
            done: [$($done)* {
                variable: __layer title: [$shared] instance: (shared $shared) asks: $asks
            }]
            handles: $handles layers: [$($rest)*]
        }
    };
    // What follows a trailing comma.
    (
        then: $then:tt state: $state:tt done: $done:tt handles: $handles:tt
        layers: [{ if: [] path: [] types: [] options: [] handle: [] asks: [] } $($rest:tt)*]
    ) => {
        $crate::__stack! {
            then: $then state: $state done: $done handles: $handles layers: [$($rest)*]
        }
    };
    (
        then: $then:tt state: $state:tt done: $done:tt handles: $handles:tt
        layers: [{ if: [$($condition:tt)+] $($layer:tt)* } $($rest:tt)*]
    ) => {
        $crate::__private::cfg_select! {
            all($($condition)+) => {
                $crate::__stack! {
                    then: $then state: $state done: $done handles: $handles
                    layers: [{ if: [] $($layer)* } $($rest)*]
                }
            }
            _ => {
                $crate::__stack! {
                    then: $then state: $state done: $done handles: $handles layers: [$($rest)*]
                }
            }
        }
    };
    // With no layer left, `#[skip]` must still be taken off and the same input refused.
    (then: $then:tt state: $state:tt done: [] handles: [] layers: []) => {
        $crate::__stack! {
            then: $then state: $state done: [] handles: []
            layers: [{
                if: [] path: [$crate::Decorum] types: [] options: [] handle: [] asks: []
            }]
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a layer is `decorator(options) { arguments } as HANDLE if guard`, in which all but \
             the decorator is optional, or `&INSTANCE`, or `(&INSTANCE) { arguments } if guard`"
        }
    };
}
