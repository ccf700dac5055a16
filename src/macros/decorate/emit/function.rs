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
        list: $written:tt receiver: [$({
            seen: $self_seen:tt attributes: [$($self_attribute:tt)*] lints: $self_lints:tt
            declared: [$($declared:tt)*] added: [$($mut:tt)?] $($receiver:tt)*
        })?]
        $([$({
            seen: $seen:tt attributes: [$($attribute:tt)*] lints: $lints:tt
            shape: [$(pattern $(wild $(@ $wild:tt)?)? $(@ $hidden:tt)?)? $(name $(@ $named:tt)?)?]
            name: $name:tt token: $token:tt text: $text:tt pattern: $pattern:tt is: $is:tt
            type: [$type:ty]
        })?])*
    ) => {
        $crate::__function! {
            state: $state receiver: [$({ seen: $self_seen $($receiver)* added: [$($mut)?] })?]
            [$({ seen: $self_seen $($receiver)* added: [$($mut)?] })?]
            signature: [
                $($($self_attribute)* $($mut)? $($declared)*,)?
                $($(
                    // Rustdoc does not look into bodies, so it alone can be shown any pattern.
                    $(#[cfg(doc)] $crate::__unwrapped! $text: $type, #[cfg(not(doc))] $($hidden)?)?
                    $($attribute)* $name: $type,
                )?)*
            ]
            start: [] texts: [$($(($seen $text))?)*]
            parameters: [$($({
                seen: $seen shape: [$(name $($named)?)? $(pattern $(wild $($wild)?)?)?] is: $is
                name: $name token: $token lints: $lints text: $text pattern: $pattern
            })?)*]
        }
    };
    (state: $state:tt list: $list:tt receiver: $receiver:tt $($record:tt)*) => {
        $crate::__unusual_signature! {
            state: $state list: $list receiver: $receiver records: [$($record)*] $($record)*
        }
    };
}

/// Goes to `neighbours.rs`, or first to `shapes.rs` if a pattern is unread. The records come twice:
/// to be kept, and to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __unusual_signature {
    (
        state: { $attributes:tt $state:tt } list: ($($token:tt)*) receiver: $receiver:tt
        records: [$($record:tt)*]
        $([$({
            seen: $seen:tt attributes: $a:tt lints: $lints:tt
            shape: [$(name)? $(pattern)? $(wild)?] $($rest:tt)*
        })?])*
    ) => {
        $crate::__written_types! {
            state: { $state $receiver $($record)* } done: [] $([$token | $token])* [, | ,]
        }
    };
    (
        state: $state:tt list: $list:tt receiver: $receiver:tt records: $records:tt
        $([$({
            seen: $seen:tt attributes: $attributes:tt lints: $lints:tt
            shape: [$kind:tt $(wild $(@ $wild:tt)?)? $(unread $(@ $unread:tt)?)?] name: $name:tt
            token: $token:tt text: $text:tt pattern: [$($pattern:tt)*] is: $is:tt type: $type:tt
        })?])*
    ) => {
        $crate::__shapes! {
            state: { state: $state list: $list receiver: $receiver }
            $([$({
                {
                    seen: $seen attributes: $attributes lints: $lints
                    shape: [$kind $(wild $($wild)?)?] name: $name token: $token text: $text
                    pattern: [$($pattern)*]
                }
                type: $type is: $is at_worst: [$(partial $($unread)?)?] tokens: [$([$pattern])*]
                words: []
            })?])*
        }
    };
}

/// Writes the function. It describes itself and gets each layer's instance: all are built before
/// any hook runs, so that no hook sees a panic of another layer's `init`. The receiver comes twice:
/// to be looked into, and to be kept.
///
/// In a method of `#[async_trait]`, `Box::pin(async move ..)` is spelled as that macro spells it,
/// since `#[instrument]` looks for that.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    (
        state: {
            function: {
                attributes: [$($attribute:tt)*] qualifiers: [$($qualifier:tt)*] kind: $kind:tt
                name: $name:tt generics: [$($generics:tt)*] tail: [$($tail:tt)*] member: $member:tt
            }
            body: {
                boxed: [$({ output: $output:tt alias: $alias:tt $(@ $boxed:tt)? })?]
                hints: [$($hint:ident $with:tt)?] block: $block:tt
            }
            handles: []
            layers: [
                { variable: ($first:tt $g:tt) title: $t:tt instance: $i:tt asks: [$($a:tt)*] }
                $({
                    variable: ($layer:tt $getter:tt) title: $title:tt instance: $instance:tt
                    asks: [$($asks:tt)*]
                })*
            ]
            next: [$next:ident $($later:tt)*]
        }
        receiver: [$({
            seen: [$(0 $(@ $shown:tt)?)?] self: $self:tt context: $context:tt $($r:tt)*
        })?]
        $receiver:tt signature: [$($signature:tt)*] start: [$($start:tt)*]
        texts: [$(([$($seen:tt)?] $text:tt))*] parameters: $parameters:tt
    ) => {
        $(# $attribute)*
        $($qualifier)* fn $name $($generics)* ($($signature)*) $($tail)* {
            $(
                let $output = $crate::__private::Output::NEW;
                $crate::__returns! { $output }
                Box::pin
            )?
            ($(async move $($boxed)?)? {
                $($crate::__take_parameters! { $receiver $parameters $($boxed)? })?
                $($start)*
                let __function = $crate::__describe! {
                    name: $name kind: $kind parameters: [$($text)*] layers: [$t $($title)*]
                    attributes: [$($attribute)*] arguments: [$($($seen $text)?)*]
                };
                let __cx = __function.__context(
                    ($($($context $($shown)?)?)?),
                    ($($($seen,)?)*),
                    ($($($seen,)?)*),
                );
                // This tells the closures their return type. It is still open, so `!` draws no
                // warning. With a `;`, clippy would report a sub-expression that diverges.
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
                            attributes: [$($attribute)*]
                        }
                        call: {
                            kind: $kind cx: __cx member: $member tail: [$($tail)*]
                            boxed: [$($alias)?] block: $block
                            receiver: [$({ self: $self context: $context $($r)* })?]
                            instances: [$i $($instance)*]
                        }
                        parameters: $parameters
                    }
                    done: [] rest: [{ $first $g $($a)* } $({ $layer $getter $($asks)* })*]
                }
            })
        }
    };
    (
        state: {
            function: $function:tt body: $body:tt handles: $handles:tt layers: $layers:tt
            next: $next:tt
        }
        receiver: $copy:tt $receiver:tt signature: $signature:tt start: $start:tt texts: $texts:tt
        parameters: $parameters:tt
    ) => {
        $crate::__handles! {
            handles: $handles function: $function layers: $layers parameters: $parameters
        }
        $crate::__function! {
            state: { function: $function body: $body handles: [] layers: $layers next: $next }
            receiver: $copy $receiver signature: $signature start: $start texts: $texts
            parameters: $parameters
        }
    };
}

/// Makes the future of an `#[async_trait]` method take all parameters, in order, as it is made.
#[doc(hidden)]
#[macro_export]
macro_rules! __take_parameters {
    (
        [$({ seen: $shown:tt self: $self:tt $($receiver:tt)* })?]
        [$({ seen: $seen:tt shape: $shape:tt is: $is:tt name: $name:tt $($record:tt)* })*]
    ) => {
        $(let _ = (&$self,);)?
        let _ = ($(&$name,)*);
    };
}
