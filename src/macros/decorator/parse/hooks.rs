//! Reads `state` and the hooks, in any order, each at most once.

/// Reads the next hook, or ends.
#[doc(hidden)]
#[macro_export]
macro_rules! __hooks {
    ($type:tt $found:tt) => {
        $crate::__declare! { $type $found }
    };
    ($type:tt $found:tt state { $($fields:tt)* } $($rest:tt)*) => {
        $crate::__fields! {
            (__found state $type $found ($($rest)*)) done: [] setting: Setting $($fields)*
        }
    };
    (
        $type:tt $found:tt $(# $attribute:tt)*
        init(&mut $self:ident $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__found! { init $type $found ($($rest)*) ([$($attribute)*] $self $body) }
    };
    (
        $type:tt $found:tt $(# $attribute:tt)*
        wraps(&mut $self:ident, $function:tt $(: $function_type:ty)? $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            wraps $type $found ($($rest)*)
            ([mut] [$($attribute)*] $self $function [$($function_type)?] $body)
        }
    };
    (
        $type:tt $found:tt $(# $attribute:tt)*
        wraps(&$self:ident, $function:tt $(: $function_type:ty)? $(,)?) $body:block $($rest:tt)*
    ) => {
        $crate::__found! {
            wraps $type $found ($($rest)*)
            ([] [$($attribute)*] $self $function [$($function_type)?] $body)
        }
    };
    ($type:tt $found:tt $(# $attribute:tt)* call $($rest:tt)*) => {
        $crate::__hook_end! { ($type $found call [$($attribute)*]) [] $($rest)* }
    };
    ($type:tt $found:tt $(# $attribute:tt)* async call $($rest:tt)*) => {
        $crate::__hook_end! { ($type $found call_async [$($attribute)*]) [] $($rest)* }
    };
    ($type:tt $found:tt $(# $attribute:tt)* async? call $($rest:tt)*) => {
        $crate::__hook_end! { ($type $found both [$($attribute)*]) [] $($rest)* }
    };
    ($type:tt $found:tt $(# $attribute:tt)* init $($rest:tt)*) => {
        $crate::__private::compile_error! { "the `init` hook is written `init(&mut self) { .. }`" }
    };
    ($type:tt $found:tt $(# $attribute:tt)* wraps $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "the `wraps` hook is written `wraps(&mut self, function) { .. }`, or with `&self`"
        }
    };
    ($type:tt $found:tt $(# $attribute:tt)* $(pub)? $(async)? fn $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "hooks are written without `fn`, and other methods go in an `impl` block of their own"
        }
    };
    ($type:tt $found:tt $($rest:tt)*) => {
        $crate::__unknown_hook! { $($rest)* }
    };
}

/// Finds a `call` hook's body. The rest is read later, by `__call_hook!`, so that the steps of one
/// hook do not count against the recursion limit of the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_end {
    (($type:tt $found:tt $kind:tt $attributes:tt) $done:tt $body:block $($rest:tt)*) => {
        $crate::__found! { $kind $type $found ($($rest)*) ($kind $attributes $body $done) }
    };
    ($state:tt [$($done:tt)*] $a:tt $body:block $($rest:tt)*) => {
        $crate::__hook_end! { $state [$($done)* $a] $body $($rest)* }
    };
    ($state:tt [$($done:tt)*] $a:tt $b:tt $body:block $($rest:tt)*) => {
        $crate::__hook_end! { $state [$($done)* $a $b] $body $($rest)* }
    };
    ($state:tt [$($done:tt)*] $a:tt $b:tt $c:tt $body:block $($rest:tt)*) => {
        $crate::__hook_end! { $state [$($done)* $a $b $c] $body $($rest)* }
    };
    ($state:tt [$($done:tt)*] $a:tt $b:tt $c:tt $d:tt $($rest:tt)*) => {
        $crate::__hook_end! { $state [$($done)* $a $b $c $d] $($rest)* }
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
            "`state { .. }`, `init`, `wraps`, `call`, `async call` or `async? call`"
        ) }
    };
}

/// Files a hook in its place, if that is free.
#[doc(hidden)]
#[macro_export]
macro_rules! __found {
    (state $type:tt { state: [] $($others:tt)* } ($($rest:tt)*) $fields:tt) => {
        $crate::__hooks! { $type { state: [$fields] $($others)* } $($rest)* }
    };
    (init $type:tt { state: $state:tt init: [] $($others:tt)* } ($($rest:tt)*) $hook:tt) => {
        $crate::__hooks! { $type { state: $state init: [$hook] $($others)* } $($rest)* }
    };
    (
        wraps $type:tt { state: $state:tt init: $init:tt wraps: [] $($others:tt)* }
        ($($rest:tt)*) $hook:tt
    ) => {
        $crate::__hooks! {
            $type { state: $state init: $init wraps: [$hook] $($others)* } $($rest)*
        }
    };
    (
        call $type:tt { state: $state:tt init: $init:tt wraps: $wraps:tt call: [] $($others:tt)* }
        ($($rest:tt)*) $hook:tt
    ) => {
        $crate::__hooks! {
            $type { state: $state init: $init wraps: $wraps call: [$hook] $($others)* } $($rest)*
        }
    };
    (
        call_async $type:tt
        { state: $state:tt init: $init:tt wraps: $wraps:tt call: $call:tt call_async: [] }
        ($($rest:tt)*) $hook:tt
    ) => {
        $crate::__hooks! {
            $type { state: $state init: $init wraps: $wraps call: $call call_async: [$hook] }
            $($rest)*
        }
    };
    (
        both $type:tt
        { state: $state:tt init: $init:tt wraps: $wraps:tt call: [] call_async: [] }
        ($($rest:tt)*) $hook:tt
    ) => {
        $crate::__hooks! {
            $type { state: $state init: $init wraps: $wraps call: [$hook] call_async: [$hook] }
            $($rest)*
        }
    };
    ($(call)? $(call_async)? $(both)? { $($type:tt)* } $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "the `call` hook is written twice: a decorator has one `call` and one `async call` at \
             most, and `async? call` is both"
        }
    };
    ($hook:tt $($rest:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`", $crate::__private::stringify!($hook),
            "` is written twice: a decorator has one at most"
        ) }
    };
}
