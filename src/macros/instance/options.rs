//! Turns the options that a user gives into a filled options type.
//!
//! ```text
//! In:  for: (instance [retry] [])  3, delay = d
//! Out: check_options(retry, 1, &["delay"]);
//!      build({ first_position.set(3); options.delay.set(d); options })
//! ```
//!
//! They are `for` a function's `slot`, an `instance` made on the spot, or a child's presets.

/// Sorts options into positional and named ones. The `1`s count the positional ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __options {
    (for: $use:tt positional: [$($one:tt $value:tt)*] $($name:ident = $named:expr),* $(,)?) => {
        $crate::__configured! {
            for: $use
            given: ($crate::__private::Given {
                positional: 0 $(+ $one)*,
                named: &[$($crate::__private::stringify!($name)),*],
            })
            options: { positional: [$($value)*] named: [$($name [$named])*] }
        }
    };
    (for: $use:tt positional: $done:tt $name:ident = $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "every option after `", $crate::__private::stringify!($name), " = ..` must be ",
            "`name = value` too: positional options come before named ones"
        ) }
    };
    (for: $use:tt positional: [$($done:tt)*] $value:expr $(, $($rest:tt)*)?) => {
        $crate::__options! { for: $use positional: [$($done)* 1 [$value]] $($($rest)*)? }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "an option is `value` or `name = value`, and commas go between options"
        }
    };
}

/// Uses sorted options, and has them checked at compile time.
#[doc(hidden)]
#[macro_export]
macro_rules! __configured {
    (
        for: (slot [$($decorator:tt)*] [$(([$($lint:tt)*] $parameter:tt))*])
        given: ($given:expr) options: $options:tt
    ) => {
        $crate::__private::Slot::<$($decorator)*>::new($given, || {
            $(
                $($lint)*
                let $parameter = $crate::__private::OPTION_SEES_PARAMETER;
                let _ = $parameter;
            )*
            $crate::__set_options! { decorator: [$($decorator)*] options: $options }
        })
    };
    (for: (instance [$($path:tt)*] []) given: ($given:expr) options: $options:tt) => {{
        const _: () =
            <$($path)* as $crate::Decorator>::__DECLARATION.check_options($given);
        $crate::__private::build::<$($path)*>(
            $crate::__set_options! { decorator: [$($path)*] options: $options }
        )
    }};
    // A `const` item cannot name the generics around it. This form can, but `cargo check` skips it.
    (for: (instance [$($path:tt)*] [$($types:tt)*]) given: ($given:expr) options: $options:tt) => {{
        const {
            <$($path)* $($types)* as $crate::Decorator>::__DECLARATION.check_options($given);
        }
        $crate::__private::build::<$($path)* $($types)*>(
            $crate::__set_options! { decorator: [$($path)* $($types)*] options: $options }
        )
    }};
    (for: (preset_names) given: ($given:expr) options: $options:tt) => {
        $given
    };
    // A preset is evaluated only if nothing has set its option.
    (
        for: (preset_values [$parent:ty] $options:tt) given: $given:tt
        options: { positional: [$([$value:expr])*] named: [$($name:ident [$named:expr])*] }
    ) => {{
        let mut __positions = $crate::__private::Default::default();
        <$parent as $crate::Decorator>::__swap($options, &mut __positions);
        let __rest = &mut __positions;
        $(
            let (__option, __rest) = $crate::__private::Positions::split(__rest);
            if __option.is_unset() {
                __option.set($value);
            }
        )*
        let _ = __rest;
        <$parent as $crate::Decorator>::__swap($options, &mut __positions);
        $(if $options.$name.is_unset() {
            $options.$name.set($named);
        })*
    }};
}

/// Fills a decorator's options type. A parent's options are reached by `DerefMut`.
#[doc(hidden)]
#[macro_export]
macro_rules! __set_options {
    (
        decorator: [$decorator:ty]
        options: { positional: [$([$value:expr])*] named: [$($name:ident [$named:expr])*] }
    ) => {{
        let mut __positions: <$decorator as $crate::Decorator>::__Positions =
            $crate::__private::Default::default();
        let __rest = &mut __positions;
        $(
            let (__option, __rest) = $crate::__private::Positions::split(__rest);
            __option.set($value);
        )*
        let mut __options = $crate::__private::options_from::<$decorator>(__positions);
        $(__options.$name.set($named);)*
        __options
    }};
}
