//! Reads attributes: gathers the doc text, repeats `cfg`, and refuses what decorating would defeat.
//!
//! Another macro's `meta` fragments get a second try after `paste!`; see `__stack!`.

/// The doc in a list of attributes, in the form that `text` takes.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __doc {
    () => { "" };
    ($($attributes:tt)*) => { $crate::__doc_lines! { $($attributes)* } };
}

/// The doc in a list of attributes, in the form that `text` takes.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __doc {
    () => { "" };
    ($($attributes:tt)*) => {{
        const __LINES: &$crate::__private::str = $crate::__doc_lines! { $($attributes)* };
        const __BUFFER: [$crate::__private::u8; __LINES.len()] = $crate::__private::padded(__LINES);
        const __TEXT: &$crate::__private::str = $crate::__private::text_of(&__BUFFER);
        __TEXT
    }};
}

/// The text of the doc attributes, a line each.
#[doc(hidden)]
#[macro_export]
macro_rules! __doc_lines {
    ($([doc = $line:literal])*) => {
        $crate::__private::concat!($($line, "\n"),*)
    };
    ($([$name:ident $($rest:tt)*])*) => {
        $crate::__private::concat!($($crate::__attribute!($name $($rest)*)),*)
    };
    ($([$($attribute:tt)*])*) => {
        $crate::__private::paste! {
            $crate::__opened_doc_lines! { $([[<opened>] $($attribute)*])* }
        }
    };
}

/// `__doc_lines!` for what `paste!` has opened.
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

/// Emits the items if the `cfg`s among the attributes hold.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_cfg {
    // Keeps only the attributes with a list, so that doc lines cost no steps.
    (
        [$([$name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?])*] $items:tt
    ) => {
        $crate::__under_each_cfg! { [$($($name ($($list)*))?)*] $items }
    };
    ([$([$($attribute:tt)*])*] $items:tt) => {
        $crate::__private::paste! {
            $crate::__under_opened_cfg! { [$([[<opened>] $($attribute)*])*] $items }
        }
    };
}

/// `__under_cfg!` for what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_opened_cfg {
    (
        [$([$opened:tt $name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?])*]
        $items:tt
    ) => {
        $crate::__under_each_cfg! { [$($($name ($($list)*))?)*] $items }
    };
    ($unreadable:tt $items:tt) => {
        $crate::__under_each_cfg! { [] $items }
    };
}

/// Applies the `cfg`s one by one.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_each_cfg {
    ([] { $($items:tt)* }) => { $($items)* };
    ([cfg $condition:tt $($rest:tt)*] $items:tt) => {
        #[cfg $condition]
        $crate::__under_each_cfg! { [$($rest)*] $items }
    };
    ([$other:tt $list:tt $($rest:tt)*] $items:tt) => {
        $crate::__under_each_cfg! { [$($rest)*] $items }
    };
}
