//! Gives each layer, and the body, the type that it must return.
//!
//! ```text
//! In:  span, status -> Result<(), E>, log_ret      on a function that returns `i32`
//! Out: span: i32    status: Changed    log_ret and the body: Result<(), E>
//! ```
//!
//! A layer with a marker is told no type. Its hook may return `impl Trait`, which has the type of
//! its context in it, so that context cannot name the result in turn.

/// Binds each layer's `output`, and then `inside` to that of the body.
#[doc(hidden)]
#[macro_export]
macro_rules! __outputs {
    (function: $function:tt inside: $inside:tt $({ $output:tt $([$type:ty])? })*) => {
        let $inside = $function;
        $(
            let $output = $inside;
            $(
                let $output = $crate::__private::Changed;
                let $inside = $crate::__private::Output::<$type>::NEW;
            )?
        )*
    };
}
