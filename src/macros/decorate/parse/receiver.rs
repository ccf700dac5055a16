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
    (($self:tt $(, $($rest:tt)*)?) $list:tt $($state:tt)*) => {
        $crate::__receiver_read! {
            {
                declared: [$self] added: [mut] self: $self
                context: ($crate::__private::OpaqueReceiver) is: owned mut: []
            }
            ($($($rest)*)?) $($state)*
        }
    };
    ((mut self $($a:tt)*) ($mut:tt $self:tt $(: $type:ty)? $(, $($rest:tt)*)?) $($state:tt)*) => {
        $crate::__receiver_read! {
            {
                declared: [$mut $self $(: $type)?] added: [] self: $self
                context: ($crate::__private::OpaqueReceiver) is: owned mut: [$mut]
            }
            ($($($rest)*)?) $($state)*
        }
    };
    ((&self $($after:tt)*) ($and:tt $self:tt $(, $($rest:tt)*)?) $($state:tt)*) => {
        $crate::__receiver_read! {
            { declared: [$and $self] added: [] self: $self context: $self is: copy mut: [] }
            ($($($rest)*)?) $($state)*
        }
    };
    (
        (& $lifetime:lifetime self $($after:tt)*) ($and:tt $same:tt $self:tt $(, $($rest:tt)*)?)
        $($state:tt)*
    ) => {
        $crate::__receiver_read! {
            { declared: [$and $same $self] added: [] self: $self context: $self is: copy mut: [] }
            ($($($rest)*)?) $($state)*
        }
    };
    ($copy:tt ($and:tt $($lifetime:lifetime)? mut $self:tt $(, $($rest:tt)*)?) $($state:tt)*) => {
        $crate::__receiver_read! {
            {
                declared: [$and $($lifetime)? mut $self] added: [] self: $self
                context: ($crate::__private::OpaqueReceiver) is: unique mut: []
            }
            ($($($rest)*)?) $($state)*
        }
    };
    (
        (self: & $($l:lifetime)? Self $(, $($after:tt)*)?) ($self:tt: $type:ty $(, $($rest:tt)*)?)
        $($state:tt)*
    ) => {
        $crate::__receiver_read! {
            { declared: [$self: $type] added: [] self: $self context: $self is: copy mut: [] }
            ($($($rest)*)?) $($state)*
        }
    };
    (
        (self: & $($lifetime:lifetime)? mut $($after:tt)*) ($self:tt: $type:ty $(, $($rest:tt)*)?)
        $($state:tt)*
    ) => {
        $crate::__receiver_read! {
            {
                declared: [$self: $type] added: [] self: $self
                context: ($crate::__private::OpaqueReceiver) is: unique mut: []
            }
            ($($($rest)*)?) $($state)*
        }
    };
    ($copy:tt ($self:tt: $type:ty $(, $($rest:tt)*)?) $($state:tt)*) => {
        $crate::__receiver_read! {
            {
                declared: [$self: $type] added: [mut] self: $self
                context: ($crate::__private::OpaqueReceiver) is: owned mut: []
            }
            ($($($rest)*)?) $($state)*
        }
    };
}

/// Records the receiver, and goes on to the parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver_read {
    (
        { $($record:tt)* } $list:tt marks: { $($marks:tt)* } asks: $asks:tt start: $start:tt
        state: $state:tt
    ) => {
        $crate::__parameter! {
            $list $list marks: { seen: [0] attributes: [] lints: [] } done: [] asks: $asks
            start: [list: $list receiver: [{ $($marks)* $($record)* }]] state: $state
        }
    };
}
