//! Reads a layer's argument list.
//!
//! ```text
//! In:  { self, id, size: text.len() }
//! Out: self: [self] bare: [id]
//!      entries: [{ name: id taken: [id] value: [()] unpacked: [_] }
//!                { name: size taken: [_] value: [text.len()] unpacked: [size] }]
//! ```
//!
//! `taken` is the entry's pattern in what the hook passes to `f`. `value` is computed when the call
//! starts, and `unpacked` binds it again at the layer. A bare name that is no argument is computed.

/// Takes one entry at a step. The list comes twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __list {
    (then: { $($state:tt)* } self: $self:tt bare: $bare:tt entries: $entries:tt {} {}) => {
        $crate::__list_read! { $($state)* self: $self bare: $bare entries: $entries }
    };
    (
        then: $then:tt self: $self:tt bare: $bare:tt entries: $entries:tt
        { self $(, $($rest:tt)*)? } $list:tt
    ) => {
        $crate::__list! {
            then: $then self: [self] bare: $bare entries: $entries
            { $($($rest)*)? } { $($($rest)*)? }
        }
    };
    (
        then: $then:tt self: $self:tt bare: [$($bare:tt)*] entries: [$($entries:tt)*]
        { $name:ident $(, $($rest:tt)*)? } { $same:tt $($after:tt)* }
    ) => {
        $crate::__list! {
            then: $then self: $self bare: [$($bare)* $same]
            entries: [$($entries)* {
                name: $same taken: [__if_argument!($same $name _)]
                value: [__if_argument!($same () $same)] unpacked: [__if_argument!($same _ $name)]
            }]
            { $($($rest)*)? } { $($($rest)*)? }
        }
    };
    (
        then: $then:tt self: $self:tt bare: $bare:tt entries: [$($entries:tt)*]
        { $name:ident: $value:expr $(, $($rest:tt)*)? } { $same:tt $($after:tt)* }
    ) => {
        $crate::__list! {
            then: $then self: $self bare: $bare
            entries: [$($entries)* { name: $same taken: [_] value: [$value] unpacked: [$name] }]
            { $($($rest)*)? } { $($($rest)*)? }
        }
    };
    (then: $then:tt self: $self:tt bare: $bare:tt entries: $entries:tt { $($rest:tt)* } $l:tt) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "a layer's list holds `name`, `name: expression` and `self`, with commas between ",
            "them; give this a name: `", $crate::__private::stringify!($($rest)*), "`"
        ) }
    };
}
