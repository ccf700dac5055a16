//! Reads attributes: gathers the doc text, repeats `cfg`, and refuses what decorating would defeat.
//!
//! ```text
//! In:  __doc!(add [doc = " Adds."] [inline])      Out: concat!(" Adds.", "\n", "")
//! ```
//!
//! The first token names the attributes' owner, for errors. Another macro's `meta` fragments get a
//! second try after `paste!`; see `__opened!`.

/// The doc in a list of attributes, in the form that `text` takes. With `std`, that is its lines.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __doc {
    ($owner:tt) => { "" };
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
    ($owner:tt) => { "" };
    ($owner:tt $([doc = $line:literal])*) => {
        $crate::__private::concat!($($line, "\n"),*)
    };
    ($owner:tt $([$name:ident $($rest:tt)*])*) => {
        $crate::__private::concat!($($crate::__attribute!(owner: $owner $name $($rest)*)),*)
    };
    ($owner:tt $([$($attribute:tt)*])*) => {
        $crate::__private::paste! {
            $crate::__opened_doc_lines! { $owner $([[<opened>] $($attribute)*])* }
        }
    };
}

/// `__doc_lines!` for what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __opened_doc_lines {
    ($owner:tt $([$opened:tt $($attribute:tt)*])*) => {
        $crate::__private::concat!($($crate::__attribute!(owner: $owner $($attribute)*)),*)
    };
}

/// What one attribute adds to the doc text.
#[doc(hidden)]
#[macro_export]
macro_rules! __attribute {
    (owner: $owner:tt doc = $line:expr) => {
        $crate::__private::concat!($line, "\n")
    };
    (owner: $owner:tt track_caller) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`#[track_caller] fn ", $crate::__private::stringify!($owner), "` cannot be ",
            "decorated, because its body becomes a closure, which cannot see the caller's ",
            "location: in a block, add `#[skip]` to it; otherwise let an undecorated function ",
            "read `Location::caller()` and pass it in"
        ) }
    };
    (owner: $owner:tt with $layers:tt) => {
        $crate::__private::compile_error! {
            "list the decorators in one place: before `=>`, or in `#[with(..)]`"
        }
    };
    (
        owner: $owner:tt
        cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )
    ) => {
        $crate::__private::cfg_select! {
            $condition => {
                $crate::__doc_lines! { $owner $([$name $(($($list)*))? $(= $value)?])* }
            }
            _ => { "" }
        }
    };
    ($($other:tt)*) => { "" };
}

/// Goes on to `then` if the `cfg`s among the attributes hold, and gives it their `allows`.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_cfg {
    // Keeps only the attributes with a list, so that doc lines cost no steps.
    (
        attributes: [$([
            $name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?
        ])*]
        then: $then:tt
    ) => {
        $crate::__under_each_cfg! { then: $then allows: [] $($($name ($($list)*))?)* }
    };
    (attributes: [$([$($attribute:tt)*])*] then: { $then:ident $($state:tt)* }) => {
        $crate::__private::paste! {
            $crate::__under_opened_cfg! {
                attributes: [$([[<opened>] $($attribute)*])*] then: { $then $($state)* }
            }
        }
    };
}

/// `__under_cfg!` for what `paste!` has opened.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_opened_cfg {
    (
        attributes: [$([
            $opened:tt $name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?
        ])*]
        then: $then:tt
    ) => {
        $crate::__under_each_cfg! { then: $then allows: [] $($($name ($($list)*))?)* }
    };
    (attributes: $unreadable:tt then: $then:tt) => {
        $crate::__under_each_cfg! { then: $then allows: [] }
    };
}

/// Applies the `cfg`s one by one.
#[doc(hidden)]
#[macro_export]
macro_rules! __under_each_cfg {
    (then: { $then:ident $($state:tt)* } allows: $allows:tt) => {
        $crate::$then! { allows: $allows $($state)* }
    };
    (then: $then:tt allows: $allows:tt cfg $condition:tt $($rest:tt)*) => {
        #[cfg $condition]
        $crate::__under_each_cfg! { then: $then allows: $allows $($rest)* }
    };
    (
        then: $then:tt allows: $allows:tt
        cfg_attr(
            $condition:meta,
            $($name:ident $(:: $segment:ident)* $(($($list:tt)*))? $(= $value:expr)?),* $(,)?
        )
        $($rest:tt)*
    ) => {
        $crate::__private::cfg_select! {
            $condition => {
                $crate::__under_each_cfg! {
                    then: $then allows: $allows $($($name ($($list)*))?)* $($rest)*
                }
            }
            _ => { $crate::__under_each_cfg! { then: $then allows: $allows $($rest)* } }
        }
    };
    (then: $then:tt allows: [$($allows:tt)*] $(allow)? $(expect)? ($($l:tt)*) $($rest:tt)*) => {
        $crate::__under_each_cfg! { then: $then allows: [$($allows)* ($($l)*)] $($rest)* }
    };
    (then: $then:tt allows: $allows:tt $other:tt $list:tt $($rest:tt)*) => {
        $crate::__under_each_cfg! { then: $then allows: $allows $($rest)* }
    };
}
