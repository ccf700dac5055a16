//! Settles one function's layers: drops those whose `cfg` is false, and gives each of the others a
//! variable and a way to get its instance.
//!
//! ```text
//! In:  { if: [] path: [retry] types: [] options: [3] handle: [] source: [] clauses: [] }
//! Out: { variable: (__layer __get) title: [retry] instance: (new [retry] [] [3]) clauses: [] }
//! ```
//!
//! An instance is `new`, behind a `handle`, `shared`, or found in the `source` that follows `in`.

/// Each step's `__layer` and `__get` are variables of its own, by macro hygiene. The first holds
/// the instance, and the second is the getter that `emit/instance.rs` describes.
#[doc(hidden)]
#[macro_export]
macro_rules! __stack {
    // The last layer hands on in the same step.
    (
        then: { $then:ident $($state:tt)* } done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: [] source: []
            clauses: $clauses:tt
        }
    ) => {
        $crate::$then! {
            $($state)* handles: $handles
            layers: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (new [$($path)+] $types $options) clauses: $clauses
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
        $crate::__if_cfg! {
            (all($($condition)+))
            {
                __stack then: $then done: [] handles: [] $({ if: [] $($before)* })*
                { if: [] $($layer)* } $($rest)*
            }
            { __stack then: $then done: [] handles: [] $({ if: [] $($before)* })* $($rest)* }
        }
    };
    // Two at a step, to spare the recursion limit.
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($outer:tt)+] types: $outer_types:tt options: $outer_options:tt
            handle: [] source: [] clauses: $outer_clauses:tt
        }
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: [] source: []
            clauses: $clauses:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [
                $($done)*
                {
                    variable: (__outer __get_outer) title: [$($outer)+]
                    instance: (new [$($outer)+] $outer_types $outer_options) clauses: $outer_clauses
                }
                {
                    variable: (__layer __get) title: [$($path)+]
                    instance: (new [$($path)+] $types $options) clauses: $clauses
                }
            ]
            handles: $handles $($rest)*
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: [] source: []
            clauses: $clauses:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (new [$($path)+] $types $options) clauses: $clauses
            }]
            handles: $handles $($rest)*
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] handles: [$($handles:tt)*]
        {
            if: [] path: [$($path:tt)+] types: [$($types:tt)*] options: $options:tt
            handle: [$visibility:tt $($name:tt)+] source: [] clauses: $clauses:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (handle [$($path)+] [$($types)*] [$($name)+]) clauses: $clauses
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
            if: [] path: [$($path:tt)+] types: $types:tt options: [] handle: []
            source: [self $self:tt $(. $field:tt)*] clauses: $clauses:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (source [$($path)+] $types [self $self $(. $field)*]) clauses: $clauses
            }]
            handles: $handles $($rest)*
        }
    };
    // Any other source `reads` what may be a parameter, which then is in use whatever the body
    // does.
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [$($path:tt)+] types: $types:tt options: [] handle: [] source: $source:tt
            clauses: [$($clauses:tt)*]
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($path)+]
                instance: (source [$($path)+] $types $source) clauses: [$($clauses)* reads: []]
            }]
            handles: $handles $($rest)*
        }
    };
    // `#[skip(..)]` stays among the layers, after those that it is about.
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        { if: [] path: [] types: [] options: [] handle: [] skip: $skip:tt } $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then done: [$($done)* { variable: skip title: [] instance: $skip clauses: [] }]
            handles: $handles $($rest)*
        }
    };
    // `(&SHARED)` reads as options with no path.
    (
        then: $then:tt done: [$($done:tt)*] handles: $handles:tt
        {
            if: [] path: [] types: [] options: [& $($shared:tt)+] handle: [] source: []
            clauses: $a:tt
        }
        $($rest:tt)*
    ) => {
        $crate::__stack! {
            then: $then
            done: [$($done)* {
                variable: (__layer __get) title: [$($shared)+]
                instance: (shared $($shared)+) clauses: $a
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
        { if: [] path: [] types: [] options: [] handle: [] source: [] clauses: [] } $($rest:tt)*
    ) => {
        $crate::__stack! { then: $then done: $done handles: $handles $($rest)* }
    };
    // With no layer left, `#[skip]` must still be taken off and the same input refused.
    (then: $then:tt done: [] handles: []) => {
        $crate::__stack! {
            then: $then done: [] handles: []
            {
                if: [] path: [$crate::Decorum] types: [] options: [] handle: [] source: []
                clauses: []
            }
        }
    };
    (
        then: $then:tt done: $done:tt handles: $handles:tt
        { if: [] path: [$($path:tt)+] $($layer:tt)* } $($rest:tt)*
    ) => {
        $crate::__private::compile_error! {
            "a layer with `in` takes no options and no `as`: give the options to `build!` where \
             the instance is made, and inspect the instance itself"
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a layer is `decorator(options) { arguments } as HANDLE if guard`, in which all but \
             the decorator is optional, or `&INSTANCE`, or `(&INSTANCE) { arguments } if guard`"
        }
    };
}
