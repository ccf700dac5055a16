//! Words the errors that several stages report, or that one hands on to another.

/// The error of the given name.
#[doc(hidden)]
#[macro_export]
macro_rules! __refuse {
    (no_layers) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "expected decorators, then `=>`, then a function: `decorate!(a, b(x = 1) => fn ..)` ",
            "or `decorate!(#[with(a, b(x = 1))] fn ..)`; a layer's parts go in the order ",
            "`decorator(options) { arguments } as HANDLE if guard`, in which `in source` can ",
            "replace `as HANDLE`, and `-> Type` the guard; a source is a name with any fields ",
            "and method calls, or an expression in parentheses"
        ) }
    };
    (not_a_function) => {
        $crate::__private::compile_error! {
            "only functions, an `impl`, a trait, a closure or an async block can be decorated"
        }
    };
    (no_body) => {
        $crate::__private::compile_error! {
            "a decorated function needs a body; for a trait's required method, decorate the \
             implementations"
        }
    };
    (unnamed_entry $($unread:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "a layer's list holds `name`, `&name`, `&mut name`, `self`, `name: expression`, and ",
            "the fields `name = expression`, `%name` and `?name`, with commas between them, and ",
            "may end with `..`; give this a name: `",
            $crate::__private::stringify!($($unread)*), "`"
        ) }
    };
    (pattern_beside_dots [$($pattern:tt)*]) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`..` cannot stand for the parameter `", $crate::__private::stringify!($($pattern)*),
            "`, which is a pattern: give it a name, or mark it `#[skip]` and list what you want ",
            "of it"
        ) }
    };
    // A `let` that was taken for one of `#[async_trait]`'s is somebody's own.
    (foreign_let) => {
        $crate::__private::compile_error! {
            "this body looks like one that `#[async_trait]` wrote, but its `let`s do not bind the \
             parameters: end it with an expression, not with `let _: () = ..;`"
        }
    };
    // It comes through `__under_cfg!`.
    (allows: $allows:tt const_fn $name:tt) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`const fn ", $crate::__private::stringify!($name), "` cannot be decorated, because ",
            "hooks cannot run at compile time: in a block, add `#[skip]` to it; otherwise remove ",
            "`const`, or decorate a plain function that calls it"
        ) }
    };
}

/// Words the error for a layer that no rule fits, by whether it has both a guard and `-> Type`.
#[doc(hidden)]
#[macro_export]
macro_rules! __unreadable_layer {
    (after: -> if $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: if -> }
    };
    (after: if -> $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "a layer cannot have both a guard and `-> Type`: when the guard is false, nothing \
             would change the result's type; test the condition in the hook"
        }
    };
    ($(after: $mark:tt)? $(=> $($item:tt)*)?) => {
        $crate::__refuse! { no_layers }
    };
    (after: $mark:tt $next:tt $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: $mark $($rest)* }
    };
    (if $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: if $($rest)* }
    };
    (-> $($rest:tt)*) => {
        $crate::__unreadable_layer! { after: -> $($rest)* }
    };
    ($next:tt $($rest:tt)*) => {
        $crate::__unreadable_layer! { $($rest)* }
    };
}
