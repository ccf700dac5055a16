//! Reports a layer that names `self` or a variable where only `in` can.
//!
//! The compiler would refuse these too, but with advice about the expansion's static.

/// Looks for `self` in the options of a method, a handle or an async block.
#[doc(hidden)]
#[macro_export]
macro_rules! __refuse_self {
    ($function:ident [] $($options:tt)*) => {};
    ($function:tt $receiver:tt $($options:tt)*) => {
        $crate::__find_self! { [. . .] ($($options)*) ; }
    };
}

/// Gets a token and the one after it, and reports `self.`. It goes into as many brackets as it has
/// dots, which is too few to reach the methods of an `impl` in an option's block.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_self {
    ($dots:tt self .) => {
        $crate::__private::compile_error! {
            "an option cannot use `self`, because all calls share one instance: keep an instance \
             from `build!` in a field, and write `decorator in self.field`"
        }
    };
    ([. $($dots:tt)*] ($($inside:tt)*) $next:tt) => {
        $crate::__find_self! { dots: [$($dots)*] [, $($inside)*] [$($inside)* ,] }
    };
    ([. $($dots:tt)*] { $($inside:tt)* } $next:tt) => {
        $crate::__find_self! { dots: [$($dots)*] [, $($inside)*] [$($inside)* ,] }
    };
    (dots: $dots:tt [$($token:tt)*] [$($next:tt)*]) => {
        $($crate::__find_self! { $dots $token $next })*
    };
    ($dots:tt $token:tt $next:tt) => {};
}

/// Checks that a shared instance does not start at a variable of the function.
#[doc(hidden)]
#[macro_export]
macro_rules! __refuse_variable {
    (
        [$first:ident $(. $($fields:tt)*)?] $function:tt
        [$({
            seen: $seen:tt shape: $shape:tt is: $is:tt name: $name:tt token: $token:tt
            lints: $lints:tt text: $text:tt pattern: $pattern:tt
        })*]
    ) => {
        const __IS_STATIC: $crate::__private::bool = !$crate::__private::is_variable(
            $crate::__private::stringify!($first),
            $crate::__private::stringify!($function),
            $crate::__private::stringify!($($text)*),
        );
        $crate::__private::is_static($crate::__private::Flag::<__IS_STATIC>);
    };
    ($($other:tt)*) => {};
}
