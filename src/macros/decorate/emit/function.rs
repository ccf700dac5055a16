//! Writes the function: its handles, its signature, and the statements that every call starts with.
//!
//! ```text
//! In:  name: add  tail: [-> u8]  the records of `a` and `b`
//! Out: fn add(a: u8, b: u8) -> u8 {
//!          let __function = &Function { .. };
//!          let __cx = __function.__context((), (0, 0), (0, 0));
//!          let __layer = ..;
//!          __places! { .. }
//!      }
//! ```

/// Writes the parameter list. Any attribute that is not the compiler's own may be a macro, for
/// which `neighbours.rs` writes it instead.
#[doc(hidden)]
#[macro_export]
macro_rules! __signature {
    (
        state: {
            [$([
                $(doc)? $(inline)? $(must_use)? $(allow)? $(expect)? $(warn)? $(deny)? $(forbid)?
                $(cfg)? $(cold)? $(deprecated)? $(test)? $(unsafe)? $(no_mangle)?
                $(($($list:tt)*))? $(= $value:expr)?
            ])*]
            $state:tt
        }
        start: [list: $written:tt receiver: [$({
            seen: $self_seen:tt attributes: [$($self_attribute:tt)*] lints: $self_lints:tt
            declared: [$($declared:tt)*] added: [$($mut:tt)?] $($receiver:tt)*
        })?]]
        $([$({
            seen: $seen:tt attributes: [$($attribute:tt)*] lints: $lints:tt
            shape: [
                $(name $(@ $a:tt)?)?
                $(pattern $(wild $(@ $b:tt)?)? $(partial $(@ $c:tt)?)* $(@ $d:tt)?)?
            ]
            name: $name:tt token: $token:tt text: $text:tt pattern: $pattern:tt is: $is:tt
            type: [$type:ty]
        })?])*
    ) => {
        $crate::__function! {
            state: $state receiver: [$({ seen: $self_seen $($receiver)* added: [$($mut)?] })?]
            signature: [
                $($($self_attribute)* $($mut)? $($declared)*,)?
                $($(
                    // Rustdoc does not look into bodies, so it alone can be shown any pattern.
                    $(#[cfg(doc)] $crate::__unwrapped! $text: $type, #[cfg(not(doc))] $($d)?)?
                    $($attribute)* $name: $type,
                )?)*
            ]
            start: []
            parameters: [$($({
                seen: $seen
                shape: [$(name $($a)?)? $(pattern $(wild $($b)?)? $(partial $($c)?)*)?]
                is: $is name: $name token: $token lints: $lints text: $text pattern: $pattern
            })?)*]
        }
    };
    (state: $state:tt start: $start:tt $($record:tt)*) => {
        $crate::__unusual_signature! {
            state: $state start: $start records: [$($record)*] $($record)*
        }
    };
}

/// Goes to `neighbours.rs`, or first to `shapes.rs` if a pattern is unread. The records come twice:
/// to be kept, and to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __unusual_signature {
    (
        state: { $attributes:tt $state:tt } start: [list: ($($token:tt)*) receiver: $receiver:tt]
        records: [$($record:tt)*]
        $([$({
            seen: $seen:tt attributes: $a:tt lints: $lints:tt
            shape: [$(name)? $(pattern)? $(wild)? $(partial)*] $($rest:tt)*
        })?])*
    ) => {
        $crate::__written_types! {
            state: { $state $receiver $($record)* } done: [] $([$token | $token])* [, | ,]
        }
    };
    (
        state: $state:tt start: $start:tt records: $records:tt
        $([$({
            seen: $seen:tt attributes: $attributes:tt lints: $lints:tt
            shape: [$kind:tt $(wild $(@ $wild:tt)?)? $(unread)?] name: $name:tt token: $token:tt
            text: $text:tt pattern: [$($pattern:tt)*] $($rest:tt)*
        })?])*
    ) => {
        $crate::__shapes! {
            state: { state: $state start: $start }
            $([$({
                { seen: $seen attributes: $attributes lints: $lints }
                { name: $name token: $token text: $text pattern: [$($pattern)*] $($rest)* }
                shape: [$kind $(wild $($wild)?)?] tokens: [$([$pattern])*] words: []
            })?])*
        }
    };
}

/// Writes the function around the statements of `__start!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    (
        state: {
            function: {
                attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                name: $name:tt generics: [$($generics:tt)*] tail: [$($tail:tt)*] member: $member:tt
            }
            body: { boxed: [] $($body:tt)* } handles: [] layers: $layers:tt next: $next:tt
        }
        receiver: $receiver:tt signature: [$($signature:tt)*] start: [$($start:tt)*]
        parameters: $parameters:tt
    ) => {
        $(# $attribute)*
        $($qualifier)* fn $name $($generics)* ($($signature)*) $($tail)* {
            $($start)*
            $crate::__start! {
                next: $next name: $name kind: $kind attributes: [$($attribute)*] tail: [$($tail)*]
                member: $member boxed: [] $($body)* receiver: $receiver $receiver
                layers: $layers parameters: $parameters $parameters
            }
        }
    };
    // A method of `#[async_trait]`. Its future takes all parameters, in order, before it is polled.
    // `Box::pin(async move ..)` is spelled as there, since `#[instrument]` looks for that.
    (
        state: {
            function: {
                attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                name: $name:tt generics: [$($generics:tt)*] tail: [$($tail:tt)*] member: $member:tt
            }
            body: { boxed: [{ output: [$output:tt $($same:tt)?] alias: $alias:tt }] $($body:tt)* }
            handles: [] layers: $layers:tt next: $next:tt
        }
        receiver: [$({ seen: $seen:tt self: $self:tt $($receiver:tt)* })?]
        signature: [$($signature:tt)*] start: [$($start:tt)*]
        parameters: [$({ seen: $s:tt shape: $shape:tt is: $is:tt name: $parameter:tt $($r:tt)* })*]
    ) => {
        $(# $attribute)*
        $($qualifier)* fn $name $($generics)* ($($signature)*) $($tail)* {
            let $output = $crate::__private::Output::NEW;
            $crate::__returns! { $output }
            Box::pin(async move {
                $(let _ = (&$self,);)?
                let _ = ($(&$parameter,)*);
                $($start)*
                $crate::__start! {
                    next: $next name: $name kind: $kind attributes: [$($attribute)*] tail: []
                    member: $member boxed: [$output $alias] $($body)*
                    receiver: [$({ seen: $seen self: $self $($receiver)* })?]
                    [$({ seen: $seen self: $self $($receiver)* })?] layers: $layers
                    parameters: [$({ seen: $s shape: $shape is: $is name: $parameter $($r)* })*]
                    [$({ seen: $s shape: $shape is: $is name: $parameter $($r)* })*]
                }
            })
        }
    };
    (
        state: {
            function: $function:tt body: $body:tt handles: $handles:tt layers: $layers:tt
            next: $next:tt
        }
        receiver: $receiver:tt signature: $signature:tt start: $start:tt parameters: $parameters:tt
    ) => {
        $crate::__handles! {
            handles: $handles function: $function layers: $layers parameters: $parameters
        }
        $crate::__function! {
            state: { function: $function body: $body handles: [] layers: $layers next: $next }
            receiver: $receiver signature: $signature start: $start parameters: $parameters
        }
    };
}

/// Describes the function, and gets each layer's instance. All are built before any hook runs, so
/// that no hook sees a panic of another layer's `init`. The receiver and the parameters come
/// twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __start {
    (
        next: [$next:ident $($later:tt)*] name: $name:tt kind: $kind:tt attributes: $attributes:tt
        tail: $tail:tt member: $member:tt boxed: [$($output:tt $alias:tt)?]
        hints: [$($hint:ident $with:tt)?] block: $block:tt
        receiver: [$({
            seen: [$(0 $(@ $shown:tt)?)?] self: $self:tt context: $context:tt $($r:tt)*
        })?]
        $receiver:tt
        layers: [
            { variable: ($first:tt $g:tt) title: $t:tt instance: $i:tt asks: [$($a:tt)*] }
            $({
                variable: ($layer:tt $getter:tt) title: $title:tt instance: $instance:tt
                asks: [$($asks:tt)*]
            })*
        ]
        parameters: [$({
            seen: [$($seen:tt)?] shape: $shape:tt is: $how:tt name: $parameter:tt token: $token:tt
            lints: $lints:tt text: $text:tt pattern: $pattern:tt
        })*]
        $parameters:tt
    ) => {
        let __function = $crate::__describe! {
            name: $name kind: $kind parameters: [$($text)*] layers: [$t $($title)*]
            attributes: $attributes arguments: [$($($seen $text)?)*]
        };
        let __cx = __function.__context(
            ($($($context $($shown)?)?)?),
            ($($($seen,)?)*),
            ($($($seen,)?)*),
        );
        // This tells the closures their return type. It is still open, so `!` draws no warning.
        // With a `;`, clippy would report a sub-expression that diverges.
        if false {
            return __cx.__value()
        }
        $(__cx.__output().is($output.awaited());)?
        $($crate::$hint! { output: (__cx.__output()) $with })?
        $crate::__instance! {
            $first $i { function: __function parameters: $parameters receiver: $receiver }
        }
        $($crate::__inner_instance! {
            $kind $layer $getter $instance
            { function: __function parameters: $parameters receiver: $receiver }
        })*
        $crate::$next! {
            state: {
                facts: {
                    name: $name kind: $kind parameters: [$($text)*] layers: [$t $($title)*]
                    attributes: $attributes
                }
                call: {
                    kind: $kind cx: __cx member: $member tail: $tail boxed: [$($alias)?]
                    block: $block receiver: [$({ self: $self context: $context $($r)* })?]
                    instances: [$i $($instance)*]
                }
                parameters: $parameters
            }
            done: [] rest: [{ $first $g $($a)* } $({ $layer $getter $($asks)* })*]
        }
    };
}
