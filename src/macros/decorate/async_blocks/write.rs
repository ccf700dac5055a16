//! Writes a decorated async block.
//!
//! ```text
//! In:  layer => async move { work(id).await }
//! Out: async move {
//!          let __body = store_body(async move |()| { work(id).await });
//!          layer.call_async(move |()| __body.run(()), (), cx).await
//!      }
//! ```
//!
//! All of it is inside the user's own `async`, so the layers run when the future is polled.

/// Takes the block apart. It comes twice: to be looked into, and to be handed on. `tail` has what
/// `__stored_body!` needs in order to tell whether the block can be its closure's body as written.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_block {
    ([async move $($copy:tt)*] [$async:tt $move:tt $block:tt $(,)?] handles: [] layers: $l:tt) => {
        $crate::__async_block! {
            $block tail: ($block $l) closure: $async [$move] $block layers: $l
        }
    };
    ([async $($copy:tt)*] [$async:tt $block:tt $(,)?] handles: [] layers: $l:tt) => {
        $crate::__async_block! { $block tail: ($block $l) closure: $async [] $block layers: $l }
    };
    // A block with an inner attribute is no `block` fragment, as later stages need.
    ({ #! $($copy:tt)* } tail: $t:tt closure: $async:tt $move:tt $block:tt layers: $layers:tt) => {
        $crate::__async_block! { {} tail: [] closure: $async $move { $block } layers: $layers }
    };
    (
        { $($copy:tt)* } tail: $tail:tt closure: $async:tt [$($move:tt)?] $block:tt
        layers: $layers:tt
    ) => {
        $async $($move)? {
            let __cx = $crate::__private::UNNAMED.__context((), (), ());
            // This makes the context's return type that of the block.
            if false {
                return __cx.__value()
            }
            $crate::__start! {
                facts: { name: {block} kind: $async parameters: [] attributes: [] }
                call: {
                    output: (__cx.__output()) cx: __cx member: [] receiver: [] kind: $async
                    // Nothing is known of the locals, so they count as a value that is not `Copy`.
                    move: [$($move)?] locals: [($crate::__private::Moved(()))] tail: $tail boxed: []
                    block: $block
                }
                parameters: [] [] layers: $layers
            }
        }
    };
    // Another macro's `block` fragment gets braces, which later stages need.
    ($copy:tt tail: $tail:tt closure: $async:tt $move:tt $block:tt layers: $layers:tt) => {
        $crate::__async_block! { {} tail: $tail closure: $async $move { $block } layers: $layers }
    };
    ([async $($copy:tt)*] $($rest:tt)*) => {
        $crate::__private::compile_error! {
            "an async block's layer cannot have a handle: keep the instance in a static, and \
             decorate with `&STATIC`"
        }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a plain block cannot be decorated, because `return` and `?` in it would leave only \
             the block: decorate a closure and call it, or write `async { .. }`"
        }
    };
}

/// The closure of a block, which comes twice: to be looked into, and to be handed on.
///
/// It starts and ends with the user's tokens. That gives it their edition, whose rules say whether
/// it captures a whole variable or only the fields that it names. `__made_async!` explains the
/// return type, which cannot stand before another macro's `block` fragment.
#[doc(hidden)]
#[macro_export]
macro_rules! __block_closure {
    ($async:tt [$($move:tt)?] { $($copy:tt)* } $block:tt) => {
        $async $($move)? |()| -> $crate::__inferred! $block $block
    };
    ($async:tt [$($move:tt)?] $copy:tt $block:tt) => {
        $async $($move)? |()| $block
    };
}
