//! Writes the decorator's struct and its options type.

/// Writes what is particular to a new struct or to an existing type.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare {
    (
        {
            item: (struct [$($attribute:tt)*] ($visibility:vis) $name:ident $parent:ty)
            generics: [$({ $generic:tt [$($bounded:tt)*] [$($generic_default:tt)*] })*]
            where: [$($where:tt)*]
            options: [$({
                [$($option_attribute:tt)*] $option_visibility:tt $option:tt $option_type:tt
                $setting:tt [$($default:tt)?]
            })*]
        }
        {
            state: [$([$({
                [$($state_attribute:tt)*] $state_visibility:tt $state:tt $state_type:tt
                Setting [$value:tt]
            })*])?]
            init: $init:tt wraps: $wraps:tt call: $call:tt call_async: $call_async:tt
        }
    ) => {
        $(# $attribute)*
        #[allow(non_camel_case_types, reason = "decorators are named like functions")]
        $visibility struct $name<$($($bounded)* $($generic_default)*),*> where $($where)* {
            $(
                $(# $option_attribute)*
                #[doc = $crate::__option_note!($($default)?)]
                $option_visibility $option: $option_type,
            )*
            $($($(# $state_attribute)* $state_visibility $state: $state_type,)*)?
            /// The decorator that this one inherits from.
            pub parent: $parent,
        }

        // Only names and types pass through `paste!`, which would rewrite parts of expressions.
        $crate::__private::paste! {
            #[doc = $crate::__private::concat!(
                "The options of [`", $crate::__private::stringify!($name), "`](struct@",
                $crate::__private::stringify!($name), "). It takes its parent's too."
            )]
            $visibility struct [<$name:camel Options>]<$($($bounded)*),*> where $($where)* {
                $(
                    #[doc = $crate::__doc_lines!($($option_attribute)*)]
                    pub $option: $crate::__private::$setting<$option_type>,
                )*
                __parent: <$parent as $crate::Decorator>::Options,
                __of: $crate::__private::PhantomData<fn() -> $name<$($generic),*>>,
            }

            $crate::__derefs! {
                // Rustdoc would list the parent's own methods under this `Deref`.
                #[doc(hidden)]
                [$($($bounded)*),*] [<$name:camel Options>]<$($generic),*>, [$($where)*]
                __parent: <$parent as $crate::Decorator>::Options
            }
        }

        $crate::__derefs! {
            [$($($bounded)*),*] $name<$($generic),*>, [$($where)*] parent: $parent
        }

        $crate::__implement! {
            item: struct generics: [$($($bounded)*),*] type: $name<$($generic),*>,
            where: [$($where)*] parent: [parent: $parent]
            init: $init wraps: $wraps call: $call call_async: $call_async
            blank: ($crate::__blank! { $parent, $init $wraps [$($option)* $($($state)*)?] })
            declaration: (
                $crate::__private::stringify!($name), [$($attribute)*] [$($option [$($default)?])*]
            )
            {
                type Options = $crate::__private::paste!([<$name:camel Options>]<$($generic),*>);
                type __Parent = $parent;
                type __Positions = $crate::__pairs! {
                    $(($crate::__private::$setting<$option_type>))*
                    (<$parent as $crate::Decorator>::__Positions)
                };

                fn __options(__positions: Self::__Positions) -> Self::Options {
                    let $crate::__pairs! { $(($option))* (__parent) } = __positions;
                    Self::Options {
                        $($option,)*
                        __parent: <$parent as $crate::Decorator>::__options(__parent),
                        __of: $crate::__private::PhantomData,
                    }
                }

                fn __from_options(__options: Self::Options) -> (Self, $crate::Assigned) {
                    let (__parent, __assigned) =
                        <$parent as $crate::Decorator>::__from_options(__options.__parent);
                    $(let $option: $option_type = match __options.$option.0 {
                        $crate::__private::Some(__given) => __given,
                        $crate::__private::None => $crate::__default!($($default)?),
                    };)*
                    $($(let $state: $state_type = $value;)*)?
                    (Self { $($option,)* $($($state,)*)? parent: __parent }, __assigned)
                }
            }
        }
    };
    (
        {
            item: (impl $attributes:tt $type:ty)
            generics: [$({ $generic:tt [$($bounded:tt)*] [] })*] where: $where:tt options: []
        }
        { state: [] init: $init:tt wraps: $wraps:tt call: $call:tt call_async: $call_async:tt }
    ) => {
        $crate::__implement! {
            item: impl generics: [$($($bounded)*),*] type: $type, where: $where parent: []
            init: $init wraps: $wraps call: $call call_async: $call_async
            blank: ($crate::__private::None)
            declaration: ($crate::__private::stringify!($type), $attributes [])
            {
                type Options = $crate::DecorumOptions;
                type __Parent = $crate::Decorum;
                type __Positions = $crate::__private::NoMorePositions;

                fn __options(__positions: Self::__Positions) -> Self::Options {
                    <$crate::Decorum as $crate::Decorator>::__options(__positions)
                }

                fn __from_options(__options: Self::Options) -> (Self, $crate::Assigned) {
                    let (_, __assigned) =
                        <$crate::Decorum as $crate::Decorator>::__from_options(__options);
                    (<Self as $crate::__private::Default>::default(), __assigned)
                }
            }
        }
    };
    ({ item: (impl $($item:tt)*) $($type:tt)* } $hooks:tt) => {
        $crate::__private::compile_error! {
            "an existing type keeps its state in its own fields: remove `state { .. }`"
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a `state` field is `name: Type = value`: it needs its value, and has no `#[into]`"
        }
    };
}

/// The one value of a stateless decorator, or `None`.
#[doc(hidden)]
#[macro_export]
macro_rules! __blank {
    ($parent:ty, [] [] []) => {
        match <$parent>::__BLANK {
            $crate::__private::Some(__parent) => $crate::__private::Some(Self { parent: __parent }),
            $crate::__private::None => $crate::__private::None,
        }
    };
    ($($stateful:tt)*) => {
        $crate::__private::None
    };
}

/// Implements `Deref` and `DerefMut` to a field.
#[doc(hidden)]
#[macro_export]
macro_rules! __derefs {
    (
        $(# $attribute:tt)? [$($generics:tt)*] $type:ty, [$($where:tt)*] $field:ident: $target:ty
    ) => {
        $(# $attribute)?
        impl<$($generics)*> $crate::__private::Deref for $type where $($where)* {
            type Target = $target;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &self.$field
            }
        }

        $(# $attribute)?
        impl<$($generics)*> $crate::__private::DerefMut for $type where $($where)* {
            #[inline]
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.$field
            }
        }
    };
}

/// `(a, (b, c))`, as a type or as a pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __pairs {
    (($($last:tt)*)) => { $($last)* };
    (($($first:tt)*) $($rest:tt)+) => { ($($first)*, $crate::__pairs! { $($rest)+ }) };
}

/// The value of an option that was not given.
#[doc(hidden)]
#[macro_export]
macro_rules! __default {
    () => {
        $crate::__private::unreachable!("required options are checked at compile time")
    };
    ($default:expr) => {
        $default
    };
}

/// The last paragraph of an option's doc.
#[doc(hidden)]
#[macro_export]
macro_rules! __option_note {
    () => {
        "\n Required."
    };
    ($default:expr) => {
        $crate::__private::concat!("\n Default: `", $crate::__private::stringify!($default), "`.")
    };
}
