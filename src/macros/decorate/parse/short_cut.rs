//! Takes the plainest functions past the rest of the parser, which is 13% quicker to check.
//!
//! ```text
//! In:  one layer => pub fn add(a: u8, b: u8) -> u8 { a + b }
//! Out: what `parameters.rs` would hand to `emit/function.rs`
//! ```
//!
//! That is one layer with only options, doc comments, plain parameter names, a return type of plain
//! names, and a body that starts with a word. Everything else goes on to `__tail_read!`.

/// Looks into the item as it was `written`, and hands on the parts that earlier stages have kept.
/// The state comes twice: to be kept, and to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __short_cut {
    // `self: Box<Self>` would be taken for a plain name.
    (
        body: $body:tt tail: $tail:tt state: $state:tt
        { input: $input:tt start: $start:tt function: $function:tt list: (self $($list:tt)*) }
    ) => {
        $crate::__tail_read! { body: $body tail: $tail state: $state }
    };
    (
        body: $body:tt tail: [$(-> $($output:tt)+)?] state: $state:tt
        {
            input: {
                origin: $origin:tt
                layers: [{
                    if: [] path: [$($path:tt)+] types: $types:tt options: $options:tt handle: []
                    asks: []
                }]
                written: [
                    $(#[doc = $doc:literal])* $visibility:vis fn $function_name:ident
                    ($($name:ident: $type:ty),* $(,)?)
                    $(-> $($segment:ident)::+ $(<$($($word:ident)? $(($($item:ident)?))?),+>)?)?
                    { $first:ident $($statements:tt)* }
                ]
            }
            start: $start:tt function: $function:tt list: ($($same:tt: $same_type:ty),* $(,)?)
        }
    ) => {
        $crate::__function! {
            state: {
                function: {
                    layers: [{
                        variable: __layer title: [$($path)+]
                        instance: (new [$($path)+] $types $options) asks: []
                    }]
                    function: $function
                    rest: {
                        handles: [] tail: [$(-> $($output)+)?] hoisted: []
                        output: [($($($output)+)?)] infer: [] boxed: [] body: $body
                    }
                }
                receiver: []
            }
            signature: [$($name: $type),*] start: []
            parameters: [$({
                name: $name text: [$name] type: [] lints: [] pattern: [$same]
                route: [argument: $same 0]
            })*]
        }
    };
    (body: $body:tt tail: $tail:tt state: $state:tt $copy:tt) => {
        $crate::__tail_read! { body: $body tail: $tail state: $state }
    };
}
