//! Gets each layer's instance.
//!
//! ```text
//! In:  (new [retry] [] [3])
//! Out: let __layer = { static __SLOT: Slot<retry> = Slot::new(..); __SLOT.instance(__function) };
//! ```

/// Binds an inner layer's variable. An async one also gets a closure that finds its instance again:
/// a future keeps that, which has no size, rather than a reference to each inner layer.
#[doc(hidden)]
#[macro_export]
macro_rules! __inner_instance {
    (sync $layer:tt $getter:tt $instance:tt $for:tt) => {
        $crate::__instance! { $layer $instance $for }
    };
    (async $layer:tt $getter:tt (field $($field:tt)*) $for:tt) => {
        $crate::__instance! { $layer (field $($field)*) $for }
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
            function: $function:tt
            parameters: [$({
                seen: $seen:tt shape: $shape:tt is: $is:tt name: $name:tt token: $token:tt
                lints: $lints:tt $($record:tt)*
            })*]
            receiver: $receiver:tt
        }
    ) => {
        let $layer = {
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
    ($layer:tt (shared $($shared:tt)*) { function: $function:tt $($for:tt)* }) => {
        let $layer = {
            static __SLOT: $crate::__private::SharedSlot = $crate::__private::SharedSlot::new();
            __SLOT.instance($function, || $crate::__shared!($($shared)*))
        };
    };
    ($layer:tt (field $($field:tt)*) { function: $f:tt parameters: $p:tt receiver: [] }) => {
        let $layer = &$crate::__private::REFUSED_LAYER;
        $crate::__private::compile_error! {
            "this layer is `in self.field`, but the function has no receiver; in a block, add \
             `#[skip]` to the function"
        }
    };
    (
        $layer:tt (field [$($path:tt)*] [$($types:tt)*] [$($field:tt)*])
        {
            function: $function:tt parameters: $parameters:tt
            receiver: [{ seen: $seen:tt self: $self:tt context: $context:tt is: copy $($r:tt)* }]
        }
    ) => {
        let $layer =
            $crate::__private::in_field::<$($path)* $($types)*>($crate::__shared!($($field)*));
    };
    // The body needs all of `self`, so the call has a pointer of its own.
    (
        $layer:tt (field [$($path:tt)*] [$($types:tt)*] [$($field:tt)*])
        { function: $function:tt parameters: $parameters:tt receiver: $receiver:tt }
    ) => {
        let __pointer = $crate::__private::Pointer::another(&$($field)*);
        let $layer =
            $crate::__private::in_field::<$($path)* $($types)*>($crate::__shared!(__pointer));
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
