//! Writes the impls that a new struct and an existing type have alike.
//!
//! ```text
//! In:  type: [repeat] init: [..] wraps: [] call: [..]
//! Out: impl repeat { fn __own_init(&mut self) { .. } pub fn call(..) { .. } }
//!      impl Decorator for repeat { .. }  impl Shareable for repeat { .. }
//! ```

/// Writes the hooks and the `Decorator` impl, with the `$items` that `__declare!` has settled.
#[doc(hidden)]
#[macro_export]
macro_rules! __implement {
    (
        item: $item:tt generics: [$($generics:tt)*] type: [$type:ty] where: [$($where:tt)*]
        parent: [$($field:ident: $parent:ty)?] child: $child:tt
        init: [$({ attributes: [$($init_attribute:tt)*] self: $init_self:tt body: $init:tt })?]
        wraps: [$({
            attributes: [$($wraps_attribute:tt)*] mut: [$($mut:tt)?] self: $wraps_self:tt
            function: $function:tt type: [$($function_type:ty)?] body: $wraps:tt
        })?]
        call: $call:tt call_async: $call_async:tt uses_fields: $uses_fields:tt blank: [$blank:expr]
        declaration: {
            name: [$name:expr] attributes: [$($attribute:tt)*]
            options: [$({
                name: $option:tt position: [$($position:tt)?] default: [$($default:tt)*]
            })*]
            presets: [$($presets:tt)*]
        }
        items: { $($items:tt)* }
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

            $crate::__root_methods! { $item }
            $crate::__call_methods! {
                item: $item child: $child call: $call call_async: $call_async
            }
        }

        impl<$($generics)*> $crate::Decorator for $type where $($where)* {
            const __STATELESS: $crate::__private::bool = const { &Self::__BLANK }.is_some();
            const __RERUNS: $crate::__private::Reruns = $crate::__private::Reruns {
                call: Self::__CALL_RERUNS,
                call_async: Self::__ASYNC_RERUNS,
            };
            const __DECLARATION: &'static $crate::__private::Declaration =
                &$crate::__private::Declaration {
                    name: $name,
                    doc: $crate::__doc!(decorator $($attribute)*),
                    module_path: $crate::__private::module_path!(),
                    options: &[$($crate::__private::DeclaredOption {
                        name: $crate::__private::stringify!($option),
                        required: $crate::__private::stringify!($($default)*).is_empty(),
                        positional: !$crate::__private::stringify!($($position)?).is_empty(),
                    }),*],
                    presets: <Self::__Parent as $crate::Decorator>::__DECLARATION.check_given(
                        $crate::__options! { for: (preset_names) positional: [] $($presets)* },
                    ),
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

            $crate::__uses_fields! { $uses_fields parent: [$($field)?] hooks: $call $call_async }

            $($items)*
        }

        $crate::__shareable! {
            wraps: [$([$($mut)?] __own_wraps)?] parent: [$($field: $parent)?]
            generics: [$($generics)*] type: [$type] where: [$($where)*]
        }

        $crate::__without_wraps! {
            wraps: [$($wraps_self)?] parent: [$($parent)?] generics: [$($generics)*] type: [$type]
            where: [$($where)*]
        }
    };
}

/// Writes `uses_fields`. Without that hook, a child asks its parent, unless it has a `call` hook of
/// its own, which may read fields that the parent would not.
#[doc(hidden)]
#[macro_export]
macro_rules! __uses_fields {
    (
        [{ attributes: [$($attribute:tt)*] self: $self:tt cx: $cx:tt body: $body:tt }]
        $($rest:tt)*
    ) => {
        $(# $attribute)*
        #[inline]
        fn uses_fields(&$self, $cx: $crate::Context) -> $crate::__private::bool $body
    };
    ([] parent: [$parent:ident] hooks: [] []) => {
        #[inline]
        fn uses_fields(&self, __cx: $crate::Context) -> $crate::__private::bool {
            $crate::Decorator::uses_fields(&self.$parent, __cx)
        }
    };
    ([] $($rest:tt)*) => {
        #[inline]
        fn uses_fields(&self, _: $crate::Context) -> $crate::__private::bool {
            true
        }
    };
}

/// Implements `WithoutWraps`, unless there is a `wraps` hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __without_wraps {
    (
        wraps: [] parent: [$($parent:ty)?] generics: [$($generics:tt)*] type: [$type:ty]
        where: [$($where:tt)*]
    ) => {
        impl<$($generics)*> $crate::__private::WithoutWraps for $type
        where
            $(for<'__any> $parent: $crate::__private::WithoutWraps,)?
            $($where)*
        {
        }
    };
    ($($has_wraps:tt)*) => {};
}

/// Implements `Shareable`, unless `wraps` takes `&mut self`.
#[doc(hidden)]
#[macro_export]
macro_rules! __shareable {
    (wraps: [[mut] $own:tt] $($rest:tt)*) => {};
    (
        wraps: [$([] $own:tt)?] parent: [$($field:ident: $parent:ty)?]
        generics: [$($generics:tt)*] type: [$type:ty] where: [$($where:tt)*]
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

/// Drops its first token, which is there to drive a repetition.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_given {
    ($given:tt $($tokens:tt)*) => { $($tokens)* };
}
