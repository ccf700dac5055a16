//! Writes the call of a layer that has a list or a guard.
//!
//! ```text
//! In:  layer { b } if ready     on (a, b), with `next` for the layers inside
//! Out: let mut __next = |(a, b)| next;
//!      match __seen.take() {
//!          Some(_) => layer.call(|(b,)| { let (a, b) = (a, b); __next((a, b)) }, (b,), cx),
//!          None => __next((a, b)),
//!      }
//! ```
//!
//! The hook's `f` takes the listed values, and captures the parameters that go round the layer.

/// Writes the guard. `how` is explained in `nest.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __guarded_call {
    (
        how: $how:tt
        {
            call: call move: [$($move:tt)?] get: [] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        layer: ($layer:tt $title:tt)
        view: { seen: $seen:tt outer: $outer:tt guarded: [yes] list: $list:tt }
        next: { $($next:tt)* }
    ) => {{
        let __type = $crate::__type_of! { $args };
        let mut __next = $layer.__runs($crate::__private::RunsOnce).next(
            __type,
            $($move)? |__args| {
                $($lint)*
                let $pattern = __type.same(__args);
                $($next)*
            },
        );
        match $seen.take() {
            $crate::__private::Some(__values) => $crate::__listed_call! {
                types: $types how: $how layer: ($layer $title) list: $list values: __values
                next: { __next($args) }
            },
            $crate::__private::None => __next($args),
        }
    }};
    (
        how: $how:tt
        {
            call: call_async move: [move] get: [$get:tt] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        layer: ($layer:tt $title:tt)
        view: { seen: $seen:tt outer: $outer:tt guarded: [yes] list: $list:tt }
        next: { $($next:tt)* }
    ) => {
        async move {
            let __type = $crate::__type_of! { $args };
            let mut __next = $layer $get.__async_runs($crate::__private::RunsOnce).next(
                __type,
                move |__args| {
                    $($lint)*
                    let $pattern = __type.same(__args);
                    $($next)*
                },
            );
            let $crate::__private::Some(__values) = $seen.take() else {
                return __next($args).await;
            };
            $crate::__listed_call! {
                types: $types how: $how layer: ($layer $title) list: $list values: __values
                next: { __next($args) }
            }.await
        }
    };
}

/// Calls the layer with what it is to see. For a list, that takes a look for a `&mut` among the
/// `types`, which only an async function has.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed_call {
    (
        types: $unused:tt
        how: {
            call: $call:tt move: [$($move:tt)?] get: [$($get:tt)?] cx: $cx:tt args: $args:tt
            pattern: $pattern:tt lints: [$($lint:tt)*] types: $types:tt
        }
        layer: ($layer:tt $title:tt) list: [] values: $values:tt next: { $($next:tt)* }
    ) => {{
        let () = $values;
        $layer $($get)?.$call(
            $($move)? |$($lint)* $pattern| $($next)*,
            $crate::__admitted!($layer $title [$($get)?] $args),
            $cx,
        )
    }};
    (types: [[& $($lifetime:lifetime)? mut $($more:tt)*] $($rest:tt)*] $($call:tt)*) => {
        $crate::__lending_call! { $($call)* }
    };
    (types: [$a:tt [& $($lifetime:lifetime)? mut $($more:tt)*] $($rest:tt)*] $($call:tt)*) => {
        $crate::__lending_call! { $($call)* }
    };
    (types: [$a:tt $b:tt [& $($lifetime:lifetime)? mut $($m:tt)*] $($rest:tt)*] $($call:tt)*) => {
        $crate::__lending_call! { $($call)* }
    };
    (types: [$a:tt $b:tt $c:tt $($rest:tt)+] $($call:tt)*) => {
        $crate::__listed_call! { types: [$($rest)+] $($call)* }
    };
    (types: $none_unique:tt $($call:tt)*) => {
        $crate::__capturing_call! { $($call)* }
    };
}

/// Calls a layer that has a list.
#[doc(hidden)]
#[macro_export]
macro_rules! __capturing_call {
    (
        how: {
            call: $call:tt move: [$($move:tt)?] get: [$($get:tt)?] cx: $cx:tt args: $args:tt
            pattern: ($($name:tt,)*) lints: [$($lint:tt)*] types: $types:tt
        }
        layer: ($layer:tt $title:tt)
        list: [
            function: $function:tt receiver: $receiver:tt
            entries: [$({ name: $entry:tt taken: [$($taken:tt)*] unpacked: $unpacked:tt })*]
        ]
        values: $values:tt next: { $($next:tt)* }
    ) => {
        $layer $($get)?.$call(
            $($move)? |$($lint)* ($($($taken)*,)*)| {
                $($lint)*
                let ($($name,)*) = ($($crate::__passed!($name),)*);
                $($next)*
            },
            $crate::__listed_args!($layer $title [$($get)?] $values $([$entry $unpacked])*),
            $crate::__viewed_cx!($cx $function $receiver $([$entry 0])*),
        )
    };
}

/// The same where a `&mut` may go round an async layer. A future cannot borrow from the `f` that
/// made it, so for a hook that reruns, it is lent as the body's captures are: see `loan.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lending_call {
    (
        how: {
            call: $call:tt move: $move:tt get: [$get:tt] cx: $cx:tt args: $args:tt
            pattern: ($($name:tt,)*) lints: [$($lint:tt)*] types: $types:tt
        }
        layer: ($layer:tt $title:tt)
        list: [
            function: $function:tt receiver: $receiver:tt
            entries: [$({ name: $entry:tt taken: [$($taken:tt)*] unpacked: $unpacked:tt })*]
        ]
        values: $values:tt next: { $($next:tt)* }
    ) => {
        async move {
            let __listed =
                $crate::__listed_args!($layer $title [$get] $values $([$entry $unpacked])*);
            let __type = $crate::__type_of! { __listed };
            let __next = $layer $get.__async_runs($crate::__private::RunsOnce).hold(
                __type,
                $cx.__output(),
                async move |$($lint)* ($($($taken)*,)*)| {
                    $($lint)*
                    let ($($name,)*) = ($($crate::__passed!($name),)*);
                    $($next)*.await
                },
            );
            let __next = __next.share();
            $layer $get.call_async(
                $crate::__start_held! { __next },
                __listed,
                $crate::__viewed_cx!($cx $function $receiver $([$entry 0])*),
            ).await
        }
    };
}

/// The `args` of a layer that has a list, with its computed values unpacked.
#[doc(hidden)]
#[macro_export]
macro_rules! __listed_args {
    ($layer:tt $title:tt $get:tt $values:tt $([$entry:tt [$($unpacked:tt)*]])*) => {{
        let ($($($unpacked)*,)*) = $values;
        // An empty list would draw clippy's `unused_unit`.
        $crate::__private::identity($crate::__admitted!($layer $title $get ($($entry,)*)))
    }};
}

/// The context of a layer that has a list, with the hints of each entry.
#[doc(hidden)]
#[macro_export]
macro_rules! __viewed_cx {
    ($cx:tt $function:tt $receiver:tt $([$entry:tt $hint:tt])*) => {
        $cx.__view($function, $receiver, ($($hint,)*), ($($hint,)*))
    };
}
