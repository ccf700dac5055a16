//! `build!`, and the options that it shares with `decorate!`.

mod options;

/// Makes an instance of a decorator, to share between functions or to test.
///
/// It takes options as [`decorate!`](crate::decorate) does, and they may use local values. The
/// `init` hooks have run on the result; `wraps` runs when it meets a function.
///
/// ```text
/// build!( Path [::<Type, ..>] [( value, .., name = value, .. )] )
/// ```
///
/// ```
/// use decorum::{Context, build, decorate, decorator};
///
/// decorator! {
///     struct offset { by: i32 = 1 }
///     call(&self, f, args) -> i32 { f(args) + self.by }
/// }
///
/// let by_ten = build!(offset(by = 10));
/// assert_eq!(by_ten.call(|(n,)| n * 2, (1,), Context::default()), 12);
///
/// let negate = decorate!(&by_ten => |n: i32| -n);
/// assert_eq!(negate(1), 9);
/// ```
#[macro_export]
macro_rules! build {
    ($($decorator:tt)*) => {
        $crate::__build! { $($decorator)* }
    };
}

/// Reads the decorator's path, as `__layers!` does for a layer.
#[doc(hidden)]
#[macro_export]
macro_rules! __build {
    (
        $($first:ident)? $(:: $segment:ident)*
        $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
        $(($($options:tt)*))?
    ) => {
        $crate::__options! {
            for: (
                instance [$($first)? $(:: $segment)*]
                [$(::<$($($literal)? $($block)? $($type)?),+>)?]
            )
            positional: [] $($($options)*)?
        }
    };
    ($fragment:tt $(($($options:tt)*))?) => {
        $crate::__options! { for: (instance [$fragment] []) positional: [] $($($options)*)? }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "`build!` takes one decorator and its options: `build!(retry(attempts = 3))`"
        }
    };
}
