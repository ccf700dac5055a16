//! Settles one function's layers: drops those whose `cfg` is false, and gives each of the others a
//! variable and a way to get its instance.
//!
//! ```text
//! In:  { if: [] path: [retry] types: [] options: [3] handle: [] field: [] asks: [] }
//! Out: { variable: (__layer __get) title: [retry] instance: (new [retry] [] [3]) asks: [] }
//! ```
//!
//! An instance is `new`, behind a `handle`, `shared`, or in a `field` of `self`.

/// Each step's `__layer` and `__get` are variables of its own; see `__inner_instance!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __stack {
    // The last layer hands on in the same step.
    (
        then: { $then:ident $($state:tt)* } done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: [] field: []
            asks: $asks:tt
        }
    ) => {
        $crate::$then! {
            $($state)* handles: $handles
            layers: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (new [$($path)+] $types $options) asks: $asks
            }]
        }
    };
    (then: { $then:ident $($state:tt)* } done: [$($done:tt)+] handles: $handles:tt) => {
        $crate::$then! { $($state)* handles: $handles layers: [$($done)+] }
    };
    (
        then: $then:tt done: [] handles: [] $({ if: [] $($before:tt)* })*
        { if: [$($condition:tt)+] $($layer:tt)* } $($rest:tt)*
    ) => {
        $crate::__private::cfg_select! {
            all($($condition)+) => {
                $crate::__stack! {
                    then: $then done: [] handles: [] $({ if: [] $($before)* })*
                    { if: [] $($layer)* } $($rest)*
                }
            }
            _ => {
                $crate::__stack! {
                    then: $then done: [] handles: [] $({ if: [] $($before)* })* $($rest)*
                }
            }
        }
    };
    // Two at a step, to spare the recursion limit.
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        { if: [] path: [$($a:tt)+] types: $ta:tt options: $oa:tt handle: [] field: [] asks: $x:tt }
        { if: [] path: [$($b:tt)+] types: $tb:tt options: $ob:tt handle: [] field: [] asks: $y:tt }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [
                $($done)*
                {
                    variable: (__outer __get_outer) title: [$($a)+]
                    instance: (new [$($a)+] $ta $oa) asks: $x
                }
                {
                    variable: (__layer __get) title: [$($b)+]
                    instance: (new [$($b)+] $tb $ob) asks: $y
                }
            ]
            handles: $handles $($rest)*
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: [] field: []
            asks: $asks:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (new [$($path)+] $types $options) asks: $asks
            }]
            handles: $handles $($rest)*
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] handles: [$($handles:tt)*]
        {
            if: [] path: [$($path:tt)+] types: [$($types:tt)*] options: $options:tt
            handle: [$visibility:tt $($name:tt)+] field: [] asks: $asks:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (handle [$($path)+] [$($types)*] [$($name)+]) asks: $asks
            }]
            handles: [$($handles)* {
                visibility: $visibility name: [$($name)+] type: [$($path)+ $($types)*]
                options: $options
            }]
            $($rest)*
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: [] handle: [] field: $field:tt
            asks: $asks:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (field [$($path)+] $types $field) asks: $asks
            }]
            handles: $handles $($rest)*
        }
    };
    // `(&SHARED)` reads as options with no path.
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        { if: [] path: [] types: [] options: [& $($shared:tt)+] handle: [] field: [] asks: $a:tt }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($shared)+]
                instance: (shared $($shared)+) asks: $a
            }]
            handles: $handles $($rest)*
        }
    };
    // `__layers!` has put another macro's `path` or `ty` fragment in angle brackets.
    (
        then: $then:tt done: $done:tt handles: $handles:tt
        { if: [] path: [] types: [::<$type:ty>] $($layer:tt)* } $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then done: $done handles: $handles
            { if: [] path: [$type] types: [] $($layer)* } $($rest)*
        }
    };
    // What follows a trailing comma.
    (
        then: $then:tt done: $done:tt handles: $handles:tt
        { if: [] path: [] types: [] options: [] handle: [] field: [] asks: [] } $($rest:tt)*
    ) => {
        $crate::__stack! { then: $then done: $done handles: $handles $($rest)* }
    };
    // With no layer left, `#[skip]` must still be taken off and the same input refused.
    (then: $then:tt done: [] handles: []) => {
        $crate::__stack! {
            then: $then done: [] handles: []
            { if: [] path: [$crate::Decorum] types: [] options: [] handle: [] field: [] asks: [] }
        }
    };
    (
        then: $then:tt done: $done:tt handles: $handles:tt
        { if: [] path: [$($path:tt)+] $($layer:tt)* } $($rest:tt)*
    ) => {
        $crate::__private::compile_error! {
            "a layer with `in self.field` takes no options and no `as`: give the options to \
             `build!` where the object is made, and inspect the field itself"
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a layer is `decorator(options) { arguments } as HANDLE if guard`, in which all but \
             the decorator is optional, or `&INSTANCE`, or `(&INSTANCE) { arguments } if guard`"
        }
    };
}
