//! Gives each layer, and the body, the type that it must return.
//!
//! ```text
//! In:  span, status -> Result<(), E>, log_ret      on a function that returns `i32`
//! Out: span: i32    status: Changed    log_ret and the body: Result<(), E>
//! ```
//!
//! A layer with a marker is told no type. Its hook may return `impl Trait`, which has the type of
//! its context and of its `f` in it, so neither can name the function's result in turn.

/// Binds each layer's `output`, and then `inside` to that of the body. `cx` forgets its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __outputs {
    (function: $function:tt cx: $cx:tt inside: $inside:tt $({ $output:tt $([$type:ty])? })*) => {
        let $inside = $function;
        let $cx = $cx.__returning(());
        $(
            let $output = $inside;
            $(
                let $output = $crate::__private::Changed;
                let $inside = $crate::__private::Output::<$type>::NEW;
            )?
        )*
    };
}
