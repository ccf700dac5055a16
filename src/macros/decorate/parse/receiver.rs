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

/// Tells the kinds of receiver apart. The list comes twice: to be looked into, and to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver {
    (state: $state:tt asks: $asks:tt marks: $marks:tt ($a:tt $(, $($rest:tt)*)?) $list:tt) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$a] added: [mut] self: $a
            context: ($crate::__private::OpaqueReceiver) is: owned mut: []
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt (mut self $($after:tt)*)
        ($mut:tt $self:tt $(: $type:ty)? $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$mut $self $(: $type)?] added: [] self: $self
            context: ($crate::__private::OpaqueReceiver) is: owned mut: [$mut]
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt (&self $($after:tt)*)
        ($and:tt $self:tt $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$and $self] added: [] self: $self context: $self
            is: copy mut: []
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt (& $lifetime:lifetime self $($after:tt)*)
        ($and:tt $same:tt $self:tt $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$and $same $self] added: [] self: $self
            context: $self is: copy mut: []
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt $copy:tt
        ($and:tt $($lifetime:lifetime)? mut $self:tt $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$and $($lifetime)? mut $self] added: [] self: $self
            context: ($crate::__private::OpaqueReceiver) is: unique mut: []
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt
        (self: & $($lifetime:lifetime)? Self $(, $($after:tt)*)?)
        ($self:tt: $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$self: $type] added: [] self: $self context: $self
            is: copy mut: []
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt
        (self: & $($lifetime:lifetime)? mut $($after:tt)*) ($self:tt: $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$self: $type] added: [] self: $self
            context: ($crate::__private::OpaqueReceiver) is: unique mut: []
        }
    };
    (
        state: $state:tt asks: $asks:tt marks: $marks:tt $copy:tt
        ($self:tt: $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            $state $asks $marks ($($($rest)*)?)
            declared: [$self: $type] added: [mut] self: $self
            context: ($crate::__private::OpaqueReceiver) is: owned mut: []
        }
    };
}

/// Records the receiver, and goes on to the parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver_read {
    ($state:tt $asks:tt { $($marks:tt)* } $list:tt $($record:tt)*) => {
        $crate::__parameter! {
            state: $state asks: $asks start: [list: $list receiver: [{ $($marks)* $($record)* }]]
            done: [] marks: { seen: [0] attributes: [] lints: [] } $list $list
        }
    };
}
