//! Recognises a hook that asks each argument for `Clone` or `Debug`, for the sake of its errors;
//! see `support/admission.rs`.
//!
//! ```text
//! In:  method: call  <A: Clone, T>(&self, mut f, args: A)
//! Out: generics: [A: CloneEach<__Returns> + .., T, __Returns: ..,]
//! ```
//!
//! Names cannot be compared, so this takes a first generic that is called `A`.

/// Looks at the type of `args`. The parameters come twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __hook_needs {
    (
        state: $state:tt generics: [$($generics:tt)*]
        (&$self:ident, $($f:ident)+ $(: $f_type:ident)?, $args:ident: A $(, $($cx:tt)*)?)
        $($rest:tt)*
    ) => {
        $crate::__first_bound! {
            state: $state generics: [$($generics)*] [$($generics)*] $($rest)*
        }
    };
    (state: $state:tt generics: $generics:tt $parameters:tt $($rest:tt)*) => {
        $crate::__first_bound! { state: $state generics: [] $generics $($rest)* }
    };
}

/// Replaces the bound of a plain hook, or writes `__admit` for an async one.
#[doc(hidden)]
#[macro_export]
macro_rules! __first_bound {
    (
        state: { method: call admits: $admits:tt $($hook:tt)* }
        generics: [A: Clone, $($copy:tt)*] $($rest:tt)*
    ) => {
        $crate::__bound_each! { trait: CloneEach hook: { $($hook)* } generics: $($rest)* }
    };
    (
        state: { method: call admits: $admits:tt $($hook:tt)* }
        generics: [A: Debug, $($copy:tt)*] $($rest:tt)*
    ) => {
        $crate::__bound_each! { trait: DebugEach hook: { $($hook)* } generics: $($rest)* }
    };
    (
        state: { method: $method:tt admits: $admits:tt $($hook:tt)* }
        generics: $copy:tt $generics:tt $($rest:tt)*
    ) => {
        $crate::__admit! { method: $method admits: $admits generics: $copy }
        $crate::__hook_output! {
            state: { method: $method $($hook)* returns: [] } generics: $generics $($rest)*
        }
    };
}

/// Writes the new bound twice. Were it there once, the compiler would take it for the one that a
/// call of the parent's hook needs. The user's bound goes on `__Twin`, to keep their import in use.
#[doc(hidden)]
#[macro_export]
macro_rules! __bound_each {
    (
        trait: $trait:ident hook: { $($hook:tt)* } generics: [$a:tt: $bound:tt, $($more:tt)*]
        $($rest:tt)*
    ) => {
        $crate::__hook_output! {
            state: { method: call $($hook)* returns: [__Returns] }
            generics: [
                $a: $crate::__private::$trait<__Returns> + $crate::__private::$trait<__Twin>,
                $($more)* __Returns: $crate::__private::Twin<Same = __Twin>, __Twin: $bound,
            ]
            $($rest)*
        }
    };
}
