//! Reads options and state, which have the same form.
//!
//! ```text
//! In:  #[into] #[named] ttl: Option<Duration> = None
//! Out: { attributes: [] visibility: [pub] name: ttl type: [Option<Duration>]
//!        setting: IntoSetting position: [] default: [None] }
//! ```
//!
//! `position` is `[yes]` for an option that can be given by position.

/// Reads one field at a step, and hands the `fields` to `then`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fields {
    (then: { $then:ident $($state:tt)* } done: $done:tt marks: $marks:tt) => {
        $crate::$then! { $($state)* fields: $done }
    };
    (
        then: $then:tt done: $done:tt marks: { setting: $setting:tt position: $position:tt }
        $(#[doc $($doc:tt)*])* #[into] $($rest:tt)*
    ) => {
        $crate::__fields! {
            then: $then done: $done marks: { setting: IntoSetting position: $position }
            $(#[doc $($doc)*])* $($rest)*
        }
    };
    (
        then: $then:tt done: $done:tt marks: { setting: $setting:tt position: $position:tt }
        $(#[doc $($doc:tt)*])* #[named] $($rest:tt)*
    ) => {
        $crate::__fields! {
            then: $then done: $done marks: { setting: $setting position: [] }
            $(#[doc $($doc)*])* $($rest)*
        }
    };
    (
        then: $then:tt done: $done:tt marks: $marks:tt
        $(#[doc $($doc:tt)*])* #[cfg $condition:tt] $($rest:tt)*
    ) => {
        $crate::__if_cfg! {
            (all $condition)
            { __fields then: $then done: $done marks: $marks $(#[doc $($doc)*])* $($rest)* }
            { __absent_field then: $then done: $done $($rest)* }
        }
    };
    (
        then: $then:tt done: $done:tt marks: $marks:tt
        $(# $attribute:tt)* $(pub $(($($scope:tt)*))?)? $(parent)? $(assigned)? : $($rest:tt)*
    ) => {
        $crate::__private::compile_error! {
            "`parent` and `assigned` belong to every decorator: give this field another name"
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] marks: { $($marks:tt)* }
        $(# $attribute:tt)* $name:ident : $type:ty $(= $default:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__fields! {
            then: $then
            done: [$($done)* {
                attributes: [$($attribute)*] visibility: [pub] name: $name type: [$type] $($marks)*
                default: [$($default)?]
            }]
            marks: { setting: Setting position: [yes] } $($($rest)*)?
        }
    };
    (
        then: $then:tt done: [$($done:tt)*] marks: { $($marks:tt)* } $(# $attribute:tt)*
        $visibility:vis $name:ident : $type:ty $(= $default:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__fields! {
            then: $then
            done: [$($done)* {
                attributes: [$($attribute)*] visibility: [$visibility] name: $name type: [$type]
                $($marks)* default: [$($default)?]
            }]
            marks: { setting: Setting position: [yes] } $($($rest)*)?
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "an option is `name: Type` or `name: Type = default`, state is `name: Type = value`, \
             and commas go between them"
        }
    };
}

/// Drops a field whose `cfg` is false.
#[doc(hidden)]
#[macro_export]
macro_rules! __absent_field {
    (
        then: $then:tt done: $done:tt $(# $attribute:tt)*
        $visibility:vis $name:ident : $type:ty $(= $default:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__fields! {
            then: $then done: $done marks: { setting: Setting position: [yes] } $($($rest)*)?
        }
    };
}
