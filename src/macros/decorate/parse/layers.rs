//! Reads the list of layers, in either spelling.

/// Rewrites `#[with(a)] fn ..` as `a => fn ..`, wherever `with` stands among the attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __with {
    (
        attributes: [$($passed:tt)*] layers: [$($layers:tt)*]
        $(#[doc $($doc:tt)*])* #[with($($more:tt)*)] $($rest:tt)*
    ) => {
        $crate::__with! {
            attributes: [$($passed)* $(#[doc $($doc)*])*] layers: [$($layers)* $($more)*,] $($rest)*
        }
    };
    (attributes: [$($passed:tt)*] layers: [$($layers:tt)+] $($rest:tt)*) => {
        $crate::__stack! { [] $($layers)+ => $($passed)* $($rest)* }
    };
    // Several doc lines at a time, to spare the recursion limit.
    (
        attributes: [$($passed:tt)*] layers: []
        #[doc = $a:tt] #[doc = $b:tt] #[doc = $c:tt] #[doc = $d:tt]
        #[doc = $e:tt] #[doc = $f:tt] #[doc = $g:tt] #[doc = $h:tt] $($rest:tt)*
    ) => {
        $crate::__with! {
            attributes: [
                $($passed)* #[doc = $a] #[doc = $b] #[doc = $c] #[doc = $d]
                #[doc = $e] #[doc = $f] #[doc = $g] #[doc = $h]
            ]
            layers: [] $($rest)*
        }
    };
    (attributes: [$($passed:tt)*] layers: [] # $attribute:tt $($rest:tt)*) => {
        $crate::__with! { attributes: [$($passed)* # $attribute] layers: [] $($rest)* }
    };
    // No `with`: the attributes are the first layer's conditions.
    (attributes: [$($passed:tt)*] layers: [] $($rest:tt)*) => {
        $crate::__stack! { [] $($passed)* $($rest)* }
    };
}

/// Splits the layers into their parts. A `path` fragment would misread `repeat(3)` as `Fn(u8)`.
///
/// Another macro's fragments are opaque to `macro_rules!` until a proc-macro has handed them on, so
/// input that does not match gets one more try after `paste!`, marked `[opened]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __stack {
    // The commonest shape, in one step.
    ($opened:tt $($path:ident)::+ $(($($options:tt)*))? => $($function:tt)*) => {
        $crate::__function! {
            {
                layers: [{
                    variable: __layer name: [$($path)::+]
                    instance: (new [$($path)::+] [] [$($($options)*)?])
                }]
                handles: []
            }
            $($function)*
        }
    };
    (
        $opened:tt
        $(
            $(#[cfg($($condition:tt)*)])*
            $($first:ident)? $(:: $segment:ident)*
            $($(::)? < $($($literal:literal)? $($block:block)? $($type:ty)?),+ >)?
            $(($($options:tt)*))?
            $(as $visibility:vis $handle:ident $(:: $member:ident)?)?
            $(& $shared:expr)?
        ),+
        => $($function:tt)*
    ) => {
        $crate::__layers! {
            { layers: [] handles: [] }
            [$({
                if: [$(all($($condition)*),)*]
                path: [$($first)? $(:: $segment)*]
                types: [$(<$($($literal)? $($block)? $($type)?),+>)?]
                options: [$($($options)*)?]
                handle: [$(($visibility) $handle $(:: $member)?)?]
                shared: [$($shared)?]
            })+]
            ($($function)*)
        }
    };
    ([] $($input:tt)*) => {
        $crate::__private::paste! { $crate::__stack! { [[<opened>]] $($input)* } }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "expected decorators, then `=>`, then a function: `decorate!(a, b(x = 1) => fn ..)` or \
             `decorate!(#[with(a, b(x = 1))] fn ..)`"
        }
    };
}

/// Takes the layers one by one, which gives each its own `__layer` variable, and drops those whose
/// `cfg` is false.
#[doc(hidden)]
#[macro_export]
macro_rules! __layers {
    ({ layers: [$($layer:tt)+] handles: $handles:tt } [] ($($function:tt)*)) => {
        $crate::__function! { { layers: [$($layer)+] handles: $handles } $($function)* }
    };
    (
        { layers: [$($layers:tt)*] handles: $handles:tt }
        [{
            if: [] path: [$($path:tt)+] types: [$($types:tt)*] options: $options:tt
            handle: [] shared: []
        } $($rest:tt)*]
        $function:tt
    ) => {
        $crate::__layers! {
            {
                layers: [$($layers)* {
                    variable: __layer
                    name: [$($path)+]
                    instance: (new [$($path)+] [$($types)*] $options)
                }]
                handles: $handles
            }
            [$($rest)*] $function
        }
    };
    (
        { layers: [$($layers:tt)*] handles: [$($handles:tt)*] }
        [{
            if: [] path: [$($path:tt)+] types: [$($types:tt)*] options: $options:tt
            handle: [$visibility:tt $($handle:tt)+] shared: []
        } $($rest:tt)*]
        $function:tt
    ) => {
        $crate::__layers! {
            {
                layers: [$($layers)* {
                    variable: __layer
                    name: [$($path)+]
                    instance: (handle $($handle)+)
                }]
                handles: [$($handles)* { $visibility [$($handle)+] $options $($path)+ $($types)* }]
            }
            [$($rest)*] $function
        }
    };
    (
        { layers: [$($layers:tt)*] handles: $handles:tt }
        [{ if: [] path: [] types: [] options: [] handle: [] shared: [$shared:tt] } $($rest:tt)*]
        $function:tt
    ) => {
        $crate::__layers! {
            {
                layers: [$($layers)* {
                    variable: __layer
                    name: [$shared]
                    instance: (shared $crate::__shared! { $shared })
                }]
                handles: $handles
            }
            [$($rest)*] $function
        }
    };
    // What follows a trailing comma.
    (
        $done:tt [{ if: [] path: [] types: [] options: [] handle: [] shared: [] } $($rest:tt)*]
        $function:tt
    ) => {
        $crate::__layers! { $done [$($rest)*] $function }
    };
    ($done:tt [{ if: [$($condition:tt)+] $($layer:tt)* } $($rest:tt)*] $function:tt) => {
        $crate::__private::cfg_select! {
            all($($condition)+) => {
                $crate::__layers! { $done [{ if: [] $($layer)* } $($rest)*] $function }
            }
            _ => { $crate::__layers! { $done [$($rest)*] $function } }
        }
    };
    // With no layer left, `#[skip]` must still be taken off and the same input refused.
    ({ layers: [] handles: [] } [] ($($function:tt)*)) => {
        $crate::__stack! { [] $crate::Decorum => $($function)* }
    };
    ($($other:tt)*) => {
        $crate::__private::compile_error! {
            "a layer is `decorator(options) as HANDLE`, both parts optional, or `&INSTANCE`"
        }
    };
}

/// Borrows the decorator in a `&shared` layer.
#[doc(hidden)]
#[macro_export]
macro_rules! __shared {
    ($shared:expr) => {{
        use $crate::__private::Share as _;
        $shared.as_decorator()
    }};
}
