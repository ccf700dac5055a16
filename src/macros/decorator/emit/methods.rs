//! Writes the methods `call` and `call_async`.
//!
//! ```text
//! In:  call(&self, mut f, args) -> u8 { .. }
//! Out: pub fn call<A>(&self, mut f: impl FnMut(A) -> u8, args: A, _: Context<..>) -> u8 { .. }
//! ```
//!
//! They are inherent, not a trait's, so that each has its hook's own generics and bounds. A
//! decorator without them reaches its parent's by `Deref`.

/// Both methods. A kind without a hook gets one that cannot be called, or `Deref` would silently
/// use the parent's.
#[doc(hidden)]
#[macro_export]
macro_rules! __call_methods {
    (item: struct child: $child:tt call: [] call_async: []) => {};
    (item: impl child: [] call: [] call_async: []) => {
        $crate::__pass_through! { call }
        $crate::__pass_through! { call_async }
    };
    (item: $item:tt child: $child:tt call: [$hook:tt] call_async: []) => {
        $crate::__call_hook! { method: call child: $child hook: $hook }
        $crate::__pass_through! { call_async #[doc(hidden)] if HasAsyncCallHook }
    };
    (item: $item:tt child: $child:tt call: [] call_async: [$hook:tt]) => {
        $crate::__pass_through! { call #[doc(hidden)] if HasCallHook }
        $crate::__call_hook! { method: call_async child: $child hook: $hook }
    };
    (item: $item:tt child: $child:tt call: [$sync:tt] call_async: [$async:tt]) => {
        $crate::__call_hook! { method: call child: $child hook: $sync }
        $crate::__call_hook! { method: call_async child: $child hook: $async }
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
        pub fn call<__Args, __Output>(
            &self,
            __f: impl $crate::__private::FnOnce(__Args) -> __Output,
            __args: __Args,
            _: $crate::Context<
                impl $crate::__private::Sized,
                impl $crate::__private::Sized,
                impl $($crate::__private::$trait<Self> +)?
                    $crate::__private::Returns<__Output, Self>,
            >,
        ) -> __Output {
            __f(__args)
        }

        $crate::__runs! { method: call trait: FnOnce }
        $crate::__admit! { method: call admits: () generics: [] }
        $crate::__given! { call [] }
    };
    (call_async $(# $attribute:tt if $trait:ident)?) => {
        /// Runs the async function.
        $(# $attribute)?
        #[inline]
        pub fn call_async<__Args, __Future>(
            &self,
            __f: impl $crate::__private::FnOnce(__Args) -> __Future,
            __args: __Args,
            _: $crate::Context<
                impl $crate::__private::Sized,
                impl $crate::__private::Sized,
                impl $($crate::__private::$trait<Self> +)? $crate::__private::Yields<__Future>,
            >,
        ) -> __Future {
            __f(__args)
        }

        $crate::__runs! { method: call_async trait: FnOnce }
        $crate::__admit! { method: call_async admits: () generics: [] }
        $crate::__given! { call_async [] }
    };
}

/// Settles the type that `f` takes, the generics of ours that it needs, the type that the method is
/// `given`, and the same for `any` lifetimes. A tuple comes through `Takes`, for the sake of its
/// error message. There its references imply no bounds, so those are `implied` by hand.
#[doc(hidden)]
#[macro_export]
macro_rules! __method_args {
    ($method:tt { args_type: (any) $($hook:tt)* }) => {
        $crate::__method_f! {
            $method [] [__Args] __Args, { $($hook)* given: (__Args, []) any: [__Args] implied: [] }
        }
    };
    // A sync `f` takes any lifetimes, so that the hook can pass it a borrow of its own local.
    (
        $(call $(@ $sync:tt)?)? $(call_async $(@ $async:tt)?)?
        { args_type: (tuple $types:tt) $($hook:tt)* }
    ) => {
        $crate::__method_f! {
            $(call $($sync)?)? $(call_async $($async)?)?
            ['__args, '__a: '__args, '__b: '__args, '__c: '__args, '__d: '__args,] []
            $($types $($sync)?)?
            $($crate::__tied!(names: ['__args '__a '__b '__c '__d] $types $($async)?))?,
            {
                $($hook)*
                given: (
                    impl $crate::__private::Takes<
                        $crate::__tied!(names: ['__args '__a '__b '__c '__d] $types),
                        Self,
                    >,
                    [$crate::__private::Takes::<_, Self>::taken]
                )
                any: [$crate::__tied!(names: ['__any '__w '__x '__y '__z] $types)]
                implied: [
                    $crate::__referents!(all $types): '__args,
                    $crate::__referents!(unique $types): '__a + '__b + '__c + '__d,
                ]
            }
        }
    };
    ($method:tt { args_type: (named $type:ty) $($hook:tt)* }) => {
        $crate::__method_f! {
            $method [] [] $type, { $($hook)* given: ($type, []) any: [$type] implied: [] }
        }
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
        $method:tt $lifetimes:tt [$($generic:tt)?] $args:ty,
        { f_type: (complete $f:ty) trait: $trait:tt output: $output:tt $($hook:tt)* }
    ) => {
        $crate::__method! {
            $method $trait $lifetimes [$($generic,)?] $f, $output [] $($hook)*
        }
    };
    (
        call $lifetimes:tt [$($generic:tt)?] $args:ty,
        { f_type: $f:tt trait: $trait:tt output: ($output:ty, $any:tt) $($hook:tt)* }
    ) => {
        $crate::__method_f! {
            $f bound: [$crate::__private::$trait($args) -> $output]
            (call $trait $lifetimes [$($generic,)?]) ($output, $any) [] $($hook)*
        }
    };
    (
        call_async $lifetimes:tt [$($generic:tt)?] $args:ty,
        { f_type: $f:tt trait: $trait:tt output: ($output:ty, $any:tt) $($hook:tt)* }
    ) => {
        $crate::__method_f! {
            $f bound: [$crate::__private::$trait($args) -> __Future]
            (call_async $trait $lifetimes [$($generic,)? __Future,]) ($output, $any)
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
        $crate::__runs! { method: call trait: $trait }
    };
    (call_async $trait:tt $($rest:tt)*) => {
        $crate::__hook_method! { [async] call_async [.await] $($rest)* }
        $crate::__runs! { method: call_async trait: $trait }
    };
}

/// Writes the method, with the user's block as its last expression. That of a child has a bound by
/// which its parent can find the fields in `args`; see `support/values/fields.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_method {
    (
        [$($async:tt)?] $method:tt $await:tt [$($lifetimes:tt)*] [$($ours:tt)*]
        $f_type:ty, ($output:ty, [$($any_output:tt)?]) [$($our_where:tt)*]
        written: $written:tt kind: ($kind:tt child: [$(yes $(@ $child:tt)?)?])
        attributes: [$($attribute:tt)*]
        generics: [$($generics:tt)*] where: [$($where:tt)*] self: $self:tt body: $body:tt
        f: $f:tt mut: [$($mut:tt)?]
        args: [$($args:tt)*] cx: ($cx:tt, $receiver:ty, $hints:ty, $context:ty)
        inner: [$($inner:ty)?] given: ($given:ty, [$($take:tt)*])
        any: [$any:ty] implied: [$($implied:tt)*]
    ) => {
        $(# $attribute)*
        ///
        /// The decorator's hook. `decorate!` calls it, and so can a test.
        #[inline]
        pub $($async)? fn $method<
            $($lifetimes)* $($generics)* $($ours)* $($any_output,)? $(__Fields $($child)?)?
        >(
            &$self,
            $($mut)? $f: $f_type,
            __args: $given,
            __cx: $crate::Context<
                $receiver,
                $hints,
                $crate::__fits!($written [$output] [$($inner)?] [$(__Fields $($child)?)?]),
            >,
        ) -> $output
        where
            $(
                for<'__any, '__w, '__x, '__y, '__z> $crate::__private::Unspelled<$any>:
                    $crate::__private::HasFields<__Fields>,
                $($child)?
            )?
            $($implied)* $($our_where)* $($where)*
        {
            // `mut f` may only be passed on to the parent.
            $(let _ = &$mut $f;)?
            let $($args)* = $($take)*(__args);
            let $cx: $context = __cx.__retyped();
            $crate::__run_macro! { $kind $f $method $await }
            $body
        }

        $crate::__given! { $method [$($take)*] }
    };
}

/// Defines `f!` for an `async?` hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_macro {
    (both $f:ident $method:tt [$($await:tt)*]) => {
        macro_rules! $f {
            (@used) => {};
            ($args:expr) => { $f($args) $($await)* };
            ($parent:expr => $args:expr, $cx:expr) => {
                $parent.$method($f, $args, $cx) $($await)*
            };
        }
        // A hook need not run its function.
        $f!(@used);
    };
    ($($other:tt)*) => {};
}
