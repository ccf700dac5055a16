//! Nests the layers' calls.

/// `a.call(|args| b.call(body, args, cx), args, cx)`, two layers at a step.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    ($call:tt $move:tt $args:tt $cx:tt [$layer:tt] $($body:tt)*) => {
        $layer.$call($($body)*, $args, $cx)
    };
    ($call:tt [$($move:tt)?] $args:tt $cx:tt [$outer:tt $inner:tt] $($body:tt)*) => {
        $outer.$call($($move)? |$args| $inner.$call($($body)*, $args, $cx), $args, $cx)
    };
    ($call:tt [$($move:tt)?] $args:tt $cx:tt [$outer:tt $inner:tt $($rest:tt)+] $($body:tt)*) => {
        $outer.$call(
            $($move)? |$args| $inner.$call(
                $($move)? |$args| $crate::__nest! {
                    $call [$($move)?] $args $cx [$($rest)+] $($body)*
                },
                $args,
                $cx,
            ),
            $args,
            $cx,
        )
    };
}

/// The same with `call_async`. A layer's future names the type of the next one twice, so compile
/// time doubles with each; an `async` block after every fourth hides the types below it.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest_async {
    ([$($move:tt)?] $args:tt $cx:tt [$a:tt $b:tt $c:tt $d:tt $($rest:tt)+] $($body:tt)*) => {
        $crate::__nest! {
            call_async [$($move)?] $args $cx [$a $b $c $d]
            $($move)? |$args| {
                let $args = $crate::__private::Moved($args);
                async $($move)? {
                    let $args = $args.into_inner();
                    $crate::__nest_async! { [$($move)?] $args $cx [$($rest)+] $($body)* }.await
                }
            }
        }
    };
    ($($call:tt)*) => {
        $crate::__nest! { call_async $($call)* }
    };
}
