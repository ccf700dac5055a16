//! Gets each layer's instance.
//!
//! ```text
//! In:  (new [retry] [] [3])
//! Out: let __layer = { static __SLOT: Slot<retry> = Slot::new(..); __SLOT.instance(__function) };
//! ```

/// Binds an inner layer's variable. An async one also gets a getter: a closure that finds its
/// instance again. A future holds that, which has no size, rather than a reference to each layer.
#[doc(hidden)]
#[macro_export]
macro_rules! __inner_instance {
    (sync $layer:tt $getter:tt $instance:tt $for:tt) => {
        $crate::__instance! { $layer $instance $for }
    };
    (async $layer:tt $getter:tt (source $($source:tt)*) $for:tt) => {
        $crate::__instance! { $layer (source $($source)*) $for }
        let $getter = move |_: &'static $crate::Function| $layer;
    };
    (async $layer:tt $getter:tt $instance:tt { function: $function:tt $($for:tt)* }) => {
        let $getter = |$function| {
            $crate::__instance! { $layer $instance { function: $function $($for)* } }
            $layer
        };
        let $layer = $getter($function);
    };
}

/// Binds one layer's variable. Its static is in a block, out of the body's sight.
#[doc(hidden)]
#[macro_export]
macro_rules! __instance {
    ($layer:tt (new [$($path:tt)*] [$($types:tt)*] []) { function: $function:tt $($for:tt)* }) => {
        let $layer = {
            static __SLOT: $crate::__private::Slot<$($path)* $($types)*> =
                $crate::__private::Slot::bare();
            __SLOT.instance($function)
        };
    };
    (
        $layer:tt (new [$($path:tt)*] [$($types:tt)*] [$($options:tt)*])
        {
            function: $function:tt name: $function_name:tt
            parameters: [$({
                seen: $seen:tt shape: $shape:tt is: $is:tt name: $name:tt token: $token:tt
                lints: $lints:tt $($record:tt)*
            })*]
            receiver: $receiver:tt
        }
    ) => {
        let $layer = {
            $crate::__refuse_self! { $function_name $receiver $($options)* }
            static __SLOT: $crate::__private::Slot<$($path)* $($types)*> = $crate::__options! {
                for: (slot [$($path)* $($types)*] [$(($lints $name))*]) positional: [] $($options)*
            };
            __SLOT.instance($function)
        };
    };
    ($layer:tt (handle $path:tt $types:tt [$($handle:tt)*]) $for:tt) => {
        let $layer = $($handle)*.__instance();
    };
    ($layer:tt (shared self $(. $field:tt)*) $for:tt) => {
        let $layer = &$crate::__private::REFUSED_LAYER;
        $crate::__private::compile_error! { $crate::__private::concat!(
            "`&` takes a static; for an instance in `self`, name its decorator and write `in`: ",
            "`decorator in self", $(".", $crate::__private::stringify!($field),)* "`"
        ) }
    };
    (
        $layer:tt (shared $($shared:tt)*)
        { function: $function:tt name: $name:tt parameters: $parameters:tt $($for:tt)* }
    ) => {
        let $layer = {
            $crate::__refuse_variable! { [$($shared)*] $name $parameters }
            static __SLOT: $crate::__private::SharedSlot = $crate::__private::SharedSlot::new();
            __SLOT.instance($function, || $crate::__shared!($($shared)*))
        };
    };
    ($layer:tt (source $($source:tt)*) $for:tt) => {
        $crate::__source! { $layer $($source)* $for }
    };
}

/// The decorator that an expression is, or points to.
#[doc(hidden)]
#[macro_export]
macro_rules! __shared {
    ($($shared:tt)*) => {{
        use $crate::__private::Share as _;
        ($($shared)*).as_decorator()
    }};
}
