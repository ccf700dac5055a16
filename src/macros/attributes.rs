//! Reads attributes: gathers the doc text, and refuses what decorating would defeat.
//!
//! ```text
//! In:  __doc!(add [doc = " Adds."] [inline])      Out: concat!(" Adds.", "\n")
//! In:  __doc!(add [cfg_attr(test, doc = "A")])    Out: concat!("\0", cfg!(test), "A\n", "\0end")
//! ```
//!
//! The first token names the attributes' owner, for errors. No `#[cfg]` can stand inside `concat!`,
//! so a line with a condition is marked, for `support/description/doc.rs` to keep or leave out.
//! Another macro's `meta` fragments get a second try after `paste!`; see `__opened!`.

/// The doc in a list of attributes, in the form that `text` takes. With `std`, that is its lines.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __doc {
    ($owner:tt) => { "" };
    ($($attributes:tt)*) => {{
        const __LINES: &$crate::__private::str = $crate::__checked_doc! { $($attributes)* };
        const __BUFFER: [$crate::__private::u8; __LINES.len()] = $crate::__private::padded(__LINES);
        const __TEXT: &$crate::__private::str = $crate::__private::text_of(&__BUFFER);
        __TEXT
    }};
}

/// The doc's lines, and an error for each attribute that is refused. The commonest attributes need
/// no step of their own.
#[doc(hidden)]
#[macro_export]
macro_rules! __checked_doc {
    ($owner:tt $([$(inline $($hint:tt)?)? $(must_use)?])*) => { "" };
    ($owner:tt $([doc = $line:literal])*) => {
        $crate::__private::concat!($($line, "\n"),*)
    };
    ($owner:tt $([$name:ident $($rest:tt)*])*) => {{
        $($crate::__refuse_attribute! { $owner $name $($rest)* })*
        $crate::__private::concat!($($crate::__doc_line!(marked $name $($rest)*)),*)
    }};
    ($owner:tt $([$($attribute:tt)*])*) => {
        $crate::__private::paste! {
            $crate::__opened_doc! { $owner $([[<opened>] $($attribute)*])* }
        }
    };
}

/// `__checked_doc!`, or `__plain_doc!` if no owner is given, for what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened_doc {
    ($([opened $($attribute:tt)*])*) => {
        $crate::__private::concat!($($crate::__doc_line!(plain $($attribute)*)),*)
    };
    ($owner:tt $([opened $($attribute:tt)*])*) => {{
        $($crate::__refuse_attribute! { $owner $($attribute)* })*
        $crate::__private::concat!($($crate::__doc_line!(marked $($attribute)*)),*)
    }};
}

/// A literal for rustdoc to read, without the lines that have a condition.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_doc {
    ($([doc = $line:literal])*) => {
        $crate::__private::concat!($($line, "\n"),*)
    };
    ($([$name:ident $($rest:tt)*])*) => {
        $crate::__private::concat!($($crate::__doc_line!(plain $name $($rest)*)),*)
    };
    ($([$($attribute:tt)*])*) => {
        $crate::__private::paste! { $crate::__opened_doc! { $([[<opened>] $($attribute)*])* } }
    };
}

/// What one attribute adds to the doc text.
#[doc(hidden)]
#[macro_export]
macro_rules! __doc_line {
    ($mode:tt doc = $line:expr) => {
        $crate::__private::concat!($line, "\n")
    };
    (
        marked
        cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )
    ) => {
        $crate::__private::concat!(
            "\0", $crate::__private::cfg!($condition),
            $($crate::__doc_line!(marked $name $(($($list)*))? $(= $value)?),)* "\0end"
        )
    };
    ($($other:tt)*) => { "" };
}

/// Reports an attribute that cannot work on what is decorated.
#[doc(hidden)]
#[macro_export]
macro_rules! __refuse_attribute {
    ($owner:tt track_caller) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`#[track_caller] fn ", $crate::__private::stringify!($owner), "` cannot be ",
            "decorated, because its body becomes a closure, which cannot see the caller's ",
            "location: in a block, add `#[skip]` to it; otherwise let an undecorated function ",
            "read `Location::caller()` and pass it in"
        ) }
    };
    ($owner:tt with $layers:tt) => {
        $crate::__private::compile_error! {
            "list the decorators in one place: before `=>`, or in `#[with(..)]`"
        }
    };
    (
        $owner:tt
        cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )
    ) => {
        $(
            #[cfg($condition)]
            $crate::__refuse_attribute! { $owner $name $(($($list)*))? $(= $value)? }
        )*
    };
    ($($other:tt)*) => {};
}
