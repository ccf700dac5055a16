//! Reads `state` and the hooks, in any order, each at most once.
//!
//! ```text
//! In:  init(&mut self) { .. } call(&self, f, args) { .. }
//! Out: found: { state: [] init: [{ attributes: [] self: self body: { .. } }] wraps: []
//!               call: [{ kind: call attributes: [] body: { .. } signature: [(&self, f, args)] }]
//!               call_async: [] }
//! ```

/// Reads the next hook, and adds it to those that are `found`. At the end it sorts them by kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __hooks {
    (
        type: $type:tt
        found: [$({
            $(state $state:tt)? $(init $init:tt)? $(wraps $wraps:tt)? $(call $call:tt)?
            $(call_async $async:tt)? $(both $both:tt)? $(uses_fields $uses_fields:tt)?
        })*]
    ) => {
        $crate::__declare! {
            type: $type
            found: {
                state: [$($($state)?)*] init: [$($($init)?)*] wraps: [$($($wraps)?)*]
                call: [$($($call)? $($both)?)*] call_async: [$($($async)? $($both)?)*]
                uses_fields: [$($($uses_fields)?)*]
            }
        }
    };
    (type: $type:tt found: $found:tt state { $($fields:tt)* } $($rest:tt)*) => {
        $crate::__fields! {
            then: { __state_read type: $type found: $found rest: [$($rest)*] }
            done: [] marks: { setting: Setting position: [yes] } $($fields)*
        }
    };
    (
        type: $type:tt found: [$($found:tt)*] $(# $attribute:tt)*
        init(&mut $self:ident $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__hooks! {
            type: $type
            found: [$($found)* { init { attributes: [$($attribute)*] self: $self body: $body } }]
            $($rest)*
        }
    };
    (
        type: $type:tt found: [$($found:tt)*] $(# $attribute:tt)*
        wraps(&mut $self:ident, $function:tt $(: $function_type:ty)? $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__hooks! {
            type: $type
            found: [$($found)* { wraps {
                attributes: [$($attribute)*] mut: [mut] self: $self function: $function
                type: [$($function_type)?] body: $body
            } }]
            $($rest)*
        }
    };
    (
        type: $type:tt found: [$($found:tt)*] $(# $attribute:tt)*
        wraps(&$self:ident, $function:tt $(: $function_type:ty)? $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__hooks! {
            type: $type
            found: [$($found)* { wraps {
                attributes: [$($attribute)*] mut: [] self: $self function: $function
                type: [$($function_type)?] body: $body
            } }]
            $($rest)*
        }
    };
    (
        type: $type:tt found: [$($found:tt)*] $(# $attribute:tt)*
        uses_fields(&$self:ident, $cx:tt $(,)?) $(-> bool)? $body:block $($rest:tt)*
    ) => {
        $crate::__hooks! {
            type: $type
            found: [$($found)* { uses_fields {
                attributes: [$($attribute)*] self: $self cx: $cx body: $body
            } }]
            $($rest)*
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

/// Goes on after the fields of `state`.
#[doc(hidden)]
#[macro_export]
macro_rules! __state_read {
    (type: $type:tt found: [$($found:tt)*] rest: [$($rest:tt)*] fields: $fields:tt) => {
        $crate::__hooks! { type: $type found: [$($found)* { state $fields }] $($rest)* }
    };
}

/// Finds a `call` hook's body. The rest is read later, by `__call_hook!`, so that the steps of one
/// hook do not count against the recursion limit of the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_end {
    (
        state: { hook: $kind:tt type: $type:tt found: [$($found:tt)*] attributes: $attributes:tt }
        done: $done:tt $body:block $($rest:tt)*
    ) => {
        $crate::__hooks! {
            type: $type
            found: [$($found)* { $kind {
                kind: $kind attributes: $attributes body: $body signature: $done
            } }]
            $($rest)*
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
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $body:block $($rest:tt)*
    ) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b $c $d] $body $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $body:block $($rest:tt)*
    ) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b $c $d $e] $body $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $body:block $($rest:tt)*
    ) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b $c $d $e $f] $body $($rest)* }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $body:block $($rest:tt)*
    ) => {
        $crate::__hook_end! {
            state: $state done: [$($done)* $a $b $c $d $e $f $g] $body $($rest)*
        }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $($rest:tt)*
    ) => {
        $crate::__hook_end! { state: $state done: [$($done)* $a $b $c $d $e $f $g $h] $($rest)* }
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

/// Reports the first hook that is written twice. If none is, it gives the error that comes first.
#[doc(hidden)]
#[macro_export]
macro_rules! __repeated_hook {
    ({ $($otherwise:tt)* }) => { $($otherwise)* };
    ($otherwise:tt $hook:tt: [$($once:tt)?] $($others:tt)*) => {
        $crate::__repeated_hook! { $otherwise $($others)* }
    };
    ($otherwise:tt $(call)? $(call_async)?: $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "the `call` hook is written twice: a decorator has one `call` and one `async call` at \
             most, and `async? call` is both"
        }
    };
    ($otherwise:tt $hook:tt $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`", $crate::__private::stringify!($hook),
            "` is written twice: a decorator has one at most"
        ) }
    };
}
