//! Writes the statics that `as NAME` asks for.

/// Writes each handle of one function.
#[doc(hidden)]
#[macro_export]
macro_rules! __handles {
    ([$($handle:tt)*] parameters: $parameters:tt function: $function:tt) => {
        $($crate::__handle! { $handle $parameters $function })*
    };
}

/// Writes one handle. An `impl` cannot hold a static, so there it is a constant that points to one.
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
