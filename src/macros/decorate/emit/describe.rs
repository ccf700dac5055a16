//! Writes the `Function` that describes a decorated function.
//!
//! ```text
//! In:  name: add kind: sync parameters: [[a] [b]] layers: [[retry]] attributes: [] arguments: ..
//! Out: &Function { __name: "add", __lists: "[[a] [b]] [sync] [[a] [b]] [[retry]]", .. }
//! ```

/// A `&'static Function`. Each of the `arguments` is a token that is ignored, then its name.
#[doc(hidden)]
#[macro_export]
macro_rules! __describe {
    ({ $($facts:tt)* } arguments: $arguments:tt) => {
        $crate::__describe! { $($facts)* arguments: $arguments }
    };
    (
        name: $name:tt kind: $kind:tt parameters: $parameters:tt layers: $layers:tt
        attributes: [$($attribute:tt)*] arguments: [$($ignored:tt $argument:tt)*]
    ) => {
        &$crate::Function {
            __name: $crate::__private::stringify!($name),
            __module_path: $crate::__private::module_path!(),
            __file: $crate::__private::file!(),
            __line: $crate::__private::line!(),
            __lists: $crate::__private::stringify!([$($argument)*] [$kind] $parameters $layers),
            __doc: $crate::__doc!($name $($attribute)*),
        }
    };
}
