//! Reads a declaration up to its options: the name, generics, parent and `where`.
//!
//! ```text
//! In:  pub struct patient<T: Clone>: retry(5) where T: Send { .. } ..
//! Out: item: { struct attributes: [] visibility: [pub] name: patient
//!              child: [yes] parent: [retry] presets: [5] }
//!      generics: [{ name: T bounded: [T: Clone] default: [] }] where: [T: Send]
//! ```

/// Tells a struct from an existing type.
#[doc(hidden)]
#[macro_export]
macro_rules! __header {
    ($(# $attribute:tt)* $visibility:vis struct $name:ident $($rest:tt)*) => {
        $crate::__under_cfg! {
            attributes: [$($attribute)*]
            then: {
                __type_generics
                item: { struct attributes: [$($attribute)*] visibility: [$visibility] name: $name }
                $($rest)*
            }
        }
    };
    ($(# $attribute:tt)* impl $($rest:tt)*) => {
        $crate::__under_cfg! {
            attributes: [$($attribute)*]
            then: { __type_generics item: { impl attributes: [$($attribute)*] } $($rest)* }
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a decorator starts with `struct name;`, `struct name { options }` or `impl Type;`"
        }
    };
}

/// Starts on the generics, if there are any.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_generics {
    (allows: $allows:tt item: $item:tt < $($rest:tt)*) => {
        $crate::__type_parameter! { item: $item done: [] $($rest)* }
    };
    (allows: $allows:tt item: $item:tt $($rest:tt)*) => {
        $crate::__type_target! { item: $item generics: [] $($rest)* }
    };
}

/// Starts a generic parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_parameter {
    (item: $item:tt done: $done:tt > $($rest:tt)*) => {
        $crate::__type_target! { item: $item generics: $done $($rest)* }
    };
    (item: $item:tt done: $done:tt const $name:ident $($rest:tt)*) => {
        $crate::__type_bounds! {
            state: { item: $item done: $done name: $name } bounded: [const $name] depth: []
            $($rest)*
        }
    };
    (item: $item:tt done: $done:tt $name:tt $($rest:tt)*) => {
        $crate::__type_bounds! {
            state: { item: $item done: $done name: $name } bounded: [$name] depth: [] $($rest)*
        }
    };
}

/// Reads a generic parameter's bounds, counting angle brackets to find where they end.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_bounds {
    (state: $state:tt bounded: $done:tt depth: [] , $($rest:tt)*) => {
        $crate::__type_parameter_read! { state: $state bounded: $done default: [] , $($rest)* }
    };
    (state: $state:tt bounded: $done:tt depth: [] > $($rest:tt)*) => {
        $crate::__type_parameter_read! { state: $state bounded: $done default: [] , > $($rest)* }
    };
    (state: $state:tt bounded: $done:tt depth: [] = $default:literal $($rest:tt)*) => {
        $crate::__type_parameter_read! {
            state: $state bounded: $done default: [= $default] $($rest)*
        }
    };
    (state: $state:tt bounded: $done:tt depth: [] = $default:ty, $($rest:tt)*) => {
        $crate::__type_parameter_read! {
            state: $state bounded: $done default: [= $default] , $($rest)*
        }
    };
    (state: $state:tt bounded: $done:tt depth: [] = $default:ty > $($rest:tt)*) => {
        $crate::__type_parameter_read! {
            state: $state bounded: $done default: [= $default] > $($rest)*
        }
    };
    (state: $state:tt bounded: $done:tt depth: $depth:tt >> $($rest:tt)*) => {
        $crate::__type_bounds! { state: $state bounded: $done depth: $depth > > $($rest)* }
    };
    (state: $state:tt bounded: $done:tt depth: $depth:tt << $($rest:tt)*) => {
        $crate::__type_bounds! { state: $state bounded: $done depth: $depth < < $($rest)* }
    };
    (state: $state:tt bounded: [$($done:tt)*] depth: $depth:tt < $($rest:tt)*) => {
        $crate::__type_bounds! { state: $state bounded: [$($done)* <] depth: [$depth] $($rest)* }
    };
    (state: $state:tt bounded: [$($done:tt)*] depth: [$outer:tt] > $($rest:tt)*) => {
        $crate::__type_bounds! { state: $state bounded: [$($done)* >] depth: $outer $($rest)* }
    };
    (state: $state:tt bounded: [$($done:tt)*] depth: $depth:tt $next:tt $($rest:tt)*) => {
        $crate::__type_bounds! { state: $state bounded: [$($done)* $next] depth: $depth $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "the decorator's generics need a closing `>`" }
    };
}

/// Records a generic parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_parameter_read {
    (state: $state:tt bounded: $bounded:tt default: $default:tt > $($rest:tt)*) => {
        $crate::__type_parameter_read! {
            state: $state bounded: $bounded default: $default , > $($rest)*
        }
    };
    (
        state: { item: $item:tt done: [$($done:tt)*] name: $name:tt }
        bounded: $bounded:tt default: $default:tt , $($rest:tt)*
    ) => {
        $crate::__type_parameter! {
            item: $item done: [$($done)* { name: $name bounded: $bounded default: $default }]
            $($rest)*
        }
    };
}

/// Reads the parent of a struct, or the type of an `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_target {
    // A `ty` fragment would misread `retry(3)` as `Fn(u8)`.
    (
        item: { struct $($item:tt)* } generics: $generics:tt
        : $($first:ident)? $(:: $segment:ident)*
        $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
        ($($presets:tt)*) $($rest:tt)*
    ) => {
        $crate::__type_where! {
            item: {
                struct $($item)* child: [yes]
                parent: [
                    $($first)? $(:: $segment)* $(<$($($literal)? $($block)? $($type)?),+>)?
                ]
                presets: [$($presets)*]
            }
            generics: $generics $($rest)*
        }
    };
    (
        item: { struct $($item:tt)* } generics: $generics:tt
        : $fragment:tt ($($presets:tt)*) $($rest:tt)*
    ) => {
        $crate::__type_where! {
            item: { struct $($item)* child: [yes] parent: [$fragment] presets: [$($presets)*] }
            generics: $generics $($rest)*
        }
    };
    (item: { struct $($item:tt)* } generics: $generics:tt : $parent:ty where $($rest:tt)*) => {
        $crate::__type_where! {
            item: { struct $($item)* child: [yes] parent: [$parent] presets: [] }
            generics: $generics where $($rest)*
        }
    };
    (item: { struct $($item:tt)* } generics: $generics:tt : $parent:ty ; $($rest:tt)*) => {
        $crate::__type_where! {
            item: { struct $($item)* child: [yes] parent: [$parent] presets: [] }
            generics: $generics ; $($rest)*
        }
    };
    (
        item: { struct $($item:tt)* } generics: $generics:tt
        : $parent:ty { $($options:tt)* } $($rest:tt)*
    ) => {
        $crate::__type_where! {
            item: { struct $($item)* child: [yes] parent: [$parent] presets: [] }
            generics: $generics { $($options)* } $($rest)*
        }
    };
    (item: { struct $($item:tt)* } generics: $generics:tt $($rest:tt)*) => {
        $crate::__type_where! {
            item: { struct $($item)* child: [] parent: [$crate::Decorum] presets: [] }
            generics: $generics $($rest)*
        }
    };
    (item: { impl $($item:tt)* } generics: $generics:tt $type:ty where $($rest:tt)*) => {
        $crate::__type_where! {
            item: { impl $($item)* type: [$type] } generics: $generics where $($rest)*
        }
    };
    (item: { impl $($item:tt)* } generics: $generics:tt $type:ty ; $($rest:tt)*) => {
        $crate::__type_where! {
            item: { impl $($item)* type: [$type] } generics: $generics ; $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__header! {}
    };
}

/// Starts on `where`, if there is one.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_where {
    (item: $item:tt generics: $generics:tt where $($rest:tt)*) => {
        $crate::__type_options! { item: $item generics: $generics where: [] $($rest)* }
    };
    (item: $item:tt generics: $generics:tt ; $($rest:tt)*) => {
        $crate::__type_options! { item: $item generics: $generics where: [] ; $($rest)* }
    };
    (item: $item:tt generics: $generics:tt { $($options:tt)* } $($rest:tt)*) => {
        $crate::__type_options! {
            item: $item generics: $generics where: [] { $($options)* } $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__header! {}
    };
}

/// Reads `where` up to the options.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_options {
    (
        item: { struct $($item:tt)* } generics: $generics:tt where: $where:tt
        { $($options:tt)* } $($hooks:tt)*
    ) => {
        $crate::__fields! {
            then: {
                __options_read
                type: { item: { struct $($item)* } generics: $generics where: $where }
                hooks: [$($hooks)*]
            }
            done: [] marks: { setting: Setting position: [yes] } $($options)*
        }
    };
    (item: $item:tt generics: $generics:tt where: $where:tt ; $($hooks:tt)*) => {
        $crate::__options_read! {
            type: { item: $item generics: $generics where: $where } hooks: [$($hooks)*] fields: []
        }
    };
    (item: $item:tt generics: $generics:tt where: [$($where:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__type_options! {
            item: $item generics: $generics where: [$($where)* $next] $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__header! {}
    };
}

/// Goes on to the hooks, none of them found yet.
#[doc(hidden)]
#[macro_export]
macro_rules! __options_read {
    (type: { $($type:tt)* } hooks: [$($hooks:tt)*] fields: $options:tt) => {
        $crate::__hooks! { type: { $($type)* options: $options } found: [] $($hooks)* }
    };
}
