//! Reads a declaration up to its options: the name, generics, parent and `where`.

/// Tells a struct from an existing type.
#[doc(hidden)]
#[macro_export]
macro_rules! __header {
    ($(# $attribute:tt)* $visibility:vis struct $name:ident $($rest:tt)*) => {
        $crate::__under_cfg! { [$($attribute)*] {
            $crate::__type_generics! { (struct [$($attribute)*] ($visibility) $name) $($rest)* }
        } }
    };
    ($(# $attribute:tt)* impl $($rest:tt)*) => {
        $crate::__under_cfg! { [$($attribute)*] {
            $crate::__type_generics! { (impl [$($attribute)*]) $($rest)* }
        } }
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
    ($item:tt < $($rest:tt)*) => {
        $crate::__type_parameter! { $item [] $($rest)* }
    };
    ($item:tt $($rest:tt)*) => {
        $crate::__type_target! { $item [] $($rest)* }
    };
}

/// Starts a generic parameter. Each ends as `{ name [name and bounds] [default] }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_parameter {
    ($item:tt $done:tt > $($rest:tt)*) => {
        $crate::__type_target! { $item $done $($rest)* }
    };
    ($item:tt $done:tt const $name:ident $($rest:tt)*) => {
        $crate::__type_bounds! { ($item $done $name) [const $name] [] depth: [] $($rest)* }
    };
    ($item:tt $done:tt $name:tt $($rest:tt)*) => {
        $crate::__type_bounds! { ($item $done $name) [$name] [] depth: [] $($rest)* }
    };
}

/// Reads a generic parameter's bounds, counting angle brackets to find where they end.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_bounds {
    (($item:tt [$($done:tt)*] $name:tt) $bounds:tt $default:tt depth: [] , $($rest:tt)*) => {
        $crate::__type_parameter! { $item [$($done)* { $name $bounds $default }] $($rest)* }
    };
    (($item:tt [$($done:tt)*] $name:tt) $bounds:tt $default:tt depth: [] > $($rest:tt)*) => {
        $crate::__type_target! { $item [$($done)* { $name $bounds $default }] $($rest)* }
    };
    ($state:tt $bounds:tt [] depth: [] = $default:literal $($rest:tt)*) => {
        $crate::__type_bounds! { $state $bounds [= $default] depth: [] $($rest)* }
    };
    ($state:tt $bounds:tt [] depth: [] = $default:ty, $($rest:tt)*) => {
        $crate::__type_bounds! { $state $bounds [= $default] depth: [], $($rest)* }
    };
    ($state:tt $bounds:tt [] depth: [] = $default:ty > $($rest:tt)*) => {
        $crate::__type_bounds! { $state $bounds [= $default] depth: [] > $($rest)* }
    };
    ($state:tt $bounds:tt [] depth: $depth:tt >> $($rest:tt)*) => {
        $crate::__type_bounds! { $state $bounds [] depth: $depth > > $($rest)* }
    };
    ($state:tt $bounds:tt [] depth: $depth:tt << $($rest:tt)*) => {
        $crate::__type_bounds! { $state $bounds [] depth: $depth < < $($rest)* }
    };
    ($state:tt [$($bounds:tt)*] [] depth: $depth:tt < $($rest:tt)*) => {
        $crate::__type_bounds! { $state [$($bounds)* <] [] depth: [$depth] $($rest)* }
    };
    ($state:tt [$($bounds:tt)*] [] depth: [$outer:tt] > $($rest:tt)*) => {
        $crate::__type_bounds! { $state [$($bounds)* >] [] depth: $outer $($rest)* }
    };
    ($state:tt [$($bounds:tt)*] [] depth: $depth:tt $next:tt $($rest:tt)*) => {
        $crate::__type_bounds! { $state [$($bounds)* $next] [] depth: $depth $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! { "the decorator's generics need a closing `>`" }
    };
}

/// Reads the parent of a struct, or the type of an `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_target {
    ((struct $($item:tt)*) $generics:tt : $parent:ty where $($rest:tt)*) => {
        $crate::__type_where! { (struct $($item)* $parent) $generics [] $($rest)* }
    };
    ((struct $($item:tt)*) $generics:tt : $parent:ty { $($options:tt)* } $($rest:tt)*) => {
        $crate::__type_where! { (struct $($item)* $parent) $generics [] { $($options)* } $($rest)* }
    };
    ((struct $($item:tt)*) $generics:tt : $parent:ty ; $($rest:tt)*) => {
        $crate::__type_where! { (struct $($item)* $parent) $generics [] ; $($rest)* }
    };
    ((struct $($item:tt)*) $generics:tt where $($rest:tt)*) => {
        $crate::__type_where! { (struct $($item)* $crate::Decorum) $generics [] $($rest)* }
    };
    ((struct $($item:tt)*) $generics:tt { $($options:tt)* } $($rest:tt)*) => {
        $crate::__type_where! {
            (struct $($item)* $crate::Decorum) $generics [] { $($options)* } $($rest)*
        }
    };
    ((struct $($item:tt)*) $generics:tt ; $($rest:tt)*) => {
        $crate::__type_where! { (struct $($item)* $crate::Decorum) $generics [] ; $($rest)* }
    };
    ((impl $attributes:tt) $generics:tt $type:ty where $($rest:tt)*) => {
        $crate::__type_where! { (impl $attributes $type) $generics [] $($rest)* }
    };
    ((impl $attributes:tt) $generics:tt $type:ty ; $($rest:tt)*) => {
        $crate::__type_where! { (impl $attributes $type) $generics [] ; $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__header! {}
    };
}

/// Reads `where` up to the options.
#[doc(hidden)]
#[macro_export]
macro_rules! __type_where {
    ((struct $($item:tt)*) $generics:tt $where:tt { $($options:tt)* } $($hooks:tt)*) => {
        $crate::__fields! {
            (__options_read (struct $($item)*) $generics $where ($($hooks)*))
            done: [] setting: Setting $($options)*
        }
    };
    ($item:tt $generics:tt $where:tt ; $($hooks:tt)*) => {
        $crate::__options_read! { $item $generics $where ($($hooks)*) [] }
    };
    ($item:tt $generics:tt [$($where:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__type_where! { $item $generics [$($where)* $next] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__header! {}
    };
}

/// Goes on to the hooks, none of them found yet.
#[doc(hidden)]
#[macro_export]
macro_rules! __options_read {
    ($item:tt $generics:tt $where:tt ($($hooks:tt)*) $options:tt) => {
        $crate::__hooks! {
            { item: $item generics: $generics where: $where options: $options }
            { state: [] init: [] wraps: [] call: [] call_async: [] }
            $($hooks)*
        }
    };
}
