//! Tells as a constant whether any layer may rerun the function, for `kept.rs`.
//!
//! ```text
//! In:  [call] [(new [retry] [] [3]) (shared TIMER)]
//! Out: false || <retry as Decorator>::__RERUNS.call || reruns(|| TIMER.as_decorator()).call
//! ```
//!
//! A constant cannot name `Self` or a generic, and the generics of an `impl` are out of sight. So a
//! shared instance is asked only if its expression cannot have one. Any other is taken to rerun,
//! which suits every hook, at the price of a drop order that `docs/limits.md` describes.

/// The constant for a list of instances, or for one.
#[doc(hidden)]
#[macro_export]
macro_rules! __reruns {
    ($hook:tt [$($instance:tt)*]) => { false $(|| $crate::__reruns!($hook $instance))* };
    // This one has been refused.
    ($hook:tt (shared self $(. $field:tt)*)) => { false };
    ([$hook:ident] (shared $static:ident)) => {
        $crate::__private::reruns(|| $crate::__shared!($static)).$hook
    };
    // `paste!` opens an `expr` fragment.
    ([$hook:ident] (shared $($shared:tt)*)) => {
        $crate::__private::paste!($crate::__unless_generic!(
            [[<opened>] $($shared)*]
            { $crate::__private::reruns(|| $crate::__shared!($($shared)*)).$hook }
        ))
    };
    ([$hook:ident] ($origin:tt [$($path:tt)*] [$($types:tt)*] $more:tt)) => {
        <$($path)* $($types)* as $crate::Decorator>::__RERUNS.$hook
    };
}

/// Gives `ask` for a static or a function, with any fields, and with literals for any arguments.
/// Its path may start at a module, which is told from a type by having no capital.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_generic {
    (
        [
            opened $(*)* $($first:ident)? $(:: $segment:ident)* $(($($a:literal),*))?
            $([$b:literal])? $(. $field:tt $(($($c:literal),*))? $([$d:literal])?)*
        ]
        $ask:tt
    ) => {
        $crate::__unless_generic!(path: [$($first)?] [$($segment)*] $ask)
    };
    (path: $([] $segments:tt)? $([$only:tt] [])? { $($ask:tt)* }) => { $($ask)* };
    (path: [$crate] $segments:tt { $($ask:tt)* }) => { $($ask)* };
    (path: [$first:tt] $segments:tt $ask:tt) => {{
        $crate::__private::paste! {
            $crate::__if_same! { [$first [<$first:snake>]] $ask { true } }
        }
    }};
    ($($other:tt)*) => { true };
}
