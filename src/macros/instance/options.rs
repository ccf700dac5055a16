//! Turns the options that a user gives into a filled options type.

/// Sorts options into positional and named ones. The `1`s count the positional ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __options {
    ($use:tt positional: [$($one:tt $value:tt)*] $($name:ident = $named:expr),* $(,)?) => {
        $crate::__configured! {
            $use
            given: (0 $(+ $one)*, &[$($crate::__private::stringify!($name)),*])
            options: { positional: [$($value)*] named: [$($name $named)*] }
        }
    };
    ($use:tt positional: $done:tt $name:ident = $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "every option after `", $crate::__private::stringify!($name), " = ..` must be ",
            "`name = value` too: positional options come before named ones"
        ) }
    };
    ($use:tt positional: [$($done:tt)*] $value:expr $(, $($rest:tt)*)?) => {
        $crate::__options! { $use positional: [$($done)* 1 $value] $($($rest)*)? }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "an option is `value` or `name = value`, and commas go between options"
        }
    };
}

/// Makes a slot or an instance from sorted options, and has them checked at compile time.
#[doc(hidden)]
#[macro_export]
macro_rules! __configured {
    ((slot $decorator:ty, [$($parameter:tt)*]) given: ($($given:tt)*) options: $options:tt) => {
        $crate::__private::Slot::<$decorator>::new($($given)*, || {
            $(
                #[allow(unused_variables, non_snake_case, reason = "only hides the parameter")]
                let $parameter = $crate::__private::OptionsCannotUseParameters;
            )*
            $crate::__set_options! { $decorator, $options }
        })
    };
    ((instance [$($path:tt)*] []) given: ($($given:tt)*) options: $options:tt) => {{
        const _: () = $crate::__private::check_options(
            <$($path)* as $crate::Decorator>::__DECLARATION, $($given)*
        );
        $crate::__private::build::<$($path)*>($crate::__set_options! { $($path)*, $options })
    }};
    // A `const` item cannot name the generics around it. This form can, but `cargo check` skips it.
    ((instance [$($path:tt)*] [$($types:tt)*]) given: ($($given:tt)*) options: $options:tt) => {{
        const {
            $crate::__private::check_options(
                <$($path)* $($types)* as $crate::Decorator>::__DECLARATION, $($given)*
            );
        }
        $crate::__private::build::<$($path)* $($types)*>(
            $crate::__set_options! { $($path)* $($types)*, $options }
        )
    }};
}

/// Fills a decorator's options type. A parent's options are reached by `DerefMut`.
#[doc(hidden)]
#[macro_export]
macro_rules! __set_options {
    ($decorator:ty, { positional: [$($value:tt)*] named: [$($name:ident $named:tt)*] }) => {{
        let mut __positions: <$decorator as $crate::Decorator>::__Positions =
            $crate::__private::Default::default();
        let __rest = &mut __positions;
        $(
            let (__option, __rest) = $crate::__private::Positions::split(__rest);
            __option.set($value);
        )*
        #[allow(unused_mut, reason = "there may be no named option")]
        let mut __options = <$decorator as $crate::Decorator>::__options(__positions);
        $(__options.$name.set($named);)*
        __options
    }};
}
