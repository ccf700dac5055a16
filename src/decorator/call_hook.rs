//! Reads a `call` hook, and fills in the types that it leaves out.
//!
//! The result is the same for a sync and an async hook; `methods.rs` makes a method of it.

/// Reads the generics, and leaves them with a trailing comma so that ours can follow.
#[doc(hidden)]
#[macro_export]
macro_rules! __call_hook {
    ($state:tt ($($parameters:tt)*) $($rest:tt)*) => {
        $crate::__hook_output! { ($state [] ($($parameters)*)) $($rest)* }
    };
    ($state:tt < $($rest:tt)*) => {
        $crate::__call_hook! { $state generics: [] $($rest)* }
    };
    ($state:tt generics: [$($done:tt)+] $(,)? > ($($parameters:tt)*) $($rest:tt)*) => {
        $crate::__hook_output! { ($state [$($done)+,] ($($parameters)*)) $($rest)* }
    };
    ($state:tt generics: [$($done:tt)+] >> ($($parameters:tt)*) $($rest:tt)*) => {
        $crate::__hook_output! { ($state [$($done)+ >,] ($($parameters)*)) $($rest)* }
    };
    ($state:tt generics: [$($done:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__call_hook! { $state generics: [$($done)* $next] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __malformed_call_hook {
    () => {
        $crate::__private::compile_error! {
            "the `call` hook is written `call(&self, f, args) { .. }` or \
`call(&self, f, args, cx) { .. }`; it takes `&self` because calls can overlap, so \
keep what changes in an atomic or a lock"
        }
    };
}

/// Reads the return type.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_output {
    ($state:tt -> $output:ty where $($rest:tt)*) => {
        $crate::__hook_where! { $state output: ($output, []) [] $($rest)* }
    };
    ($state:tt -> $output:ty $body:block $($rest:tt)*) => {
        $crate::__hook_where! { $state output: ($output, []) [] $body $($rest)* }
    };
    ($state:tt where $($rest:tt)*) => {
        $crate::__hook_where! { $state output: (__Output, [__Output]) [] $($rest)* }
    };
    ($state:tt $body:block $($rest:tt)*) => {
        $crate::__hook_where! { $state output: (__Output, [__Output]) [] $body $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads `where` up to the body.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_where {
    (
        (($type:tt $found:tt $kind:tt $attributes:tt) [$($generics:tt)*] (&$self:ident, $($rest:tt)*))
        output: $output:tt [$($where:tt)*] $body:block $($hooks:tt)*
    ) => {
        $crate::__hook_f! {
            ($kind $type $found ($($hooks)*))
            {
                output: $output kind: $kind attributes: $attributes generics: [$($generics)*]
                where: [$($where)*] self: $self body: $body
            }
            bounds: [$($rest)* $($generics)* $($where)*] $($rest)*
        }
    };
    ($state:tt output: $output:tt $where:tt $body:block $($hooks:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
    ($state:tt output: $output:tt [$($where:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__hook_where! { $state output: $output [$($where)* $next] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads the name of `f`, and how often it may run.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_f {
    ($then:tt { $($hook:tt)* } bounds: $bounds:tt mut $f:tt $($rest:tt)*) => {
        $crate::__hook_f_type! { $then { $($hook)* f: $f mut: [mut] } FnMut bounds: $bounds $($rest)* }
    };
    ($then:tt { $($hook:tt)* } bounds: $bounds:tt $f:tt $($rest:tt)*) => {
        $crate::__hook_f_type! { $then { $($hook)* f: $f mut: [] } FnOnce bounds: $bounds $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads the type of `f`. Our `Fn*` bound is added to it, unless the hook's `bounds` have their own.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_f_type {
    ($then:tt { $($hook:tt)* } $trait:tt bounds: $bounds:tt, $($rest:tt)*) => {
        $crate::__hook_args! { $then { f_type: (impl []) trait: $trait $($hook)* } $($rest)* }
    };
    ($then:tt { $($hook:tt)* } $trait:tt bounds: [FnOnce $($more:tt)*] : $type:ty, $($rest:tt)*) => {
        $crate::__hook_args! { $then { f_type: (complete $type) trait: FnOnce $($hook)* } $($rest)* }
    };
    ($then:tt { $($hook:tt)* } $trait:tt bounds: [FnMut $($more:tt)*] : $type:ty, $($rest:tt)*) => {
        $crate::__hook_args! { $then { f_type: (complete $type) trait: FnMut $($hook)* } $($rest)* }
    };
    ($then:tt { $($hook:tt)* } $trait:tt bounds: [Fn $($more:tt)*] : $type:ty, $($rest:tt)*) => {
        $crate::__hook_args! { $then { f_type: (complete $type) trait: FnMut $($hook)* } $($rest)* }
    };
    ($then:tt $hook:tt $trait:tt bounds: [$other:tt $($more:tt)*] $($rest:tt)*) => {
        $crate::__hook_f_type! { $then $hook $trait bounds: [$($more)*] $($rest)* }
    };
    (
        $then:tt { $($hook:tt)* } $trait:tt bounds: []
        : impl $($bound:tt)::+ $(+ $($more:tt)::+)*, $($rest:tt)*
    ) => {
        $crate::__hook_args! {
            $then { f_type: (impl [+ $($bound)::+ $(+ $($more)::+)*]) trait: $trait $($hook)* }
            $($rest)*
        }
    };
    ($then:tt { $($hook:tt)* } $trait:tt bounds: [] : $type:ty, $($rest:tt)*) => {
        $crate::__hook_args! { $then { f_type: (named $type) trait: $trait $($hook)* } $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads `args`. A tuple type is kept as tokens, for `__tied!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_args {
    ($then:tt { $($hook:tt)* } $args:pat $(, $($rest:tt)*)?) => {
        $crate::__hook_cx! { $then { args_type: (any) $($hook)* args: [$args] } $($($rest)*)? }
    };
    ($then:tt $hook:tt $first:tt $($rest:tt)*) => {
        $crate::__hook_args_type! { $then $hook [$first] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __hook_args_type {
    ($then:tt { $($hook:tt)* } $args:tt : ($($types:tt)*) $(, $($rest:tt)*)?) => {
        $crate::__hook_cx! { $then { args_type: (tuple $($types)*) $($hook)* args: $args } $($($rest)*)? }
    };
    ($then:tt { $($hook:tt)* } $args:tt : $type:ty $(, $($rest:tt)*)?) => {
        $crate::__hook_cx! { $then { args_type: (named $type) $($hook)* args: $args } $($($rest)*)? }
    };
    ($then:tt $hook:tt [$($args:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__hook_args_type! { $then $hook [$($args)* $next] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// Reads `cx`, as `(name, receiver type, hints type, the type that the body sees)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_cx {
    ($then:tt $hook:tt) => {
        $crate::__hook_cx! { $then $hook _ }
    };
    (($($then:tt)*) { $($hook:tt)* } $cx:tt $(,)?) => {
        $crate::__found! { $($then)* { $($hook)* cx: (
            $cx, impl $crate::__private::Copy, impl $crate::__private::Sized, $crate::Context<_>
        ) } }
    };
    (
        ($($then:tt)*) { $($hook:tt)* }
        $cx:tt : $($first:ident)? $(:: $segment:ident)* <$receiver:ty, $hints:ty> $(,)?
    ) => {
        $crate::__found! { $($then)* { $($hook)* cx: (
            $cx, $receiver, $hints, $($first)? $(:: $segment)*<_, $hints>
        ) } }
    };
    (
        ($($then:tt)*) { $($hook:tt)* }
        $cx:tt : $($first:ident)? $(:: $segment:ident)* <$receiver:ty> $(,)?
    ) => {
        $crate::__found! { $($then)* { $($hook)* cx: (
            $cx, $receiver, impl $crate::__private::Sized, $($first)? $(:: $segment)*<_>
        ) } }
    };
    ($then:tt $hook:tt $cx:tt : $($first:ident)? $(:: $segment:ident)* $(,)?) => {
        $crate::__hook_cx! { $then $hook $cx: $($first)? $(:: $segment)*<()> }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}
