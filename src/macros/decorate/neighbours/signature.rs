//! Writes the signature for another attribute macro to read.
//!
//! ```text
//! In:  State(db): State<Db>       Out: State(db): State<Db>     let __arg: State<Db> = State(db);
//! In:  Login { user, .. }: Login  Out: (__arg): Login
//! ```
//!
//! Such a macro must find the user's own tokens there. It cannot see through a `ty` fragment, and
//! it would log the whole of a value whose pattern we had replaced with a name. A pattern that
//! cannot be put together again becomes a name in parentheses, which `#[instrument]` does not log.

/// Cuts the list at its commas, in one step. Each token comes twice: to be looked into, and handed
/// on.
#[doc(hidden)]
#[macro_export]
macro_rules! __written_types {
    (
        state: $state:tt done: []
        $(
            $([
                $($word:ident)? $($lifetime:lifetime)? $(($($a:tt)*))? $({ $($b:tt)* })?
                $([$($c:tt)*])? $(#)? $(_)? $(&)? $(&&)? $(::)? $(<)? $(<<)? $(>)? $(>>)? $(->)?
                $(+)? $(=)? $(*)? $(!)? $(?)? $(@)? | $head:tt
            ])*
            $([: | :] $([
                $($w:ident)? $($l:lifetime)? $(($($d:tt)*))? $({ $($e:tt)* })? $([$($f:tt)*])?
                $(_)? $(&)? $(&&)? $(::)? $(<)? $(<<)? $(>)? $(>>)? $(->)? $(+)? $(=)? $(*)? $(!)?
                $(?)? | $type:tt
            ])*)?
            [, | ,]
        )*
    ) => {
        $crate::__join_types! { state: $state $({ $(: [$($type)*])? [$($head)*] })* }
    };
    (state: $state:tt done: [] $($tokens:tt)*) => {
        $crate::__plain_tokens! { state: $state done: [] $($tokens)* }
    };
}

/// Respells a list that has a literal or another macro's fragment, a token at a step.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_tokens {
    (state: $state:tt done: [$($done:tt)*]) => {
        $crate::__written_types! { state: $state done: [] $($done)* }
    };
    (state: $state:tt done: [$($done:tt)*] [$(,)? $(:)? | $mark:tt] $($rest:tt)*) => {
        $crate::__plain_tokens! { state: $state done: [$($done)* [$mark | $mark]] $($rest)* }
    };
    (state: $state:tt done: [$($done:tt)*] [$copy:tt | $token:tt] $($rest:tt)*) => {
        $crate::__plain_tokens! { state: $state done: [$($done)* [_ | $token]] $($rest)* }
    };
}

/// Joins each type again, since a piece without a colon follows a comma inside `<..>`.
#[doc(hidden)]
#[macro_export]
macro_rules! __join_types {
    (
        state: { $state:tt $receiver:tt $([$($record:tt)?])* } $({ [] })?
        $({ : [$($type:tt)*] $head:tt } $({ [$($more:tt)+] })* $({ [] })?)*
    ) => {
        $crate::__shown_signature! {
            state: $state receiver: $receiver types: [$([$($type)* $(, $($more)+)*])*]
            $([$($record)?])*
        }
    };
}

/// Pairs the records with their written types.
#[doc(hidden)]
#[macro_export]
macro_rules! __shown_signature {
    (state: $state:tt receiver: $receiver:tt types: [$($type:tt)*] $([$({
        seen: $seen:tt attributes: $attributes:tt lints: $lints:tt
        shape: [$(name $(@ $named:tt)?)? $(pattern $(wild $(@ $wild:tt)?)? $(@ $unnamed:tt)?)?]
        name: $name:tt token: $token:tt text: $text:tt pattern: $pattern:tt is: $is:tt
        type: $fragment:tt
    })?])*) => {
        $crate::__shown_signature! {
            state: $state receiver: $receiver
            texts: [$($((
                $seen $text $(0 $($named)?)? $(($crate::__private::Unnamed(0)) $($unnamed)?)?
            ))?)*]
            parameters: [$($({
                seen: $seen shape: [$(name $($named)?)? $(pattern $(wild $($wild)?)?)?] is: $is
                name: $name token: $token lints: $lints text: $text pattern: $pattern
            })?)*]
            $($({
                $type $fragment $attributes
                [[$(name $($named)?)? $(pattern $(wild $($wild)?)?)?] $is]
                [$lints $name $token $pattern]
            })?)*
        }
    };
    (
        state: $state:tt
        receiver: [$({
            seen: $seen:tt attributes: [$($self_attribute:tt)*] lints: $self_lints:tt
            declared: [$($declared:tt)*] added: $added:tt $($receiver:tt)*
        })?]
        texts: $texts:tt parameters: $parameters:tt
        $({
            [$($type:tt)*] $fragment:tt [$($attribute:tt)*]
            $([[name] $is:tt] [[$($lint:tt)*] $name:tt $token:tt $a:tt])?
            $([[pattern] owned] [$b:tt $whole:tt $c:tt [$($pattern:tt)*]])?
            $(
                [$([pattern] $(partial)? $(copy)? $(unique)?)? $([pattern wild] $any:tt)?]
                [$d:tt $hidden:tt $e:tt $f:tt]
            )?
        })*
    ) => {
        $crate::__function! {
            state: $state receiver: [$({ seen: $seen $($receiver)* added: [] })?]
            [$({ seen: $seen $($receiver)* added: [] })?]
            signature: [
                $($($self_attribute)* $($declared)*,)?
                $($($attribute)* $($token)? $($($pattern)*)? $(($hidden))?: $($type)*,)*
            ]
            start: [$(
                // Under our span, or clippy would report that the expansion uses a `_name`.
                $($($lint)* let $name = $name;)?
                $crate::__rebuilt! { [$($whole [$($pattern)*])?] $fragment $($type)* }
            )*]
            texts: $texts parameters: $parameters
        }
    };
}

/// Puts a whole pattern's value together. Inference may need its type, which can be spelled a
/// second time unless it has an `impl`.
#[doc(hidden)]
#[macro_export]
macro_rules! __rebuilt {
    ([] $($type:tt)*) => {};
    ([$name:tt [$($pattern:tt)*]] [$($type:tt)*]) => {
        $crate::__variables! { before: [__borrow_if_mut] after: [] with: [] $($pattern)* }
        let $name: $($type)* = {
            use $crate::__private::Rebuilt as _;
            $crate::__pattern! { then: built outer: [] quiet: [] built: [] $($pattern)* }
        };
    };
    ($whole:tt $type:tt impl $($rest:tt)*) => {
        $crate::__rebuilt! { $whole [_] }
    };
    ($whole:tt $type:tt $(($($a:tt)*))? $([$($b:tt)*])?) => {
        $crate::__rebuilt! { $whole $type $($($a)*)? $($($b)*)? }
    };
    ($whole:tt $type:tt ($($inside:tt)*) $($rest:tt)*) => {
        $crate::__rebuilt! { $whole $type $($inside)* $($rest)* }
    };
    ($whole:tt $type:tt $other:tt $($rest:tt)*) => {
        $crate::__rebuilt! { $whole $type $($rest)* }
    };
}

/// Spares a `mut` in the signature its warning, since the body changes a second binding.
#[doc(hidden)]
#[macro_export]
macro_rules! __borrow_if_mut {
    ([] [$($mut:tt)?] $name:tt) => {
        if false {
            let _ = &$($mut)? $name;
        }
    };
}
