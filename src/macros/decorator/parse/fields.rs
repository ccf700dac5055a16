//! Reads options and state, which have the same form.

/// Passes the fields to `$next`, each as `{ attributes visibility name type setting [default] }`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fields {
    (($next:ident $($state:tt)*) done: $done:tt setting: $setting:tt) => {
        $crate::$next! { $($state)* $done }
    };
    ($then:tt done: $done:tt setting: $setting:tt $(#[doc $($doc:tt)*])* #[into] $($rest:tt)*) => {
        $crate::__fields! { $then done: $done setting: IntoSetting $(#[doc $($doc)*])* $($rest)* }
    };
    (
        $then:tt done: $done:tt setting: $setting:tt
        $(#[doc $($doc:tt)*])* #[cfg $condition:tt] $($rest:tt)*
    ) => {
        $crate::__private::cfg_select! {
            all $condition => {
                $crate::__fields! {
                    $then done: $done setting: $setting $(#[doc $($doc)*])* $($rest)*
                }
            }
            _ => { $crate::__absent_field! { $then $done $($rest)* } }
        }
    };
    (
        $then:tt done: $done:tt setting: $setting:tt
        $(# $attribute:tt)* $(pub $(($($scope:tt)*))?)? $(parent)? $(assigned)? : $($rest:tt)*
    ) => {
        $crate::__private::compile_error! {
            "`parent` and `assigned` belong to every decorator: give this field another name"
        }
    };
    (
        $then:tt done: [$($done:tt)*] setting: $setting:tt
        $(# $attribute:tt)* $name:ident : $type:ty $(= $default:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__fields! {
            $then done: [$($done)* { [$($attribute)*] pub $name $type $setting [$($default)?] }]
            setting: Setting $($($rest)*)?
        }
    };
    (
        $then:tt done: [$($done:tt)*] setting: $setting:tt $(# $attribute:tt)*
        $visibility:vis $name:ident : $type:ty $(= $default:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__fields! {
            $then
            done: [$($done)* { [$($attribute)*] $visibility $name $type $setting [$($default)?] }]
            setting: Setting $($($rest)*)?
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
        $then:tt $done:tt $(# $attribute:tt)*
        $visibility:vis $name:ident : $type:ty $(= $default:expr)? $(, $($rest:tt)*)?
    ) => {
        $crate::__fields! { $then done: $done setting: Setting $($($rest)*)? }
    };
}
