//! Writes the parameter list of the signature.
//!
//! ```text
//! In:  the records of `mut a: u8` and `(x, y): Point`
//! Out: signature: [a: u8, __arg: Point,]
//! ```
//!
//! Each parameter gets a plain name here. The body binds the user's pattern later.

/// Writes the parameter list. Any attribute that is not the compiler's own may be a macro, for
/// which `neighbours/signature.rs` writes it instead.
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
            start: []
            texts: [$($((
                $seen $text $(0 $($named)?)? $(($crate::__private::Unnamed(0)) $($hidden)?)?
            ))?)*]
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

/// Goes to `neighbours/signature.rs`, or first to `patterns/shapes.rs` if a pattern is unread. The
/// records come twice: to be handed on, and to be looked into.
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
