//! Reads `state` and the hooks, in any order, each at most once.
//!
//! ```text
//! In:  init(&mut self) { .. } call(&self, f, args) { .. }
//! Out: found: { state: [] init: [{ attributes: [] self: self body: { .. } }] wraps: []
//!               call: [{ kind: call attributes: [] body: { .. } signature: [(&self, f, args)] }]
//!               call_async: [] }
//! ```

/// Reads the next hook, or ends.
#[doc(hidden)]
#[macro_export]
macro_rules! __hooks {
    (type: $type:tt found: $found:tt) => {
        $crate::__declare! { type: $type found: $found }
    };
    (type: $type:tt found: $found:tt state { $($fields:tt)* } $($rest:tt)*) => {
        $crate::__fields! {
            then: { __found hook: state type: $type found: $found rest: [$($rest)*] }
            done: [] marks: { setting: Setting position: [yes] } $($fields)*
        }
    };
    (
        type: $type:tt found: $found:tt $(# $attribute:tt)*
        init(&mut $self:ident $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            hook: init type: $type found: $found rest: [$($rest)*]
            parts: { attributes: [$($attribute)*] self: $self body: $body }
        }
    };
    (
        type: $type:tt found: $found:tt $(# $attribute:tt)*
        wraps(&mut $self:ident, $function:tt $(: $function_type:ty)? $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            hook: wraps type: $type found: $found rest: [$($rest)*]
            parts: {
                attributes: [$($attribute)*] mut: [mut] self: $self function: $function
                type: [$($function_type)?] body: $body
            }
        }
    };
    (
        type: $type:tt found: $found:tt $(# $attribute:tt)*
        wraps(&$self:ident, $function:tt $(: $function_type:ty)? $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            hook: wraps type: $type found: $found rest: [$($rest)*]
            parts: {
                attributes: [$($attribute)*] mut: [] self: $self function: $function
                type: [$($function_type)?] body: $body
            }
        }
    };
    (
        type: $type:tt found: $found:tt $(# $attribute:tt)*
        uses_fields(&$self:ident, $cx:tt $(,)?) $(-> bool)? $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            hook: uses_fields type: $type found: $found rest: [$($rest)*]
            parts: { attributes: [$($attribute)*] self: $self cx: $cx body: $body }
        }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* uses_fields $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "the `uses_fields` hook is written `uses_fields(&self, cx) -> bool { .. }`"
        }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* call $($rest:tt)*) => {
        $crate::__hook_end! {
            state: { hook: call type: $type found: $found attributes: [$($attribute)*] }
            done: [] $($rest)*
        }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* async call $($rest:tt)*) => {
        $crate::__hook_end! {
            state: { hook: call_async type: $type found: $found attributes: [$($attribute)*] }
            done: [] $($rest)*
        }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* async? call $($rest:tt)*) => {
        $crate::__hook_end! {
            state: { hook: both type: $type found: $found attributes: [$($attribute)*] }
            done: [] $($rest)*
        }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* init $($rest:tt)*) => {
        $crate::__private::compile_error! { "the `init` hook is written `init(&mut self) { .. }`" }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* wraps $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "the `wraps` hook is written `wraps(&mut self, function) { .. }`, or with `&self`"
        }
    };
    (type: $type:tt found: $found:tt $(# $attribute:tt)* $(pub)? $(async)? fn $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "hooks are written without `fn`, and other methods go in an `impl` block of their own"
        }
    };
    (type: $type:tt found: $found:tt $($rest:tt)*) => {
        $crate::__unknown_hook! { $($rest)* }
    };
}

/// Finds a `call` hook's body. The rest is read later, by `__call_hook!`, so that the steps of one
/// hook do not count against the recursion limit of the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_end {
    (
        state: { hook: $kind:tt type: $type:tt found: $found:tt attributes: $attributes:tt }
        done: $done:tt $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            hook: $kind type: $type found: $found rest: [$($rest)*]
            parts: { kind: $kind attributes: $attributes body: $body signature: $done }
        }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $body:block $($rest:tt)*) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a] $body $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $body:block $($rest:tt)*) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b] $body $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $body:block $($rest:tt)*) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b $c] $body $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $($rest:tt)*) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b $c $d] $($rest)* }
    };
    ($($other:tt)*) => {
        $crate::__malformed_call_hook! {}
    };
}

/// The error for a misspelt hook.
#[doc(hidden)]
#[macro_export]
macro_rules! __unknown_hook {
    (# $attribute:tt $($rest:tt)+) => {
        $crate::__unknown_hook! { $($rest)+ }
    };
    (async $(?)? $name:ident $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`async ", $crate::__private::stringify!($name), "` is not a hook: only `call` is async"
        ) }
    };
    ($name:tt $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`", $crate::__private::stringify!($name), "` is not a hook: expected ",
            "`state { .. }`, `init`, ",
            "`wraps`, `call`, `async call`, `async? call` or `uses_fields`"
        ) }
    };
}

/// Files a hook in its place, if that is free.
#[doc(hidden)]
#[macro_export]
macro_rules! __found {
    (
        hook: state type: $type:tt found: { state: [] $($others:tt)* } rest: [$($rest:tt)*]
        fields: $fields:tt
    ) => {
        $crate::__hooks! { type: $type found: { state: [$fields] $($others)* } $($rest)* }
    };
    (
        hook: init type: $type:tt found: { state: $state:tt init: [] $($others:tt)* }
        rest: [$($rest:tt)*] parts: $hook:tt
    ) => {
        $crate::__hooks! {
            type: $type found: { state: $state init: [$hook] $($others)* } $($rest)*
        }
    };
    (
        hook: wraps type: $type:tt
        found: { state: $state:tt init: $init:tt wraps: [] $($others:tt)* }
        rest: [$($rest:tt)*] parts: $hook:tt
    ) => {
        $crate::__hooks! {
            type: $type found: { state: $state init: $init wraps: [$hook] $($others)* } $($rest)*
        }
    };
    (
        hook: call type: $type:tt
        found: { state: $state:tt init: $init:tt wraps: $wraps:tt call: [] $($others:tt)* }
        rest: [$($rest:tt)*] parts: $hook:tt
    ) => {
        $crate::__hooks! {
            type: $type found: { state: $state init: $init wraps: $wraps call: [$hook] $($others)* }
            $($rest)*
        }
    };
    (
        hook: call_async type: $type:tt
        found: {
            state: $state:tt init: $init:tt wraps: $wraps:tt call: $call:tt call_async: []
            $($others:tt)*
        }
        rest: [$($rest:tt)*] parts: $hook:tt
    ) => {
        $crate::__hooks! {
            type: $type
            found: {
                state: $state init: $init wraps: $wraps call: $call call_async: [$hook] $($others)*
            }
            $($rest)*
        }
    };
    (
        hook: both type: $type:tt
        found: {
            state: $state:tt init: $init:tt wraps: $wraps:tt call: [] call_async: [] $($others:tt)*
        }
        rest: [$($rest:tt)*] parts: $hook:tt
    ) => {
        $crate::__hooks! {
            type: $type
            found: {
                state: $state init: $init wraps: $wraps call: [$hook] call_async: [$hook]
                $($others)*
            }
            $($rest)*
        }
    };
    (
        hook: uses_fields type: $type:tt
        found: {
            state: $state:tt init: $init:tt wraps: $wraps:tt call: $call:tt
            call_async: $call_async:tt uses_fields: []
        }
        rest: [$($rest:tt)*] parts: $hook:tt
    ) => {
        $crate::__hooks! {
            type: $type
            found: {
                state: $state init: $init wraps: $wraps call: $call call_async: $call_async
                uses_fields: [$hook]
            }
            $($rest)*
        }
    };
    (hook: $(call)? $(call_async)? $(both)? type: $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "the `call` hook is written twice: a decorator has one `call` and one `async call` at \
             most, and `async? call` is both"
        }
    };
    (hook: $hook:tt $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`", $crate::__private::stringify!($hook),
            "` is written twice: a decorator has one at most"
        ) }
    };
}
