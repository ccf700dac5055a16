//! Reads the layers' argument lists.
//!
//! ```text
//! In:  clauses: [list: { self, &mut db, size: text.len(), %path } guard: (on)]
//! Out: guard: [(on)] list: [{ self: [self] entries: [
//!          { text: [db] key: db variable: __value lend: [&mut] value: (lent db) }
//!          { text: [size] key: __value variable: size lend: [] value: (value text.len()) }
//!          { text: [path] key: __value variable: __value lend: [] value: (short [%] path) }
//!      ] }]
//! ```
//!
//! `text` is the entry's name. If `key` turns out to be a parameter that is not skipped, the entry
//! is that argument. Otherwise its `value` is computed, and `variable` holds it. The `value` of a
//! lone name is `bare`, and that of a field is `short`, or `field` if it has `=`. That of a
//! parameter that `..` stands for is `other`.

/// Takes one entry at a step. The layer that is being read is `open`, and its list comes twice: to
/// be looked into, and to be handed on. The step that closes a list also takes a last name from it.
#[doc(hidden)]
#[macro_export]
macro_rules! __lists {
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: $entries:tt
        { self $(, $($more:tt)*)? } $list:tt rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: [self] entries: $entries
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: [$($done:tt)*]
        $(open: { $($layer:tt)* } $(
            self: $self:tt entries: [$($entries:tt)*] { $($name:ident)? } { $($token:tt)? }
        )?)?
        rest: [
            {
                $variable:tt $getter:tt $cx:tt $(list: $list:tt)? $(guard: $guard:tt)?
                $(returns: $type:tt)? $(reads: $reads:tt)?
            }
            $($rest:tt)*
        ]
    ) => {
        $crate::__lists! {
            state: $state
            done: [$($done)* $({ $($layer)* list: [$({ self: $self entries: [
                $($entries)*
                $({ text: [$name] key: $name variable: $token lend: [] value: (bare $token) })?
            ] })?] })?]
            open: {
                $variable $getter values: __values function: __function output: __output
                guard: [$($guard)?] returns: [$(__expected $type)?] reads: [$($reads)?]
            }
            $(self: [] entries: [] $list $list)? rest: [$($rest)*]
        }
    };
    (
        state: { facts: $facts:tt call: $call:tt parameters: $parameters:tt } done: [$($done:tt)*]
        $(open: { $($layer:tt)* } $(
            self: $self:tt entries: [$($entries:tt)*] { $($name:ident)? } { $($token:tt)? }
        )?)?
        rest: []
    ) => {
        $crate::__match_names! {
            ($) facts: $facts call: $call parameters: $parameters $parameters
            layers: [$($done)* $({ $($layer)* list: [$({ self: $self entries: [
                $($entries)*
                $({ text: [$name] key: $name variable: $token lend: [] value: (bare $token) })?
            ] })?] })?]
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: $entries:tt
        { $name:ident, self $(, $($more:tt)*)? } { $token:tt $($after:tt)* } rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: [self] entries: $entries
            { $token $(, $($more)*)? } { $token $(, $($more)*)? } rest: $rest
        }
    };
    (
        state: { facts: $facts:tt call: $call:tt parameters: $parameters:tt } done: $done:tt
        open: { $($layer:tt)* } self: $self:tt entries: $entries:tt { .. $(,)? } $list:tt
        rest: $rest:tt
    ) => {
        $crate::__other_parameters! {
            $parameters $entries
            {
                [
                    state: { facts: $facts call: $call parameters: $parameters } done: $done
                    open: { $($layer)* dots } self: $self
                ]
                entries: $entries rest: $rest
            }
        }
    };
    // Two names at a step, to spare the recursion limit.
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        { $name:ident, $next:ident $(, $($more:tt)*)? } { $token:tt, $next_token:tt $($after:tt)* }
        rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [
                $($entries)*
                { text: [$name] key: $name variable: $token lend: [] value: (bare $token) }
                {
                    text: [$next] key: $next variable: $next_token lend: []
                    value: (bare $next_token)
                }
            ]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        { $name:ident $(, $($more:tt)*)? } { $token:tt $($after:tt)* } rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [$($entries)* {
                text: [$name] key: $name variable: $token lend: [] value: (bare $token)
            }]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        { &mut $name:ident $(, $($more:tt)*)? } $list:tt rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [$($entries)* {
                text: [$name] key: $name variable: __value lend: [&mut] value: (lent $name)
            }]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        { & $name:ident $(, $($more:tt)*)? } $list:tt rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [$($entries)* {
                text: [$name] key: $name variable: __value lend: [&] value: (lent $name)
            }]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        { $name:ident: $value:expr $(, $($more:tt)*)? } { $token:tt $($after:tt)* } rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [$($entries)* {
                text: [$name] key: __value variable: $token lend: [] value: (value $value)
            }]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        {
            $($name:ident).+ = $(% $(@ $display:tt)?)? $(? $(@ $debug:tt)?)? $value:expr
            $(, $($more:tt)*)?
        }
        $list:tt rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [$($entries)* {
                text: [$($name).+] key: __value variable: __value lend: []
                value: (field [$(% $($display)?)? $(? $($debug)?)?] $value)
            }]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: [$($entries:tt)*]
        { $(%)? $(?)? $($name:ident).+ $(, $($more:tt)*)? }
        { $(% $(@ $display:tt)?)? $(? $(@ $debug:tt)?)? $word:ident $($after:tt)* } rest: $rest:tt
    ) => {
        $crate::__lists! {
            state: $state done: $done open: $open self: $self
            entries: [$($entries)* {
                text: [$($name).+] key: __value variable: __value lend: []
                value: (short [$(% $($display)?)? $(? $($debug)?)?] $($name).+)
            }]
            { $($($more)*)? } { $($($more)*)? } rest: $rest
        }
    };
    (
        state: $state:tt done: $done:tt open: $open:tt self: $self:tt entries: $entries:tt
        { $($unread:tt)* } $list:tt rest: $rest:tt
    ) => {
        $crate::__refuse! { unnamed_entry $($unread)* }
    };
}
