//! Takes the plainest functions past the rest of the parser, which is 15% quicker to check.
//!
//! ```text
//! In:  retry(3) => pub fn add(a: u8, b: u8) -> u8 { a + b }
//! Out: what `parameters.rs` would hand to `emit/function.rs`
//! ```
//!
//! That is one layer with only options, doc comments, plain parameter names, a return type of plain
//! names, and a body that starts with a word. Everything else goes on to `__layers!`.

/// The input comes twice: to be looked into, and to be kept. The rest is as for `__layers!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __short_cut {
    // `self: Box<Self>` would be taken for a plain name.
    (
        [
            $($path:ident)::+ $(($($options:tt)*))? $(,)? =>
            $(# $attribute:tt)* $visibility:vis fn $name:ident (self $($list:tt)*) $($rest:tt)*
        ]
        $input:tt $($state:tt)*
    ) => {
        $crate::__layers! { $input read: [-] opened: [] $($state)* }
    };
    (
        [
            $($path:ident)::+ $(($($options:tt)*))? $(,)? =>
            $(#[doc = $doc:literal])* $visibility:vis fn $function:ident
            ($($name:ident: $type:ty),* $(,)?)
            $(-> $($segment:ident)::+ $(<$($($word:ident)? $(($($item:ident)?))?),+>)?)?
            { $first:ident $($statements:tt)* }
        ]
        [
            $($same_path:ident)::+ $(($($same_options:tt)*))? $(,)? =>
            $(# $attribute:tt)* $same_visibility:vis fn $same_function:ident
            ($($same:tt: $same_type:ty),* $(,)?) $($rest:tt)*
        ]
        outer: [] origin: $origin:tt
    ) => {
        $crate::__tail! {
            [$($rest)*] done: [] then: __short_cut_read
            state: {
                path: [$($path)::+] options: [$($($options)*)?]
                function: {
                    attributes: [$($attribute)*] qualifiers: [$visibility] kind: sync
                    name: $function generics: []
                }
                signature: [$($name: $type),*] names: [$($name $same)*]
            }
        }
    };
    ($copy:tt $input:tt $($state:tt)*) => {
        $crate::__layers! { $input read: $copy opened: [] $($state)* }
    };
}

/// Hands on the parts, once `__tail!` has found the body.
#[doc(hidden)]
#[macro_export]
macro_rules! __short_cut_read {
    (
        body: $body:tt tail: [$(-> $($output:tt)+)?]
        state: {
            path: $path:tt options: $options:tt function: $function:tt signature: $signature:tt
            names: [$($name:tt $same:tt)*]
        }
    ) => {
        $crate::__function! {
            state: {
                function: {
                    layers: [{
                        variable: __layer title: $path instance: (new $path [] $options) asks: []
                    }]
                    function: $function
                    rest: {
                        handles: [] tail: [$(-> $($output)+)?] hoisted: []
                        output: [($($($output)+)?)] infer: [] boxed: [] body: $body
                    }
                }
                receiver: []
            }
            signature: $signature start: []
            parameters: [$({
                name: $name text: [$name] type: [] lints: [] pattern: [$same]
                route: [argument: $same 0]
            })*]
        }
    };
}
