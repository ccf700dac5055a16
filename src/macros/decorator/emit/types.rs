//! Writes the decorator's struct and its options type.
//!
//! ```text
//! In:  struct repeat { times: usize = 2 }
//! Out: struct repeat { pub times: usize, pub parent: Decorum }
//!      struct RepeatOptions { pub times: Setting<usize>, __parent: DecorumOptions }
//!      impl Deref for both, to the parent's
//! ```

/// Writes what is particular to a new struct or to an existing type.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare {
    (
        type: {
            item: {
                struct attributes: [$($attribute:tt)*] visibility: [$($visibility:tt)*]
                name: $name:ident child: $child:tt parent: [$parent:ty] presets: [$($presets:tt)*]
            }
            generics: [$({
                name: $generic:tt bounded: [$($bounded:tt)*] default: [$($generic_default:tt)*]
            })*]
            where: [$($where:tt)*]
            options: [$({
                attributes: [$($option_attribute:tt)*] visibility: [$($option_visibility:tt)*]
                name: $option:tt type: [$option_type:ty] setting: $setting:tt
                position: [$($position:tt)?] default: [$($default:expr)?]
            })*]
        }
        found: {
            state: [$([$({
                attributes: [$($state_attribute:tt)*] visibility: [$($state_visibility:tt)*]
                name: $state:tt type: [$state_type:ty] setting: Setting position: [yes]
                default: [$value:expr]
            })*])?]
            init: [$($init:tt)?] wraps: [$($wraps:tt)?] call: [$($call:tt)?]
            call_async: [$($call_async:tt)?] uses_fields: [$($uses_fields:tt)?]
        }
    ) => {
        // Rust lets such a struct be named like a function, with no `allow` for a `forbid` to
        // refuse.
        #[repr(C)]
        $(# $attribute)*
        $($visibility)* struct $name<$($($bounded)* $($generic_default)*),*> where $($where)* {
            $(
                $(# $option_attribute)*
                #[doc = $crate::__option_note!([$($position)?] $($default)?)]
                $($option_visibility)* $option: $option_type,
            )*
            $($($(# $state_attribute)* $($state_visibility)* $state: $state_type,)*)?
            /// The decorator that this one inherits from.
            pub parent: $parent,
        }

        // Only names and types pass through `paste!`, which would rewrite parts of expressions.
        $crate::__private::paste! {
            #[doc = $crate::__private::concat!(
                "The options of [`", $crate::__private::stringify!($name), "`](struct@",
                $crate::__private::stringify!($name), "). It takes its parent's too."
            )]
            $($visibility)* struct [<$name:camel Options>]<$($($bounded)*),*> where $($where)* {
                $(
                    #[doc = $crate::__plain_doc!($($option_attribute)*)]
                    pub $option: $crate::__private::$setting<$option_type>,
                )*
                __parent: <$parent as $crate::Decorator>::Options,
                __of: $crate::__private::PhantomData<fn() -> $name<$($generic),*>>,
            }

            $crate::__derefs! {
                // Rustdoc would list the parent's own methods under this `Deref`.
                attributes: [[doc(hidden)]] generics: [$($($bounded)*),*]
                type: [[<$name:camel Options>]<$($generic),*>] where: [$($where)*]
                field: __parent target: [<$parent as $crate::Decorator>::Options]
            }
        }

        $crate::__derefs! {
            attributes: [] generics: [$($($bounded)*),*] type: [$name<$($generic),*>]
            where: [$($where)*] field: parent target: [$parent]
        }

        $crate::__implement! {
            item: struct generics: [$($($bounded)*),*] type: [$name<$($generic),*>]
            where: [$($where)*] parent: [parent: $parent] child: $child
            init: [$($init)?] wraps: [$($wraps)?] call: [$($call)?] call_async: [$($call_async)?]
            uses_fields: [$($uses_fields)?]
            blank: [$crate::__blank! {
                parent: [$parent] init: [$($init)?] wraps: [$($wraps)?]
                fields: [$($option)* $($($state)*)? $($presets)*]
            }]
            declaration: {
                name: [$crate::__private::stringify!($name)] attributes: [$($attribute)*]
                options: [$({ name: $option position: [$($position)?] default: [$($default)?] })*]
                presets: [$($presets)*]
            }
            items: {
                type Options = $crate::__private::paste!([<$name:camel Options>]<$($generic),*>);
                type __Parent = $parent;
                type __Positions = $crate::__pairs! {
                    $($(($position $crate::__private::$setting<$option_type>))?)*
                    (last <$parent as $crate::Decorator>::__Positions)
                };

                fn __options() -> Self::Options {
                    Self::Options {
                        $($option: $crate::__private::Default::default(),)*
                        __parent: <$parent as $crate::Decorator>::__options(),
                        __of: $crate::__private::PhantomData,
                    }
                }

                fn __swap(__options: &mut Self::Options, __rest: &mut Self::__Positions) {
                    $($($crate::__if_given! {
                        $position
                        let (__option, __rest) = __rest;
                        $crate::__private::swap(&mut __options.$option, __option);
                    })?)*
                    <$parent as $crate::Decorator>::__swap(&mut __options.__parent, __rest);
                }

                fn __from_options(mut __options: Self::Options) -> (Self, $crate::Assigned) {
                    $crate::__options! {
                        for: (preset_values [$parent] (&mut __options.__parent)) positional: []
                        $($presets)*
                    };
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
        type: {
            item: { impl attributes: $attributes:tt type: [$type:ty] }
            generics: [$({ name: $generic:tt bounded: [$($bounded:tt)*] default: [] })*]
            where: $where:tt options: []
        }
        found: {
            state: [] init: [$($init:tt)?] wraps: [$($wraps:tt)?] call: [$($call:tt)?]
            call_async: [$($call_async:tt)?] uses_fields: [$($uses_fields:tt)?]
        }
    ) => {
        $crate::__implement! {
            item: impl generics: [$($($bounded)*),*] type: [$type] where: $where parent: []
            child: [] init: [$($init)?] wraps: [$($wraps)?] call: [$($call)?]
            call_async: [$($call_async)?] uses_fields: [$($uses_fields)?]
            blank: [$crate::__private::None]
            declaration: {
                name: [$crate::__private::stringify!($type)] attributes: $attributes options: []
                presets: []
            }
            items: {
                type Options = $crate::DecorumOptions;
                type __Parent = $crate::Decorum;
                type __Positions = $crate::__private::NoMorePositions;

                fn __options() -> Self::Options {
                    <$crate::Decorum as $crate::Decorator>::__options()
                }

                fn __swap(_: &mut Self::Options, _: &mut Self::__Positions) {}

                fn __from_options(__options: Self::Options) -> (Self, $crate::Assigned) {
                    let (_, __assigned) =
                        <$crate::Decorum as $crate::Decorator>::__from_options(__options);
                    (<Self as $crate::__private::Default>::default(), __assigned)
                }
            }
        }
    };
    (type: { item: { impl $($item:tt)* } $($type:tt)* } found: { $($hooks:tt)* }) => {
        $crate::__repeated_hook! {
            { $crate::__private::compile_error! {
                "an existing type keeps its state in its own fields: remove `state { .. }`"
            } }
            $($hooks)*
        }
    };
    (type: $type:tt found: { $($hooks:tt)* }) => {
        $crate::__repeated_hook! {
            { $crate::__private::compile_error! {
                "a `state` field is `name: Type = value`: it needs its value, and has no \
                 `#[into]` or `#[named]`"
            } }
            $($hooks)*
        }
    };
}

/// The one value of a stateless decorator, or `None`.
#[doc(hidden)]
#[macro_export]
macro_rules! __blank {
    (parent: [$parent:ty] init: [] wraps: [] fields: []) => {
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
        attributes: [$($attribute:tt)?] generics: [$($generics:tt)*] type: [$type:ty]
        where: [$($where:tt)*] field: $field:ident target: [$target:ty]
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

/// The type `(a, (b, c))`. The first token of each part is ignored.
#[doc(hidden)]
#[macro_export]
macro_rules! __pairs {
    (($ignored:tt $last:ty)) => { $last };
    (($ignored:tt $first:ty) $($rest:tt)+) => { ($first, $crate::__pairs! { $($rest)+ }) };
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
    ([] $($default:expr)?) => {
        $crate::__private::concat!($crate::__option_note!([yes] $($default)?), " Given by name.")
    };
    ([yes]) => {
        "\n Required."
    };
    ([yes] $default:expr) => {
        $crate::__private::concat!("\n Default: `", $crate::__private::stringify!($default), "`.")
    };
}
