//! Writes the methods `call` and `call_async`.
//!
//! They are inherent, not a trait's, so that each has its hook's own generics and bounds. A
//! decorator without them reaches its parent's by `Deref`.

/// Both methods. A kind without a hook gets one that cannot be called, or `Deref` would silently
/// use the parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __call_methods {
    (struct [] []) => {};
    (impl [] []) => {
        $crate::__pass_through! { call }
        $crate::__pass_through! { call_async }
    };
    ($item:tt [$hook:tt] []) => {
        $crate::__call_hook! { call $hook }
        $crate::__pass_through! { call_async #[doc(hidden)] if HasAsyncCallHook }
    };
    ($item:tt [] [$hook:tt]) => {
        $crate::__pass_through! { call #[doc(hidden)] if HasCallHook }
        $crate::__call_hook! { call_async $hook }
    };
    ($item:tt [$sync:tt] [$async:tt]) => {
        $crate::__call_hook! { call $sync }
        $crate::__call_hook! { call_async $async }
    };
}

/// A method that only runs the function; with `if`, only for types that have the trait.
#[doc(hidden)]
#[macro_export]
macro_rules! __pass_through {
    (call $(# $attribute:tt if $trait:ident)?) => {
        /// Runs the function.
        $(# $attribute)?
        #[inline]
        pub fn call<__Args $(: $crate::__private::$trait<Self>)?, __Output>(
            &self,
            __f: impl $crate::__private::FnOnce(__Args) -> __Output,
            __args: __Args,
            _: $crate::Context<
                impl $crate::__private::Sized,
                impl $crate::__private::Sized,
                impl $crate::__private::Returns<__Output>,
            >,
        ) -> __Output {
            __f(__args)
        }
    };
    (call_async $(# $attribute:tt if $trait:ident)?) => {
        /// Runs the async function.
        $(# $attribute)?
        #[inline]
        pub fn call_async<__Args $(: $crate::__private::$trait<Self>)?, __Future>(
            &self,
            __f: impl $crate::__private::FnOnce(__Args) -> __Future,
            __args: __Args,
            _: $crate::Context<
                impl $crate::__private::Sized,
                impl $crate::__private::Sized,
                impl $crate::__private::Sized,
            >,
        ) -> __Future {
            __f(__args)
        }

        $crate::__async_runs! { FnOnce }
    };
}

/// Adds a layer to what is known of a stack: whether some layer may rerun the function.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_runs {
    (FnOnce) => {
        #[doc(hidden)]
        #[inline]
        pub const fn __async_runs<__Runs>(&self, __runs: __Runs) -> __Runs {
            __runs
        }
    };
    ($reruns:tt) => {
        #[doc(hidden)]
        #[inline]
        pub fn __async_runs<__Runs>(&self, _: __Runs) -> $crate::__private::RunsAgain {
            $crate::__private::RunsAgain
        }
    };
}

/// Settles the type that `f` takes, the generics of ours that it needs, and the type that the
/// method is `given`. A tuple comes through `Takes`, for the sake of its error message.
#[doc(hidden)]
#[macro_export]
macro_rules! __method_args {
    ($method:tt { args_type: (any) $($hook:tt)* }) => {
        $crate::__method_f! { $method [] [__Args] __Args, { $($hook)* given: (__Args, []) } }
    };
    (call_async { args_type: (tuple $($types:tt)*) $($hook:tt)* }) => {
        $crate::__method_f! {
            call_async ['__args] [] $crate::__tied!('__args () [] $($types)*), { $($hook)* given: (
                impl $crate::__private::Takes<$crate::__tied!('__args () [] $($types)*)>,
                [$crate::__private::Takes::taken]
            ) }
        }
    };
    (call { args_type: (tuple $($types:tt)*) $($hook:tt)* }) => {
        $crate::__method_f! {
            call ['__args] [] ($($types)*), { $($hook)* given: (
                impl $crate::__private::Takes<$crate::__tied!('__args () [] $($types)*)>,
                [$crate::__private::Takes::taken]
            ) }
        }
    };
    ($method:tt { args_type: (named $type:ty) $($hook:tt)* }) => {
        $crate::__method_f! { $method [] [] $type, { $($hook)* given: ($type, []) } }
    };
}

/// Settles the type of `f`.
///
/// An async `f` is `FnOnce(Args) -> Future`. With `AsyncFnOnce`, a future that borrows its
/// arguments could no longer be spawned.
#[doc(hidden)]
#[macro_export]
macro_rules! __method_f {
    (
        $method:tt $lifetime:tt [$($generic:tt)?] $args:ty,
        { f_type: (complete $f:ty) trait: $trait:tt output: $output:tt $($hook:tt)* }
    ) => {
        $crate::__method! {
            $method $trait $lifetime [$($generic,)?] $f, $output [] $($hook)*
        }
    };
    (
        call $lifetime:tt [$($generic:tt)?] $args:ty,
        { f_type: $f:tt trait: $trait:tt output: ($output:ty, $any:tt) $($hook:tt)* }
    ) => {
        $crate::__method_f! {
            $f bound: [$crate::__private::$trait($args) -> $output]
            (call $trait $lifetime [$($generic,)?]) ($output, $any) [] $($hook)*
        }
    };
    (
        call_async $lifetime:tt [$($generic:tt)?] $args:ty,
        { f_type: $f:tt trait: $trait:tt output: ($output:ty, $any:tt) $($hook:tt)* }
    ) => {
        $crate::__method_f! {
            $f bound: [$crate::__private::$trait($args) -> __Future]
            (call_async $trait $lifetime [$($generic,)? __Future,]) ($output, $any)
            [__Future: $crate::__private::Future<Output = $output>,] $($hook)*
        }
    };
    ((impl [$($more:tt)*]) bound: [$($bound:tt)*] ($($start:tt)*) $($rest:tt)*) => {
        $crate::__method! { $($start)* impl $($bound)* $($more)*, $($rest)* }
    };
    (
        (named $f:ty) bound: [$($bound:tt)*] ($($start:tt)*) $output:tt [$($where:tt)*]
        $($hook:tt)*
    ) => {
        $crate::__method! {
            $($start)* $f, $output [$crate::__private::Same<$f>: $($bound)*, $($where)*] $($hook)*
        }
    };
}

/// Settles the method's keywords, and writes it.
#[doc(hidden)]
#[macro_export]
macro_rules! __method {
    (call $trait:tt $($rest:tt)*) => {
        $crate::__hook_method! { [] call [] $($rest)* }
    };
    (call_async $trait:tt $($rest:tt)*) => {
        $crate::__hook_method! { [async] call_async [.await] $($rest)* }
        $crate::__async_runs! { $trait }
    };
}

/// Writes the method, with the user's block as its last expression.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_method {
    (
        [$($async:tt)?] $method:tt $await:tt [$($lifetime:tt)?] [$($ours:tt)*]
        $f_type:ty, ($output:ty, [$($any_output:tt)?]) [$($our_where:tt)*]
        kind: $kind:tt attributes: [$($attribute:tt)*] generics: [$($generics:tt)*]
        where: [$($where:tt)*] self: $self:tt body: $body:tt f: $f:tt mut: [$($mut:tt)?]
        args: [$($args:tt)*] cx: ($cx:tt, $receiver:ty, $hints:ty, $context:ty)
        given: ($given:ty, [$($take:tt)*])
    ) => {
        $(# $attribute)*
        ///
        /// The decorator's hook. `decorate!` calls it, and so can a test.
        #[inline]
        pub $($async)? fn $method<$($lifetime,)? $($generics)* $($ours)* $($any_output)?>(
            &$self,
            #[allow(unused_mut, reason = "`mut f` may only be passed on to the parent")]
            $($mut)? $f: $f_type,
            __args: $given,
            __cx: $crate::Context<$receiver, $hints, impl $crate::__private::Returns<$output>>,
        ) -> $output
        where
            $($our_where)* $($where)*
        {
            let $($args)* = $($take)*(__args);
            let $cx: $context = __cx.__retyped();
            $crate::__run_macro! { $kind $f $method $await }
            $body
        }
    };
}

/// Defines `f!` for an `async?` hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_macro {
    (both $f:ident $method:tt [$($await:tt)*]) => {
        #[allow(unused_macros, reason = "a hook need not run its function")]
        macro_rules! $f {
            ($args:expr) => { $f($args) $($await)* };
            ($parent:expr => $args:expr, $cx:expr) => {
                $parent.$method($f, $args, $cx) $($await)*
            };
        }
    };
    ($($other:tt)*) => {};
}
