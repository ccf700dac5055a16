//! Reads the receiver. It cannot be bound anew, so the body's closure captures it.
//!
//! ```text
//! In:  (&mut self, n: u8)
//! Out: signature: [&mut self,]
//!      receiver: [context: (OpaqueReceiver) listed: (OpaqueReceiver) start: []
//!                 capture: (reborrowed)]
//!      (n: u8)
//! ```
//!
//! `context` is what `cx.receiver()` gives, and `listed` is the same for a layer that lists `self`.
//! `capture` is absent for a shared reference, which is copied. It is `reborrowed` for `&mut self`,
//! `owned` for `self` and `self: Arc<Self>`, and `moved` for receivers that may hide a borrow.
//! `alias` is the name that `#[async_trait]` has given `self` in the body.

/// The list comes twice: first to be looked into, and last to be kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver {
    // `self::Point { .. }` is a pattern.
    (($(# $attribute:tt)* $(&)? $(mut)? self:: $($after:tt)*) $($rest:tt)*) => {
        $crate::__receiver! { () $($rest)* }
    };
    (
        ($(&)? $($lifetime:lifetime)? $(mut)? self $($after:tt)*)
        function: $function:tt layers: $layers:tt watched: $watched:tt kind: $kind:tt
        alias: $alias:tt $list:tt
    ) => {
        $crate::__receiver_kind! {
            state: { function: $function layers: $layers watched: $watched attributes: [] skip: [] }
            kind: $kind alias: $alias $list $list
        }
    };
    (
        ($(# $attribute:tt)+ $(&)? $($lifetime:lifetime)? $(mut)? self $($after:tt)*)
        function: $function:tt layers: $layers:tt watched: $watched:tt kind: $kind:tt
        alias: $alias:tt $list:tt
    ) => {
        $crate::__receiver_attributes! {
            state: { function: $function layers: $layers watched: $watched } kind: $kind
            alias: $alias skip: [] attributes: [] $list $list
        }
    };
    (
        $copy:tt function: $function:tt layers: $layers:tt watched: $watched:tt kind: $kind:tt
        alias: $alias:tt $list:tt
    ) => {
        $crate::__parameters! {
            state: { function: $function receiver: [] } layers: $layers watched: $watched
            signature: [] start: [] done: [] $list $list
        }
    };
}

/// Takes the receiver's attributes.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver_attributes {
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt skip: $skip:tt attributes: $attributes:tt
        (#[skip] $($rest:tt)*) $list:tt
    ) => {
        $crate::__receiver_attributes! {
            state: $state kind: $kind alias: $alias skip: [skip] attributes: $attributes
            ($($rest)*) ($($rest)*)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt skip: $skip:tt attributes: [$($done:tt)*]
        (# $attribute:tt $($rest:tt)*) $list:tt
    ) => {
        $crate::__receiver_attributes! {
            state: $state kind: $kind alias: $alias skip: $skip attributes: [$($done)* # $attribute]
            ($($rest)*) ($($rest)*)
        }
    };
    (
        state: { $($state:tt)* } kind: $kind:tt alias: $alias:tt skip: $skip:tt
        attributes: $attributes:tt $copy:tt $list:tt
    ) => {
        $crate::__receiver_kind! {
            state: { $($state)* attributes: $attributes skip: $skip } kind: $kind alias: $alias
            $list $list
        }
    };
}

/// Tells the kinds of receiver apart.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver_kind {
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt
        (& $($lifetime:lifetime)? self $($after:tt)*)
        (& $($same:lifetime)? $self:ident $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            state: $state declared: [&$($lifetime)? $self] self: $self alias: $alias context: $self
            capture: [] ($($($rest)*)?)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt
        (self: & $($lifetime:lifetime)? Self $(, $($after:tt)*)?)
        ($self:ident: $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__receiver_read! {
            state: $state declared: [$self: $type] self: $self alias: $alias context: $self
            capture: [] ($($($rest)*)?)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt (&mut self $($after:tt)*)
        (&mut $self:ident $(, $($rest:tt)*)?)
    ) => {
        $crate::__captured_receiver! {
            state: $state kind: $kind alias: $alias capture: (reborrowed)
            declared: [&mut $self] self: $self ($($($rest)*)?)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt $copy:tt
        (&$lifetime:lifetime mut $self:ident $(, $($rest:tt)*)?)
    ) => {
        $crate::__captured_receiver! {
            state: $state kind: $kind alias: $alias capture: (reborrowed $lifetime)
            declared: [&$lifetime mut $self] self: $self ($($($rest)*)?)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt
        (self: & $($lifetime:lifetime)? mut $($after:tt)*)
        ($self:ident: $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__captured_receiver! {
            state: $state kind: $kind alias: $alias capture: (reborrowed $($lifetime)?)
            declared: [$self: $type] self: $self ($($($rest)*)?)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt
        ($(mut)? self $(: $(::)? $($pointer:ident)::+ <Self>)? $(, $($after:tt)*)?)
        ($($word:ident)+ $(: $type:ty)? $(, $($rest:tt)*)?)
    ) => {
        $crate::__captured_receiver! {
            state: $state kind: $kind alias: $alias capture: (owned)
            words: [$($word)+] type: [$(: $type)?] ($($($rest)*)?)
        }
    };
    (
        state: $state:tt kind: $kind:tt alias: $alias:tt $copy:tt
        ($($word:ident)+: $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__captured_receiver! {
            state: $state kind: $kind alias: $alias capture: (moved)
            words: [$($word)+] type: [: $type] ($($($rest)*)?)
        }
    };
}

/// Adds what makes a closure take the receiver whole, and not just the fields that the body names:
/// `owned` for `__take_owned!`, or an async body's `mention`. That is a `&mut`, since a future that
/// kept a `&` would need the receiver to be `Sync`.
#[doc(hidden)]
#[macro_export]
macro_rules! __captured_receiver {
    (
        state: $state:tt kind: sync alias: [] capture: $capture:tt
        declared: $declared:tt self: $self:tt $list:tt
    ) => {
        $crate::__receiver_read! {
            state: $state declared: $declared self: $self alias: []
            context: ($crate::__private::OpaqueReceiver) capture: [capture: $capture] $list
        }
    };
    (
        state: $state:tt kind: async alias: [$($alias:tt)?] capture: $capture:tt
        declared: $declared:tt self: $self:tt $list:tt
    ) => {
        $crate::__receiver_read! {
            state: $state declared: $declared self: $self alias: [$($alias)?]
            context: ($crate::__private::OpaqueReceiver)
            capture: [capture: $capture mention: (&mut *$crate::__first!($($alias)? $self))] $list
        }
    };
    (
        state: $state:tt kind: sync alias: [] capture: $capture:tt
        words: [$first:ident $($second:ident)?] type: [$($type:tt)*] $list:tt
    ) => {
        $crate::__receiver_read! {
            state: $state declared: [$first $($second)? $($type)*]
            self: ($crate::__last!($first $($second)?)) alias: []
            context: ($crate::__private::OpaqueReceiver)
            capture: [capture: $capture owned: [$first $($second)?]] $list
        }
    };
    (
        state: $state:tt kind: async alias: $alias:tt capture: $capture:tt
        words: [mut $self:ident] $($rest:tt)*
    ) => {
        $crate::__captured_receiver! {
            state: $state kind: async alias: $alias capture: $capture words: [$self] $($rest)*
        }
    };
    (
        state: $state:tt kind: async alias: [$($alias:tt)?] capture: $capture:tt
        words: [$self:ident] type: [$($type:tt)*] $list:tt
    ) => {
        $crate::__receiver_read! {
            state: $state declared: [mut $self $($type)*] self: $self alias: [$($alias)?]
            context: ($crate::__private::OpaqueReceiver)
            capture: [capture: $capture mention: (&mut $crate::__first!($($alias)? $self))] $list
        }
    };
}

/// Records the receiver, hidden from the hooks if it is skipped.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver_read {
    (
        state: {
            function: $function:tt layers: $layers:tt watched: $watched:tt
            attributes: [$($attributes:tt)*] skip: $skip:tt
        }
        declared: [$($declared:tt)*] self: $self:tt alias: [$($alias:tt)?] context: $context:tt
        capture: [$($capture:tt)*] $list:tt
    ) => {
        $crate::__parameters! {
            state: {
                function: $function
                receiver: [
                    self: $self context: ($crate::__unless_skipped!($skip $context))
                    listed: $context start: [$(let mut $alias = $self;)?] $($capture)*
                ]
            }
            layers: $layers watched: $watched signature: [$($attributes)* $($declared)*,]
            start: [] done: [] $list $list
        }
    };
}

/// The value, or `()` for a skipped receiver.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_skipped {
    ([] $value:expr) => {
        $value
    };
    ([skip] $value:expr) => {
        ()
    };
}

/// The first of its tokens.
#[doc(hidden)]
#[macro_export]
macro_rules! __first {
    ($first:tt $($rest:tt)*) => {
        $first
    };
}
