//! The layers that log a result or an error, as `#[instrument]`'s `ret` and `err` do.

use super::callsite::{Callsites, Description, FunctionCallsite};
use super::fields::Recorded;
use crate::support::checks::role::Role;
use crate::support::values::fields::{HasFields, ListsFields};
use crate::{Context, Field, Function, decorator};
use std::fmt::{Debug, Display};
use std::iter::once;
use std::vec::Vec;
use tracing::{Level, Value, field};

/// The callsites of a layer's events.
#[derive(Debug, Default)]
pub struct Events(Callsites);

impl Events {
    /// Logs a `value` under its `name`, and then the fields among the layer's `listed` entries.
    #[inline]
    pub fn log(
        &self,
        (function, level): (&'static Function, Level),
        target: Option<&'static str>,
        name: &'static str,
        value: &dyn Value,
        listed: &[Option<Field>],
    ) {
        let callsite = self.0.enabled((function, level), || Description {
            function,
            level,
            name: None,
            target: target.unwrap_or_else(|| function.module_path()),
            fields: once(Some(name))
                .chain(function.argument_names().zip(listed).map(|(n, e)| e.as_ref().and(Some(n))))
                .collect(),
        });
        if let Some(callsite) = callsite {
            dispatch(callsite, value, listed);
        }
    }
}

#[inline(never)]
fn dispatch(callsite: &'static FunctionCallsite, value: &dyn Value, listed: &[Option<Field>]) {
    let listed: Vec<Recorded<'_>> =
        listed.iter().map(|entry| entry.as_ref().map_or(Recorded::EMPTY, Recorded::of)).collect();
    callsite.event(once(value).chain(listed.iter().map(Recorded::as_value)));
}

/// Declares a layer that logs a `$field` if the result fits a pattern.
macro_rules! log_layer {
    (
        $(# $doc:tt)* $name:ident at $level:ident <$($generic:ident $(: $bound:ident)?),*>
        $output:ty: $pattern:pat => $field:literal = $value:expr
    ) => {
        decorator! {
            $(# $doc)*
            ///
            /// The event also has the fields of the layer's list, such as `{ %path }`, as they were
            /// when the call began. It has no bare argument, and no `name: expression`.
            #[derive(Debug)]
            #[non_exhaustive]
            pub struct $name {
                /// The event's level.
                #[named]
                level: Level = Level::$level,
                /// The event's target, in place of the function's module.
                #[into]
                #[named]
                target: Option<&'static str> = None,
            }
            state { pub(self) events: Events = Events::default() }
            uses_fields(&self, cx) -> bool {
                !self.events.0.is_ruled_out(cx.function(), self.level)
            }
            async? call<$($generic $(: $bound)?,)* A, H, N, S: Copy, Found>(
                &self, f, args: A, cx: Context<S, H, N>
            ) -> $output
            where
                A: HasFields<Found>,
                N: ListsFields<Found>,
            {
                let (function, (args, listed)) = (cx.function(), args.with_fields());
                let result = f!(args);
                if let Some($pattern) = Some(&result) {
                    let site = (function, self.level);
                    self.events.log(site, self.target, $field, &$value, A::places(&listed));
                }
                result
            }
        }

        impl $name {
            #[doc(hidden)]
            #[must_use]
            pub const fn __role(&self) -> Role<false, true> {
                Role::NEW
            }
        }
    };
}

log_layer! {
    /// Logs the result's `Debug` text in the field `return`, as `#[instrument(ret)]` does.
    ///
    /// Put it inside a [`span`](struct@super::span). It logs whether or not that is filtered out.
    ///
    /// ```
    /// use decorum::builtin::{log_ret, span};
    ///
    /// decorum::decorate!(span, log_ret => fn double(n: u8) -> u8 { n * 2 });
    ///
    /// tracing_subscriber::fmt().init();
    /// // INFO double{n=2}: return=4
    /// assert_eq!(double(2), 4);
    /// ```
    log_ret at INFO <R: Debug> R: value => "return" = field::debug(value)
}

log_layer! {
    /// Logs an `Ok` value's `Debug` text in the field `return`, as `#[instrument(ret, err)]` does.
    log_ok at INFO <T: Debug, E> Result<T, E>: Ok(value) => "return" = field::debug(value)
}

log_layer! {
    /// Logs an error's `Display` text in the field `error`, as `#[instrument(err)]` does.
    log_err at ERROR <T, E: Display> Result<T, E>: Err(error) => "error" = field::display(error)
}

log_layer! {
    /// Logs an error's `Debug` text in the field `error`, as `#[instrument(err(Debug))]` does.
    log_err_debug at ERROR <T, E: Debug> Result<T, E>: Err(error) => "error" = field::debug(error)
}
