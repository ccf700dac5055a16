//! Gives each layer, and the body, the type that it must return.
//!
//! ```text
//! In:  span, status -> Result<(), E>, log_ret      on a function that returns `i32`
//! Out: span: i32    status: Changed    log_ret and the body: Result<(), E>
//! ```
//!
//! A layer with a marker is told no type. Its hook may return `impl Trait`, which has the type of
//! its context and of its `f` in it, so neither can name the function's result in turn. What a
//! marker just outside asks of it is checked on the call's result instead.

/// Binds each layer's `output`, and then `inside` to that of the body. `cx` forgets its own. A
/// layer with a marker also gets what is `expected` of it by a marker just outside.
#[doc(hidden)]
#[macro_export]
macro_rules! __outputs {
    (
        function: $function:tt cx: $cx:tt inside: $inside:tt
        $({ $output:tt $($expected:tt [$type:ty])? })*
    ) => {
        let $inside = $function;
        let $cx = $cx.__returning(());
        let __marked = $crate::__private::Changed;
        $(
            let (__outside, __marked, $output) = (__marked, $crate::__private::Changed, $inside);
            $(
                let ($expected, $output) = (__outside, $crate::__private::Changed);
                let $inside = $crate::__private::Output::<$type>::NEW;
                let __marked = $inside;
            )?
        )*
    };
}
