//! Reads the receiver. It cannot be bound anew, so the body's closure captures it.
//!
//! ```text
//! In:  (&mut self, n: u8)
//! Out: receiver: [{ seen: [0] attributes: [] lints: [] declared: [&mut self] added: [] self: self
//!                   context: (OpaqueReceiver) is: unique mut: [] }]
//! ```
//!
//! `context` is what `cx.receiver()` gives, and `is` means what it does for a parameter. `declared`
//! has the user's own tokens: `#[instrument]` finds `self` through the span of the first. `added`
//! is a `mut` for an owned receiver; see `__mention!`.

/// Tells the kinds of receiver apart, and goes on to the parameters. The list comes twice: to be
/// looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver {
    (($self:tt $(, $($rest:tt)*)?) $list:tt { $($marks:tt)* } $($state:tt)*) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$self] added: [mut] self: $self
                context: ($crate::__private::OpaqueReceiver) is: owned mut: []
            }]
        }
    };
    (
        (mut self $($after:tt)*) ($mut:tt $self:tt $(: $type:ty)? $(, $($rest:tt)*)?)
        { $($marks:tt)* } $($state:tt)*
    ) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$mut $self $(: $type)?] added: [] self: $self
                context: ($crate::__private::OpaqueReceiver) is: owned mut: [$mut]
            }]
        }
    };
    ((&self $($after:tt)*) ($and:tt $self:tt $($rest:tt)*) { $($marks:tt)* } $($state:tt)*) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$and $self] added: [] self: $self
                context: $self is: copy mut: []
            }]
        }
    };
    (
        (& $lifetime:lifetime self $($after:tt)*) ($and:tt $same:tt $self:tt $($rest:tt)*)
        { $($marks:tt)* } $($state:tt)*
    ) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$and $same $self] added: [] self: $self
                context: $self is: copy mut: []
            }]
        }
    };
    (
        $copy:tt ($and:tt $($lifetime:lifetime)? mut $self:tt $(, $($rest:tt)*)?)
        { $($marks:tt)* } $($state:tt)*
    ) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$and $($lifetime)? mut $self] added: [] self: $self
                context: ($crate::__private::OpaqueReceiver) is: unique mut: []
            }]
        }
    };
    (
        (self: & $($l:lifetime)? Self $(, $($after:tt)*)?) ($self:tt: $type:ty $(, $($rest:tt)*)?)
        { $($marks:tt)* } $($state:tt)*
    ) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$self: $type] added: [] self: $self
                context: $self is: copy mut: []
            }]
        }
    };
    (
        (self: & $($lifetime:lifetime)? mut $($after:tt)*) ($self:tt: $type:ty $(, $($rest:tt)*)?)
        { $($marks:tt)* } $($state:tt)*
    ) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$self: $type] added: [] self: $self
                context: ($crate::__private::OpaqueReceiver) is: unique mut: []
            }]
        }
    };
    ($copy:tt ($self:tt: $type:ty $(, $($rest:tt)*)?) { $($marks:tt)* } $($state:tt)*) => {
        $crate::__parameter! {
            $($state)*
            receiver: [{
                $($marks)* declared: [$self: $type] added: [mut] self: $self
                context: ($crate::__private::OpaqueReceiver) is: owned mut: []
            }]
        }
    };
}
