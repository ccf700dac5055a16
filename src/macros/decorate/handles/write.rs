//! Writes the statics that `as NAME` asks for.
//!
//! ```text
//! In:  { visibility: (pub) name: [RETRY] type: [retry] options: [3] }
//! Out: pub static RETRY: Handle<retry> = Handle::__new(|_| &SLOT, &Function { .. });
//! ```

/// Writes the handles of one function, under that function's `cfg`s and `allow`s.
#[doc(hidden)]
#[macro_export]
macro_rules! __handles {
    (
        handles: $handles:tt
        function: {
            attributes: $attributes:tt qualifiers: $q:tt kind: $kind:tt name: $name:tt $($f:tt)*
        }
        layers: $layers:tt
        parameters: [$({
            seen: [$($seen:tt)?] shape: $shape:tt is: $is:tt name: $parameter:tt token: $token:tt
            lints: $lints:tt text: $text:tt pattern: $pattern:tt
        })*]
    ) => {
        $crate::__under_cfg! {
            attributes: $attributes
            then: {
                __handles handles: $handles parameters: [$(($lints $parameter))*]
                function: {
                    name: $name
                    facts: {
                        name: $name kind: $kind parameters: [$($text)*] attributes: $attributes
                    }
                    arguments: [$($($seen $text)?)*] layers: $layers
                }
            }
        }
    };
    (allows: $allows:tt handles: [$($handle:tt)*] parameters: $parameters:tt function: $f:tt) => {
        $($crate::__handle! { $handle allows: $allows parameters: $parameters function: $f })*
    };
}

/// Writes one handle. An `impl` cannot hold a static, so there it is a constant that points to one.
#[doc(hidden)]
#[macro_export]
macro_rules! __handle {
    (
        {
            visibility: ($($visibility:tt)*) name: [Self::$name:ident] type: [$($type:tt)*]
            options: $options:tt
        }
        $($rest:tt)*
    ) => {
        /// A handle on one decorator of a function of this type.
        $($visibility)* const $name: &'static $crate::Handle<$($type)*> = {
            $crate::__handle! {
                { visibility: () name: [__HANDLE] type: [$($type)*] options: $options } $($rest)*
            }
            &__HANDLE
        };
    };
    (
        {
            visibility: ($($visibility:tt)*) name: [$name:ident] type: [$($type:tt)*]
            options: [$($options:tt)*]
        }
        allows: [$($allow:tt)*] parameters: $parameters:tt
        function: {
            name: $function:tt facts: $facts:tt arguments: $arguments:tt layers: $layers:tt
        }
    ) => {
        #[doc = $crate::__private::concat!(
            "A handle on one decorator of `", $crate::__private::stringify!($function), "`."
        )]
        $(#[allow $allow])*
        $($visibility)* static $name: $crate::Handle<$($type)*> = $crate::Handle::__new(
            {
                $crate::__refuse_self! { $function [handle] $($options)* }
                static __SLOT: $crate::__private::Slot<$($type)*> = $crate::__options! {
                    for: (slot [$($type)*] $parameters) positional: [] $($options)*
                };
                |_| &__SLOT
            },
            {
                $crate::__without_skipped! { then: { __describe_handle $facts $arguments } $layers }
            },
        );
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a handle is `as NAME`, or `as Self::NAME` inside an inherent `impl`"
        }
    };
}

/// The `Function` of a handle.
#[doc(hidden)]
#[macro_export]
macro_rules! __describe_handle {
    (
        { $($facts:tt)* } $arguments:tt
        layers: [$({ variable: $variable:tt title: $title:tt $($layer:tt)* })*]
    ) => {
        $crate::__describe! {
            $($facts)* layers: [$($title)*] arguments: $arguments spelled_by: stringify
            path: __path_beside
        }
    };
}

/// Gives the path of a function from that of a type in its handle, and its name.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __path_beside {
    ($type_name:expr, $name:tt) => {
        || {
            static __PATH: $crate::__private::JoinedPath = $crate::__private::JoinedPath::new();
            __PATH.get($type_name(), $crate::__private::stringify!($name))
        }
    };
}

/// Without an allocator the two cannot be joined, so the module stands in for the scope.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __path_beside {
    ($type_name:expr, $name:tt) => {{
        let _ = $type_name;
        || {
            $crate::__private::concat!(
                $crate::__private::module_path!(),
                "::",
                $crate::__private::stringify!($name)
            )
        }
    }};
}
