//! Refuses a name in `#[skip(..)]` that is none of the block's layers.
//!
//! A layer counts whatever its `cfg`, so that one `#[skip(..)]` serves every build.

/// Checks each `#[skip(..)]` among a member's layers.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_skips {
    ([$($layer:tt)*]) => {
        $($crate::__check_skips! { $layer })*
    };
    ({ variable: skip title: [] instance: { names: $names:tt among: $among:tt } asks: [] }) => {
        $crate::__skipped_names! { $names __check_names $among }
    };
    ($other:tt) => {};
}

/// Gives each name the titles of the block's layers. That of `&SHARED` is `SHARED`.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_names {
    (
        $names:tt
        [$({
            if: $if:tt path:
            $([$($path:tt)+] types: $types:tt options: $options:tt)?
            $([] types: [$(::<$fragment:ty>)?] options: [$(& $($shared:tt)+)?])?
            handle: $($layer:tt)*
        })*]
    ) => {
        $crate::__check_names! {
            $names titles: [$($([$($path)+])? $($([$fragment])? $([$($shared)+])?)?)*]
        }
    };
    ([$($name:tt)*] titles: $titles:tt) => {
        $($crate::__check_name! { $name $titles })*
    };
}

/// Reports one name unless it is a title. An empty one follows a trailing comma.
#[doc(hidden)]
#[macro_export]
macro_rules! __check_name {
    ([] $titles:tt) => {};
    ([$($name:tt)*] []) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`#[skip(", $crate::__private::stringify!($($name)*), ")]` takes away a layer of the ",
            "block around this function, but there is none"
        ) }
    };
    ([$($name:tt)*] [[$($first:tt)*] $([$($title:tt)*])*]) => {
        macro_rules! __among {
            ([$($first)*]) => {};
            $(([$($title)*]) => {};)*
            ($other:tt) => {
                $crate::__private::compile_error! { $crate::__private::concat!(
                    "`", $crate::__private::stringify!($($name)*), "` in `#[skip(..)]` is none ",
                    "of the block's layers, which are `", $crate::__private::stringify!($($first)*),
                    $("`, `", $crate::__private::stringify!($($title)*),)* "`"
                ) }
            };
        }
        __among! { [$($name)*] }
    };
}
