//! Binds the variable of a layer that has `in`.
//!
//! ```text
//! In:  [retry] [] [app app .policy_for(&host)]
//! Out: let __first = retain(&app); let __found = (*__first).policy_for(&host);
//!      let __layer = in_source::<retry>(__found.as_decorator());
//! ```
//!
//! The body may move or change the source's first name while the hook runs. So `retain` clones that
//! name or the value where that is needed, and else borrows it; see `support/instances/source.rs`.

/// The source's first token comes twice: to be recognised, and to be used.
#[doc(hidden)]
#[macro_export]
macro_rules! __source {
    // An async block has no receiver, but `self` may be among its locals.
    (
        $layer:tt $path:tt $types:tt [self $($s:tt)*] { function: $f:tt name: {block} $($for:tt)* }
    ) => {
        $crate::__source! {
            $layer $path $types [local $($s)*] { function: $f name: {block} $($for)* }
        }
    };
    (
        $layer:tt [$($path:tt)*] [$($types:tt)*] [self $($source:tt)*]
        { function: $function:tt name: $name:tt parameters: $parameters:tt receiver: [] }
    ) => {
        let $layer = &$crate::__private::REFUSED_LAYER;
        {
            // The error names this type and points at it, and so at the function.
            #[allow(non_camel_case_types, reason = "it has a function's name")]
            struct $name;
            $crate::__private::has_receiver::<$name, $($path)* $($types)*>();
        }
    };
    (
        $layer:tt [$($path:tt)*] [$($types:tt)*] [$copy:tt $($source:tt)*]
        {
            function: $function:tt name: $function_name:tt
            parameters: [$({
                seen: $seen:tt shape: [$(name)? $(pattern wild)? $(pattern $(@ $binds:tt)?)?]
                is: $is:tt name: $name:tt token: $token:tt lints: $lints:tt text: $text:tt
                pattern: $pattern:tt
            })*]
            receiver: $receiver:tt
        }
    ) => {
        $crate::__find_source! {
            as: __found bindings: [$($(($name $pattern $($binds)?))?)*] $($source)*
        }
        let $layer =
            $crate::__private::in_source::<$($path)* $($types)*>($crate::__shared!(__found));
    };
}

/// Evaluates a source, where it can read the `bindings` of pattern parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_source {
    (as: $found:tt bindings: $bindings:tt ($expression:expr)) => {
        let $found =
            $crate::__with_bindings!($bindings ($crate::__private::ByClone.retain(&$expression)));
    };
    (
        as: $found:tt bindings: $bindings:tt
        $first:tt $(. $field:tt $(($($argument:tt)*) $(@ $is_call:tt)?)?)*
    ) => {
        let (__first, __retainer) = $crate::__with_bindings!($bindings ({
            use $crate::__private::{OtherSource as _, SharedFirst as _, SharedValue as _};
            let __source = $crate::__private::Source::NEW;
            if false {
                __source.is(&$first, &$first $(. $field $(($($argument)*))?)*);
                $crate::__private::never();
            }
            let __source = __source $($(.with_call() $($is_call)?)?)*;
            (__source.first().retain(&$first), __source.value())
        }));
        let $found = $crate::__with_bindings!($bindings ($crate::__source_value!(
            [$($field $(($($argument)*))?)*] __retainer
            ((*__first) $(. $field $(($($argument)*))?)*)
        )));
    };
}

/// What a call returns is owned as it is. Anything else is a place, to be cloned or borrowed.
#[doc(hidden)]
#[macro_export]
macro_rules! __source_value {
    ([($($arguments:tt)*)] $retainer:tt ($value:expr)) => { $value };
    ([] $retainer:tt ($place:expr)) => { $retainer.retain(&$place) };
    ([$step:tt $($later:tt)*] $retainer:tt $value:tt) => {
        $crate::__source_value!([$($later)*] $retainer $value)
    };
}
