//! The receiver and skipped parameters, which the body's closure captures.
//!
//! `capture` says what is captured:
//!
//! - nothing for a shared reference, which is copied;
//! - `reborrowed` for `&mut self`, with its lifetime if that is named;
//! - `owned` for `self` and `self: Arc<Self>`, and `moved` for receivers that may hide a borrow;
//! - `rebound` or `in_place` for a skipped parameter.
//!
//! A `mention` makes a closure take the value whole, and not just the fields that the body names.

/// Reads the receiver. The list comes twice, as in `__parameters!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __receiver {
    ($state:tt (&self $(, $($rest:tt)*)?) ($and:tt $self:tt $($after:tt)*)) => {
        $crate::__add_receiver! { $state [$and $self] context: $self [] ($($($rest)*)?) }
    };
    ($state:tt (&$lifetime:lifetime $self:ident $(, $($rest:tt)*)?) $list:tt) => {
        $crate::__add_receiver! { $state [&$lifetime $self] context: $self [] ($($($rest)*)?) }
    };
    ($state:tt (&mut self $(, $($rest:tt)*)?) ($and:tt $mut:tt $self:tt $($after:tt)*)) => {
        $crate::__add_receiver! {
            $state [$and $mut $self] context: ($crate::__private::OpaqueReceiver)
            [capture: (reborrowed) mention: (&mut *$self)] ($($($rest)*)?)
        }
    };
    ($state:tt (&$lifetime:lifetime mut $self:ident $(, $($rest:tt)*)?) $list:tt) => {
        $crate::__add_receiver! {
            $state [&$lifetime mut $self] context: ($crate::__private::OpaqueReceiver)
            [capture: (reborrowed $lifetime) mention: (&mut *$self)] ($($($rest)*)?)
        }
    };
    (
        $state:tt ($self:ident: $type:ty $(, $($rest:tt)*)?)
        (self: & $($lifetime:lifetime)? Self $(, $($after:tt)*)?)
    ) => {
        $crate::__add_receiver! { $state [$self: $type] context: $self [] ($($($rest)*)?) }
    };
    (
        $state:tt ($self:ident: $type:ty $(, $($rest:tt)*)?)
        (self: & $($lifetime:lifetime)? mut $($after:tt)*)
    ) => {
        $crate::__add_receiver! {
            $state [$self: $type] context: ($crate::__private::OpaqueReceiver)
            [capture: (reborrowed $($lifetime)?) mention: (&mut *$self)] ($($($rest)*)?)
        }
    };
    (
        $state:tt ($($word:ident)+ $(: $type:ty)? $(, $($rest:tt)*)?)
        ($(mut)? self $(: $(::)? $($pointer:ident)::+ <Self>)? $(, $($after:tt)*)?)
    ) => {
        $crate::__add_receiver! {
            $state [$($word)+ $(: $type)?] context: ($crate::__private::OpaqueReceiver)
            [capture: (owned) mention: ($crate::__mention!($($word)+))] ($($($rest)*)?)
        }
    };
    ($state:tt ($($word:ident)+: $type:ty $(, $($rest:tt)*)?) $list:tt) => {
        $crate::__add_receiver! {
            $state [$($word)+: $type] context: ($crate::__private::OpaqueReceiver)
            [capture: (moved) mention: ($crate::__mention!($($word)+))] ($($($rest)*)?)
        }
    };
}

/// Records the receiver, hidden from the hooks if it is skipped.
#[doc(hidden)]
#[macro_export]
macro_rules! __add_receiver {
    (($function:tt [skip] $attributes:tt) $declared:tt context: $context:tt $($rest:tt)*) => {
        $crate::__add_receiver! { ($function [] $attributes) $declared context: () $($rest)* }
    };
    (
        ($function:tt [] [$($attributes:tt)*]) [$($declared:tt)*] context: $context:tt
        [$($captured:tt)*] $list:tt
    ) => {
        $crate::__parameters! {
            $function
            receiver: [declared: [$($attributes)* $($declared)*] context: $context $($captured)*]
            done: [] skip: [] attributes: [] $list $list
        }
    };
}

/// Chooses how the body gets a skipped parameter.
///
/// Binding it anew, in its turn among the arguments, keeps the drop order but moves it, which a
/// hook that reruns the body cannot allow. So it is left in place when nothing before it has a
/// destructor, and is then dropped after the arguments, as it would be undecorated.
#[doc(hidden)]
#[macro_export]
macro_rules! __skipped {
    (
        $state:tt $parameter:tt text: $text:tt
        type: [& $($lifetime:lifetime)? mut $($spelled:tt)*] before: $before:tt
    ) => {
        $crate::__rebound! { $state $parameter type: & [&mut *] [capture: (rebound)] }
    };
    ($state:tt $parameter:tt text: $text:tt type: [& $($spelled:tt)*] before: $before:tt) => {
        $crate::__rebound! { $state $parameter type: & [] [] }
    };
    (
        ($function:tt $receiver:tt [$($done:tt)*] $list:tt)
        {
            attributes: [$($attributes:tt)*] name: $name:tt text: $text:tt
            pattern: [$($pattern:tt)*] type: $type:ty
        }
        text: [$plain_name:ident] type: [$first:tt $($spelled:tt)*]
        before: [$({
            declared: $declared:tt name: $earlier:tt text: $earlier_text:tt
            type: $(&)? $(bool)? $(char)? $(f32)? $(f64)? $(usize)? $(isize)?
                $(u8)? $(u16)? $(u32)? $(u64)? $(u128)? $(i8)? $(i16)? $(i32)? $(i64)? $(i128)?;
            $($more:tt)*
        })*]
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver
            done: [$($done)* {
                declared: [$($attributes)* $($pattern)*: $type] name: $name text: $text
                type: $first; capture: (in_place) mention: ($crate::__mention!($($pattern)*))
            }]
            skip: [] attributes: [] $list $list
        }
    };
    (
        $state:tt $parameter:tt text: $text:tt type: [$first:tt $($spelled:tt)*]
        before: $before:tt
    ) => {
        $crate::__rebound! { $state $parameter type: $first [] [capture: (rebound)] }
    };
}

/// Records a skipped parameter that the body binds anew.
#[doc(hidden)]
#[macro_export]
macro_rules! __rebound {
    (
        ($function:tt $receiver:tt [$($done:tt)*] $list:tt)
        {
            attributes: [$($attributes:tt)*] name: $name:tt text: $text:tt
            pattern: [$($pattern:tt)*] type: $type:ty
        }
        type: $first:tt [$($reborrow:tt)*] [$($capture:tt)*]
    ) => {
        $crate::__parameters! {
            $function receiver: $receiver
            done: [$($done)* {
                declared: [$($attributes)* $name: $type] name: $name text: $text type: $first;
                bind: [$crate::__bind! { $($reborrow)* $name, $($attributes)* [$($pattern)*] }]
                ordered: yes $($capture)*
            }]
            skip: [] attributes: [] $list $list
        }
    };
}

/// Mentions a variable. The dead assignment shows the compiler that it has a destructor to read it;
/// without that, a closure's `self.armed = false` is reported as never read.
#[doc(hidden)]
#[macro_export]
macro_rules! __mention {
    (mut $name:ident) => {{
        let _ = &$name;
        #[allow(unused_assignments, reason = "never runs")]
        if false {
            $name = $crate::__private::Output::NEW.value();
        }
    }};
    ($name:ident) => {
        &$name
    };
}
