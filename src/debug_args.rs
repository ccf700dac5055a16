use crate::macros::tuples::for_each_tuple;
use core::fmt::Debug;

/// A tuple of up to 32 `Debug` values, which [`Context::named`](crate::Context::named) can list.
///
/// ```
/// use decorum::{DebugArgs, decorate, decorator};
///
/// decorator! {
///     struct shown;
///     call<A: DebugArgs>(&self, _f, args: A, cx) -> Vec<String> {
///         cx.named(&args).map(|(name, value)| format!("{name}={value:?}")).collect()
///     }
/// }
///
/// decorate!(shown => fn send(to: &str, copies: u8) -> Vec<String> { Vec::new() });
/// assert_eq!(send("Ada", 2), [r#"to="Ada""#, "copies=2"]);
/// ```
pub trait DebugArgs {
    #[doc(hidden)]
    fn __get(&self, index: usize) -> Option<&dyn Debug>;
}

/// Implements it for one tuple.
macro_rules! debug_args {
    ($($type:ident $hint:ident $inner:ident $index:tt)*) => {
        #[doc(hidden)]
        impl<$($type: Debug),*> DebugArgs for ($($type,)*) {
            fn __get(&self, index: usize) -> Option<&dyn Debug> {
                let values: &[&dyn Debug] = &[$(&self.$index),*];
                values.get(index).copied()
            }
        }
    };
}

for_each_tuple!(debug_args up to 32);
