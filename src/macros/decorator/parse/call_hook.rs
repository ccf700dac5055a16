//! Reads the signature of a `call` hook, for `methods.rs` to make the `$method` of.
//!
//! ```text
//! In:  <A: Clone>(&self, mut f, args: A) -> u8
//! Out: { args_type: (named A) f_type: (impl []) trait: FnMut output: (u8, [])
//!        generics: [A: Clone,] self: self f: f mut: [mut] args: [args] cx: (_, ..) .. }
//! ```

/// Starts on the generics, if there are any. A built-in names the trait that `__admit` asks for in
/// a first attribute, `#[__admits(..)]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __call_hook {
    (
        method: $method:tt child: $child:tt
        hook: { kind: $kind:tt attributes: [[__admits $admits:tt] $($others:tt)*] $($hook:tt)* }
    ) => {
        $crate::__call_hook! {
            method: $method admits: $admits
            hook: { kind: ($kind child: $child) attributes: [$($others)*] $($hook)* }
        }
    };
    (method: $method:tt child: $child:tt hook: { kind: $kind:tt $($hook:tt)* }) => {
        $crate::__call_hook! {
            method: $method admits: () hook: { kind: ($kind child: $child) $($hook)* }
        }
    };
    (
        method: $method:tt admits: $admits:tt
        hook: { kind: $kind:tt attributes: $attributes:tt body: $body:tt signature: [< $($r:tt)*] }
    ) => {
        $crate::__hook_generics! {
            state: {
                method: $method admits: $admits kind: $kind attributes: $attributes body: $body
            }
            done: [] $($r)*
        }
    };
    (
        method: $method:tt admits: $admits:tt
        hook: { kind: $kind:tt attributes: $attributes:tt body: $body:tt signature: [$($rest:tt)*] }
    ) => {
        $crate::__hook_needs! {
            state: {
                method: $method admits: $admits kind: $kind attributes: $attributes body: $body
            }
            generics: [] () $($rest)*
        }
    };
}

/// Reads the generics, and leaves them with a trailing comma so that ours can follow.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_generics {
    (state: $state:tt done: [$($($done:tt)+)?] $(,)? > ($($list:tt)*) $($rest:tt)*) => {
        $crate::__hook_needs! {
            state: $state generics: [$($($done)+,)?] ($($list)*) ($($list)*) $($rest)*
        }
    };
    (state: $state:tt done: [$($done:tt)*] >> ($($list:tt)*) $($rest:tt)*) => {
        $crate::__hook_needs! {
            state: $state generics: [$($done)* >,] ($($list)*) ($($list)*) $($rest)*
        }
    };
    (state: $state:tt done: [$($done:tt)*] $last:tt, > ($($list:tt)*) $($rest:tt)*) => {
        $crate::__hook_generics! { state: $state done: [$($done)* $last] > ($($list)*) $($rest)* }
    };
    // Two tokens at a step where that is safe, to spare the recursion limit.
    (state: $state:tt done: [$($done:tt)*] $end:tt, $($rest:tt)*) => {
        $crate::__hook_generics! { state: $state done: [$($done)* $end,] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $bound:tt + $($rest:tt)*) => {
        $crate::__hook_generics! { state: $state done: [$($done)* $bound +] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $name:tt : $($rest:tt)*) => {
        $crate::__hook_generics! { state: $state done: [$($done)* $name:] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__hook_generics! { state: $state done: [$($done)* $next] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Writes `__admit`, from the generics if `args` has the type `A`. Names cannot be compared, so it
/// knows no other. The parameters come twice: to be looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_needs {
    (
        state: { method: $method:tt admits: $admits:tt $($hook:tt)* } generics: $generics:tt
        (&$self:ident, $($f:ident)+ $(: $f_type:ident)?, $args:ident: A $(, $($cx:tt)*)?)
        $($rest:tt)*
    ) => {
        $crate::__admit! { method: $method admits: $admits generics: $generics }
        $crate::__hook_output! {
            state: { method: $method $($hook)* } generics: $generics [$($rest)*] $($rest)*
        }
    };
    (
        state: { method: $method:tt admits: $admits:tt $($hook:tt)* } generics: [$($generics:tt)*]
        ($($parameters:tt)*) $same:tt $($rest:tt)*
    ) => {
        $crate::__admit_unless_lending! { $method $admits $($parameters)* $($generics)* $($rest)* }
        $crate::__hook_output! {
            state: { method: $method $($hook)* } generics: [$($generics)*] [$same $($rest)*]
            $same $($rest)*
        }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Searches an async hook's bounds for an `AsyncFn*` that takes a reference of any lifetime. Such a
/// hook lends, so its `__admit` refuses a layer that has not marked what is lent.
#[doc(hidden)]
#[macro_export]
macro_rules! __admit_unless_lending {
    (call_async $admits:tt $trait:ident (($($inputs:tt)*)) -> $($rest:tt)*) => {
        $crate::__admit_unless_lending! { [$trait] $admits $($inputs)* }
    };
    (call_async $admits:tt $a:tt $trait:ident (($($inputs:tt)*)) -> $($rest:tt)*) => {
        $crate::__admit_unless_lending! { [$trait] $admits $($inputs)* }
    };
    (call_async $admits:tt $a:tt $b:tt $($rest:tt)*) => {
        $crate::__admit_unless_lending! { call_async $admits $($rest)* }
    };
    ([$trait:tt] $admits:tt & $named:lifetime $($rest:tt)*) => {
        $crate::__admit_unless_lending! { [$trait] $admits $($rest)* }
    };
    ([$(AsyncFn)? $(AsyncFnMut)? $(AsyncFnOnce)?] $admits:tt & $($rest:tt)*) => {
        $crate::__admit! {
            method: call_async admits: ($crate::__private::LentArgument) generics: []
        }
    };
    ([$trait:tt] $admits:tt $other:tt $($rest:tt)*) => {
        $crate::__admit_unless_lending! { [$trait] $admits $($rest)* }
    };
    (call $admits:tt $($rest:tt)*) => {
        $crate::__admit! { method: call admits: $admits generics: [] }
    };
    ($async:tt $admits:tt $($rest:tt)*) => {
        $crate::__admit! { method: call_async admits: $admits generics: [] }
    };
}

/// The error for a `call` hook of any other form.
#[doc(hidden)]
#[macro_export]
macro_rules! __malformed_call_hook {
    () => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "the `call` hook is written `call(&self, f, args) { .. }` or ",
            "`call(&self, f, args, cx) { .. }`; it takes `&self` because calls can overlap, so ",
            "keep what changes in an atomic or a lock"
        ) }
    };
}

/// Reads the return type, the receiver and `where`. They come twice: to be searched for `impl`, and
/// to be read. `output` is the type and our generic for it.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_output {
    (
        state: $state:tt generics: $generics:tt
        [(&$self:ident, $($f:ident)+, $($others:tt)*) -> impl $($rest:tt)*] $($same:tt)*
    ) => {
        $crate::__private::compile_error! {
            "a hook that returns `impl Trait` must say what `f` returns: \
             `call<A, I: Iterator>(&self, f: impl FnOnce(A) -> I, args: A) -> impl Iterator`"
        }
    };
    (
        state: { method: $method:tt kind: $kind:tt attributes: $attributes:tt body: $body:tt }
        generics: [$($generics:tt)*] $copy:tt (&$self:ident, $($parameters:tt)*) -> $output:ty
        $(where $($where:tt)*)?
    ) => {
        $crate::__hook_f! {
            $method
            {
                output: ($output, []) written: $copy kind: $kind attributes: $attributes
                generics: [$($generics)*] where: [$($($where)*)?] self: $self body: $body
            }
            bounds: [$($parameters)* $($generics)* $($($where)*)?] $($parameters)*
        }
    };
    (
        state: { method: $method:tt kind: $kind:tt attributes: $attributes:tt body: $body:tt }
        generics: [$($generics:tt)*] $copy:tt (&$self:ident, $($parameters:tt)*)
        $(where $($where:tt)*)?
    ) => {
        $crate::__hook_f! {
            $method
            {
                output: (__Output, [__Output]) written: [] kind: $kind attributes: $attributes
                generics: [$($generics)*] where: [$($($where)*)?] self: $self body: $body
            }
            bounds: [$($parameters)* $($generics)* $($($where)*)?] $($parameters)*
        }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads the name of `f`, and how often it may run.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_f {
    ($method:tt { $($hook:tt)* } bounds: $bounds:tt mut $f:tt $($rest:tt)*) => {
        $crate::__hook_f_type! { $bounds ($method { $($hook)* f: $f mut: [mut] } FnMut) $($rest)* }
    };
    ($method:tt { $($hook:tt)* } bounds: $bounds:tt $f:tt $($rest:tt)*) => {
        $crate::__hook_f_type! { $bounds ($method { $($hook)* f: $f mut: [] } FnOnce) $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads the type of `f`. Our `Fn*` bound is added to it, unless a search of the hook's bounds
/// finds one of its own: `Trait(..) -> ..`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_f_type {
    ($bounds:tt ($method:tt { $($hook:tt)* } $trait:tt), $($rest:tt)*) => {
        $crate::__hook_args! { $method { f_type: (impl []) trait: $trait $($hook)* } $($rest)* }
    };
    (
        $bounds:tt ($method:tt { $($hook:tt)* } $trait:tt)
        : impl $($bound:tt)::+ $(+ $($more:tt)::+)*, $($rest:tt)*
    ) => {
        $crate::__hook_args! {
            $method { f_type: (impl [+ $($bound)::+ $(+ $($more)::+)*]) trait: $trait $($hook)* }
            $($rest)*
        }
    };
    // Any other `impl` has its own bound, which is the first name before parentheses.
    ([$($f:ident)+ : impl $($bounds:tt)*] $($state:tt)*) => {
        $crate::__own_bound! { [$($bounds)*] $($state)* }
    };
    (
        [$own:tt $inputs:tt -> $($more:tt)*] ($method:tt { $($hook:tt)* } $trait:tt)
        : $type:ty, $($rest:tt)*
    ) => {
        $crate::__hook_args! {
            $method { f_type: (complete $type) trait: $own $($hook)* } $($rest)*
        }
    };
    ([$a:tt $own:tt $inputs:tt -> $($more:tt)*] $($rest:tt)*) => {
        $crate::__hook_f_type! { [$own $inputs ->] $($rest)* }
    };
    ([$a:tt $b:tt $own:tt $inputs:tt -> $($more:tt)*] $($rest:tt)*) => {
        $crate::__hook_f_type! { [$own $inputs ->] $($rest)* }
    };
    ([$a:tt $b:tt $c:tt $($more:tt)*] $($rest:tt)*) => {
        $crate::__hook_f_type! { [$($more)*] $($rest)* }
    };
    ($none:tt ($method:tt { $($hook:tt)* } $trait:tt) : $type:ty, $($rest:tt)*) => {
        $crate::__hook_args! { $method { f_type: (named $type) trait: $trait $($hook)* } $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Finds the `Fn*` trait among the bounds of `f: impl ..`, with or without `->`.
#[doc(hidden)]
#[macro_export]
macro_rules! __own_bound {
    (
        [$own:ident ($($inputs:tt)*) $($more:tt)*] ($method:tt { $($hook:tt)* } $trait:tt)
        : $type:ty, $($rest:tt)*
    ) => {
        $crate::__hook_args! {
            $method { f_type: (complete $type) trait: $own $($hook)* } $($rest)*
        }
    };
    ([$a:tt $own:ident ($($inputs:tt)*) $($more:tt)*] $($state:tt)*) => {
        $crate::__own_bound! { [$own ()] $($state)* }
    };
    ([$a:tt $b:tt $own:ident ($($inputs:tt)*) $($more:tt)*] $($state:tt)*) => {
        $crate::__own_bound! { [$own ()] $($state)* }
    };
    ([$a:tt $b:tt $c:tt $($more:tt)*] $($state:tt)*) => {
        $crate::__own_bound! { [$($more)*] $($state)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "this `impl` must say how `f` is called, as in `f: impl FnOnce(A) -> R + Other<T>`"
        }
    };
}

/// Reads `args`, if it has no type.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_args {
    ($method:tt { $($hook:tt)* } $args:pat $(, $($rest:tt)*)?) => {
        $crate::__hook_cx! { $method { args_type: (any) $($hook)* args: [$args] } $($($rest)*)? }
    };
    ($method:tt $hook:tt $($rest:tt)*) => {
        $crate::__hook_args_type! { $method $hook [] $($rest)* }
    };
}

/// Reads `args` and its type. A tuple type is kept as tokens, for `__tied!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_args_type {
    ($method:tt { $($hook:tt)* } $args:tt : ($($types:tt)*) $(, $($rest:tt)*)?) => {
        $crate::__hook_cx! {
            $method { args_type: (tuple ($($types)*)) $($hook)* args: $args } $($($rest)*)?
        }
    };
    ($method:tt { $($hook:tt)* } $args:tt : $type:ty $(, $($rest:tt)*)?) => {
        $crate::__hook_cx! {
            $method { args_type: (named $type) $($hook)* args: $args } $($($rest)*)?
        }
    };
    ($method:tt $hook:tt [$($args:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__hook_args_type! { $method $hook [$($args)* $next] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads `cx`, as `(name, receiver type, hints type, the type that the body sees)`. Built-ins may
/// name a third type; see `Inner`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_cx {
    ($method:tt $hook:tt) => {
        $crate::__hook_cx! { $method $hook _ }
    };
    ($method:tt { $($hook:tt)* } $cx:tt $(,)?) => {
        $crate::__method_args! { $method { $($hook)* cx: (
            $cx, impl $crate::__private::Copy, impl $crate::__private::Sized, $crate::Context<_>
        ) inner: [] } }
    };
    (
        $method:tt { $($hook:tt)* }
        $cx:tt : $($first:ident)? $(:: $segment:ident)* <$receiver:ty, $hints:ty $(, $inner:ty)?>
        $(,)?
    ) => {
        $crate::__method_args! { $method { $($hook)* cx: (
            $cx, $receiver, $hints, $($first)? $(:: $segment)*<_, $hints>
        ) inner: [$($inner)?] } }
    };
    (
        $method:tt { $($hook:tt)* }
        $cx:tt : $($first:ident)? $(:: $segment:ident)* <$receiver:ty> $(,)?
    ) => {
        $crate::__method_args! { $method { $($hook)* cx: (
            $cx, $receiver, impl $crate::__private::Sized, $($first)? $(:: $segment)*<_>
        ) inner: [] } }
    };
    ($method:tt $hook:tt $cx:tt : $($first:ident)? $(:: $segment:ident)* $(,)?) => {
        $crate::__hook_cx! { $method $hook $cx: $($first)? $(:: $segment)*<()> }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}
