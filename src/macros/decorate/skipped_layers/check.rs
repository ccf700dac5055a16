//! Refuses a name in `#[skip(..)]` that is none of the block's layers.
//!
//! A layer counts whatever its `cfg`, so that one `#[skip(..)]` serves every build.

/// Reports one name, unless a layer has its path, and its type arguments if it has any. An empty
/// name follows a trailing comma.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_name {
    (([] []) among: $layers:tt) => {};
    ($name:tt among: []) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`#[skip(", $crate::__spelled!($name), ")]` takes away a layer of the block around ",
            "this function, but there is none"
        ) }
    };
    ($name:tt among: [$([($path:tt [$([$($type:tt)+])*])])+]) => {
        macro_rules! __among {
            $((($path [])) => {}; (($path [$([$($type)+])*])) => {};)+
            ($other:tt) => {
                $crate::__private::compile_error! { $crate::__private::concat!(
                    "`", $crate::__spelled!($name), "` in `#[skip(..)]` is none of the block's ",
                    "layers, which are ", $crate::__spelled!(all: $(($path [$([$($type)+])*]))+)
                ) }
            };
        }
        __among! { $name }
    };
}

/// The text of one spelling, or of `all`.
#[doc(hidden)]
#[macro_export]
macro_rules! __spelled {
    (all: $first:tt $($other:tt)*) => {
        $crate::__private::concat!(
            "`", $crate::__spelled!($first), $("`, `", $crate::__spelled!($other),)* "`"
        )
    };
    (([$($path:tt)*] [$([opened $($first:tt)*] $([opened $($other:tt)*])*)?])) => {
        $crate::__private::concat!(
            $($crate::__private::stringify!($path),)*
            $(
                "::<", $crate::__private::stringify!($($first)*),
                $(", ", $crate::__private::stringify!($($other)*),)* ">"
            )?
        )
    };
}
