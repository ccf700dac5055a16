//! Writes the static that holds a layer's instance.
//!
//! ```text
//! In:  (new [retry] [] [3])
//! Out: { static __SLOT: Slot<retry> = Slot::new(..); __SLOT.instance(__function) }
//! ```

/// A layer's `&'static` decorator. Its static is in a block, out of the body's sight.
#[doc(hidden)]
#[macro_export]
macro_rules! __instance {
    ((new [$($path:tt)*] [$($types:tt)*] []) { function: $function:tt parameters: $p:tt }) => {{
        static __SLOT: $crate::__private::Slot<$($path)* $($types)*> =
            $crate::__private::Slot::bare();
        __SLOT.instance($function)
    }};
    (
        (new [$($path:tt)*] [$($types:tt)*] [$($options:tt)*])
        { function: $function:tt parameters: $parameters:tt }
    ) => {{
        static __SLOT: $crate::__private::Slot<$($path)* $($types)*> = $crate::__options! {
            for: (slot [$($path)* $($types)*] $parameters) positional: [] $($options)*
        };
        __SLOT.instance($function)
    }};
    ((handle $path:tt $types:tt [$($handle:tt)*]) $options:tt) => {
        $($handle)*.__instance()
    };
    ((shared $($shared:tt)*) { function: $function:tt parameters: $parameters:tt }) => {{
        static __SLOT: $crate::__private::SharedSlot = $crate::__private::SharedSlot::new();
        __SLOT.instance($function, || {
            use $crate::__private::Share as _;
            ($($shared)*).as_decorator()
        })
    }};
}
