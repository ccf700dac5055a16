//! Writes the `Function` that describes a decorated function.
//!
//! ```text
//! In:  name: add kind: sync parameters: [[a] [b]] attributes: [] layers: [[retry]] arguments: ..
//! Out: &Function { __name: "add", __lists: "[[a] [b]] [sync] [[a] [b]] [[retry]]", .. }
//! ```

/// A `&'static Function`. Each of the `arguments` is a token that is ignored, then its name, and
/// `spelled_by` is the macro that makes a string of the lists. A handle, which stands outside its
/// function, gives a macro that makes up for that in the path.
#[doc(hidden)]
#[macro_export]
macro_rules! __describe {
    (
        name: $name:tt kind: $kind:tt parameters: $parameters:tt
        attributes: $([] $(@ $no_attribute:tt)?)? $([$($attribute:tt)+])?
        layers: $layers:tt arguments: [$($ignored:tt $argument:tt)*] spelled_by: $spell:ident
        $(path: $correct:ident $(@ $none:tt)?)?
    ) => {
        &$crate::Function {
            __name: $crate::__private::stringify!($name),
            __module_path: $crate::__private::module_path!(),
            __file: $crate::__private::file!(),
            __line: $crate::__private::line!(),
            __lists: $crate::__private::$spell!([$($argument)*] [$kind] $parameters $layers),
            __doc: $("" $($no_attribute)?)? $($crate::__doc!($name $($attribute)+))?,
            __path: {
                enum __Here {}
                $($crate::$correct!)? ($crate::__private::type_name::<__Here> $(, $name $($none)?)?)
            },
        }
    };
    ({ $($facts:tt)* } entries: $entries:tt) => {
        $crate::__describe! { $($facts)* arguments: $entries spelled_by: __stringify_entries }
    };
}

/// `stringify!` for a layer with a list. It puts no spaces round the dots of a field's name.
#[doc(hidden)]
#[macro_export]
macro_rules! __stringify_entries {
    ([$([$first:tt $(. $word:tt)*])*] $($lists:tt)*) => {
        $crate::__private::concat!(
            "[",
            $(
                "[", $crate::__private::stringify!($first),
                $(".", $crate::__private::stringify!($word),)* "]",
            )*
            "]", $crate::__private::stringify!($($lists)*)
        )
    };
}
