//! Reads attributes: gathers the doc text, and refuses those that decorating would defeat.

/// The text of the doc attributes, a line each.
#[doc(hidden)]
#[macro_export]
macro_rules! __doc_lines {
    () => { "" };
    ($([doc = $line:literal])*) => {
        $crate::__private::concat!($($line, "\n"),*)
    };
    ($([$name:ident $($rest:tt)*])*) => {
        $crate::__private::concat!($($crate::__attribute!($name $($rest)*)),*)
    };
    // `meta` fragments; see `__stack!`.
    ($([$($attribute:tt)*])*) => {
        $crate::__private::paste! { $crate::__opened_doc_lines! { $([[<opened>] $($attribute)*])* } }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __opened_doc_lines {
    ($([$opened:tt $($attribute:tt)*])*) => {
        $crate::__private::concat!($($crate::__attribute!($($attribute)*)),*)
    };
}

/// What one attribute adds to the doc text.
#[doc(hidden)]
#[macro_export]
macro_rules! __attribute {
    (doc = $line:expr) => {
        $crate::__private::concat!($line, "\n")
    };
    (track_caller) => {
        $crate::__private::compile_error!(
            "a `#[track_caller]` function cannot be decorated: its body becomes a closure, which \
             cannot see the caller's location; let an undecorated function read \
             `Location::caller()` and pass it in"
        )
    };
    (with $layers:tt) => {
        $crate::__private::compile_error!(
            "list the decorators in one place: before `=>`, or in one `#[with(..)]`"
        )
    };
    (
        cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )
    ) => {
        $crate::__private::cfg_select! {
            $condition => { $crate::__doc_lines! { $([$name $(($($list)*))? $(= $value)?])* } }
            _ => { "" }
        }
    };
    ($($other:tt)*) => { "" };
}
