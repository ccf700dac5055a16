//! Writes the decorator's struct, its options type and its trait impls.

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

/// Writes the hooks and the `Decorator` impl, with the `$items` that `__declare!` has settled.
#[doc(hidden)]
#[macro_export]
macro_rules! __implement {
    (
        item: $item:tt generics: [$($generics:tt)*] type: $type:ty, where: [$($where:tt)*]
        parent: [$($field:ident: $parent:ty)?]
        init: [$(([$($init_attribute:tt)*] $init_self:tt $init:tt))?]
        wraps: [$((
            [$($mut:tt)?] [$($wraps_attribute:tt)*] $wraps_self:tt
            $function:tt [$($function_type:ty)?] $wraps:tt
        ))?]
        call: $call:tt call_async: $call_async:tt blank: ($blank:expr)
        declaration: ($name:expr, [$($attribute:tt)*] [$($option:tt [$($default:tt)?])*])
        { $($items:tt)* }
    ) => {
        impl<$($generics)*> $type where $($where)* {
            // Inherent, so that the compiler looks at its value and lets `__stateless` borrow it.
            #[doc(hidden)]
            pub const __BLANK: $crate::__private::Option<Self> = $blank;

            $($(# $init_attribute)* fn __own_init(&mut $init_self) $init)?

            $(
                $(# $wraps_attribute)*
                fn __own_wraps(&$($mut)? $wraps_self, __function: &'static $crate::Function) {
                    let $function $(: $function_type)? = __function;
                    $wraps
                }
            )?

            $crate::__call_methods! { $item $call $call_async }
        }

        impl<$($generics)*> $crate::Decorator for $type where $($where)* {
            const __STATELESS: $crate::__private::bool = const { &Self::__BLANK }.is_some();
            const __DECLARATION: &'static $crate::__private::Declaration =
                &$crate::__private::Declaration {
                    name: $name,
                    doc: $crate::__doc!($($attribute)*),
                    module_path: $crate::__private::module_path!(),
                    options: &[$($crate::__private::DeclaredOption {
                        name: $crate::__private::stringify!($option),
                        required: $crate::__private::stringify!($($default)?).is_empty(),
                    }),*],
                    parent: $crate::__private::Some(
                        <Self::__Parent as $crate::Decorator>::__DECLARATION,
                    ),
                };

            #[inline]
            fn __stateless<'__any>() -> $crate::__private::Option<&'__any Self> {
                const { &Self::__BLANK }.as_ref()
            }

            fn __init(&mut self) {
                $(<$parent as $crate::Decorator>::__init(&mut self.$field);)?
                $($crate::__if_given! { $init_self self.__own_init(); })?
            }

            fn wraps(&mut self, __function: &'static $crate::Function) {
                $(<$parent as $crate::Decorator>::wraps(&mut self.$field, __function);)?
                $($crate::__if_given! { $wraps_self self.__own_wraps(__function); })?
            }

            $($items)*
        }

        $crate::__shareable! {
            wraps: [$([$($mut)?] __own_wraps)?] parent: [$($field: $parent)?]
            [$($generics)*] $type, [$($where)*]
        }
    };
}

/// Implements `Shareable`, unless `wraps` takes `&mut self`.
#[doc(hidden)]
#[macro_export]
macro_rules! __shareable {
    (wraps: [[mut] $own:tt] $($rest:tt)*) => {};
    (
        wraps: [$([] $own:tt)?] parent: [$($field:ident: $parent:ty)?]
        [$($generics:tt)*] $type:ty, [$($where:tt)*]
    ) => {
        // `for<'_>` makes a false bound remove the impl rather than fail to compile.
        impl<$($generics)*> $crate::__private::Shareable for $type
        where
            $(for<'__any> $parent: $crate::__private::Shareable,)?
            $($where)*
        {
            const HAS_WRAPS: $crate::__private::bool =
                !$crate::__private::stringify!($($own)?).is_empty()
                    $(|| <$parent as $crate::__private::Shareable>::HAS_WRAPS)?;

            fn wraps_shared(&self, __function: &'static $crate::Function) {
                $($crate::__private::Shareable::wraps_shared(&self.$field, __function);)?
                $(self.$own(__function);)?
            }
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

/// Drops its first token, which is there to drive a repetition.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_given {
    ($given:tt $($tokens:tt)*) => { $($tokens)* };
}
