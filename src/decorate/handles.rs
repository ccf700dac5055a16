//! Writes the statics that `as NAME` asks for.

/// Gives the handles the function's `cfg` attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __handles {
    // Keeps only the attributes with a list, so that doc lines cost no steps.
    (
        [$($handles:tt)+]
        attributes: [$([$name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?])*]
        $($rest:tt)*
    ) => {
        $crate::__conditional_handles! { [$($($name ($($list)*))?)*] [$($handles)+] $($rest)* }
    };
    // `meta` fragments; see `__stack!`.
    ($handles:tt attributes: [$([$($attribute:tt)*])*] parameters: $($rest:tt)*) => {
        $crate::__private::paste! {
            $crate::__opened_handles! {
                $handles [$([[<opened>] $($attribute)*])*] parameters: $($rest)*
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __opened_handles {
    ($handles:tt [$([$opened:tt $name:ident $($more:tt)*])*] $($rest:tt)*) => {
        $crate::__handles! { $handles attributes: [$([$name $($more)*])*] $($rest)* }
    };
    ($handles:tt $still_opaque:tt $($rest:tt)*) => {
        $crate::__handles! { $handles attributes: [] $($rest)* }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __conditional_handles {
    ([cfg $condition:tt $($attributes:tt)*] $($rest:tt)*) => {
        #[cfg $condition]
        $crate::__conditional_handles! { [$($attributes)*] $($rest)* }
    };
    ([$other:tt $list:tt $($attributes:tt)*] $($rest:tt)*) => {
        $crate::__conditional_handles! { [$($attributes)*] $($rest)* }
    };
    ([] [$($handle:tt)*] parameters: $parameters:tt function: $function:tt) => {
        $($crate::__handle! { $handle $parameters $function })*
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __handle {
    (
        { ($visibility:vis) [Self::$name:ident] $options:tt $decorator:ty }
        $parameters:tt $function:tt
    ) => {
        /// A handle on one decorator of a function of this type.
        $visibility const $name: &'static $crate::Handle<$decorator> = {
            $crate::__handle! { { () [__HANDLE] $options $decorator } $parameters $function }
            &__HANDLE
        };
    };
    (
        { ($($visibility:tt)?) [$name:ident] [$($options:tt)*] $decorator:ty }
        $parameters:tt (($function:tt $($facts:tt)*) $($attributes:tt)*)
    ) => {
        #[doc = $crate::__private::concat!(
            "A handle on one decorator of `", $crate::__private::stringify!($function), "`."
        )]
        $($visibility)? static $name: $crate::Handle<$decorator> = $crate::Handle::__new(
            $crate::__options! { (slot $decorator, $parameters) positional: [] $($options)* },
            $crate::__describe! { ($function $($facts)*) $($attributes)* },
        );
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a handle is `as NAME`, or `as Self::NAME` inside an inherent `impl`"
        }
    };
}
