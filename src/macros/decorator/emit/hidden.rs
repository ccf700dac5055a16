//! Writes the hidden methods that `decorate!` calls beside `call` and `call_async`.

/// The hidden methods of a decorator that has no parent. All others reach them by `Deref`.
#[doc(hidden)]
#[macro_export]
macro_rules! __root_methods {
    (struct) => {};
    (impl) => {
        #[doc(hidden)]
        #[inline]
        pub const fn __role(&self) -> $crate::__private::Role<false, false> {
            $crate::__private::Role::NEW
        }

        #[doc(hidden)]
        #[inline]
        pub const fn __for_pattern<__Layer>(&self, __layer: __Layer) -> __Layer {
            __layer
        }
    };
}

/// Tells expansions whether a hook may rerun the function. The method adds this layer to what is
/// known of a stack.
#[doc(hidden)]
#[macro_export]
macro_rules! __runs {
    (method: call trait: $trait:tt) => {
        $crate::__runs! { names: (__CALL_RERUNS __runs) trait: $trait }
    };
    (method: call_async trait: $trait:tt) => {
        $crate::__runs! { names: (__ASYNC_RERUNS __async_runs) trait: $trait }
    };
    (names: ($constant:ident $name:ident) trait: $(FnOnce)? $(AsyncFnOnce)?) => {
        #[doc(hidden)]
        pub const $constant: $crate::__private::bool = false;

        #[doc(hidden)]
        #[inline]
        pub const fn $name<__Runs>(&self, __runs: __Runs) -> __Runs {
            __runs
        }
    };
    (names: ($constant:ident $name:ident) trait: $reruns:tt) => {
        #[doc(hidden)]
        pub const $constant: $crate::__private::bool = true;

        #[doc(hidden)]
        #[inline]
        pub fn $name<__Runs>(&self, _: __Runs) -> $crate::__private::RunsAgain {
            $crate::__private::RunsAgain
        }
    };
}

/// Writes the method that each argument is shown to; see `support/checks/admission.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __admit {
    (method: call admits: ($($trait:tt)+) generics: $generics:tt) => {
        $crate::__admit! { name: __admit $($trait)+ }
    };
    (method: call_async admits: ($($trait:tt)+) generics: $generics:tt) => {
        $crate::__admit! { name: __admit_async $($trait)+ }
    };
    (method: $method:tt admits: () generics: [A: Clone, $($more:tt)*]) => {
        $crate::__admit! { method: $method admits: ($crate::__private::CloneArgument) generics: [] }
    };
    (method: $method:tt admits: () generics: [A: $(Debug)? $(DebugArgs)?, $($more:tt)*]) => {
        $crate::__admit! { method: $method admits: ($crate::__private::DebugArgument) generics: [] }
    };
    (method: $method:tt admits: () generics: $generics:tt) => {
        $crate::__admit! { method: $method admits: (any) generics: [] }
    };
    (name: $name:ident any) => {
        #[doc(hidden)]
        #[inline]
        pub const fn $name<__Argument>(&self, __argument: __Argument) -> __Argument {
            __argument
        }
    };
    (name: $name:ident $($trait:tt)+) => {
        #[doc(hidden)]
        #[inline]
        pub fn $name<__Argument: $($trait)+<__Out, Self>, __Out>(
            &self,
            __argument: __Argument,
        ) -> __Out {
            <__Argument as $($trait)+<__Out, Self>>::admitted(__argument)
        }
    };
}

/// Writes the method that a member's `args` go through. For a hook that takes a tuple, it adds the
/// member's name; see `Takes`.
#[doc(hidden)]
#[macro_export]
macro_rules! __given {
    (call $takes:tt) => {
        $crate::__given! { name: __given $takes }
    };
    (call_async $takes:tt) => {
        $crate::__given! { name: __given_async $takes }
    };
    (name: $name:ident []) => {
        #[doc(hidden)]
        #[inline]
        pub fn $name<__Member, __Args>(&self, _: __Member, __args: __Args) -> __Args {
            __args
        }
    };
    (name: $name:ident $takes:tt) => {
        #[doc(hidden)]
        #[inline]
        pub fn $name<__Name, __Args>(
            &self,
            __member: $crate::__private::Member<__Name>,
            __args: __Args,
        ) -> $crate::__private::InMember<__Name, __Args> {
            $crate::__private::InMember(__member, __args)
        }
    };
}
