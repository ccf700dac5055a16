//! The layers that log a result or an error, as `#[instrument]`'s `ret` and `err` do.

use super::callsite::{Callsites, Description};
use crate::{Function, decorator};
use std::fmt::{Debug, Display};
use tracing::{Level, Value, field};

/// The callsites of a layer's events, each of which has one field.
#[derive(Debug, Default)]
pub struct Events(Callsites);

impl Events {
    #[inline]
    pub fn log(
        &self,
        function: &'static Function,
        level: Level,
        target: Option<&'static str>,
        field: &'static str,
        value: &dyn Value,
    ) {
        let callsite = self.0.enabled((function, level), || Description {
            function,
            level,
            name: None,
            target: target.unwrap_or_else(|| function.module_path()),
            fields: std::vec![Some(field)],
        });
        if let Some(callsite) = callsite {
            callsite.event(value);
        }
    }
}

/// Declares a layer that logs one `$field` if the result fits a pattern.
macro_rules! log_layer {
    (
        $(# $doc:tt)* $name:ident at $level:ident <$($generic:ident $(: $bound:ident)?),*>
        $output:ty: $pattern:pat => $field:literal = $value:expr
    ) => {
        decorator! {
            $(# $doc)*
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
            uses_fields(&self, _cx) -> bool { false }
            async? call<$($generic $(: $bound)?),*>(&self, f, args, cx) -> $output {
                let function = cx.function();
                let result = f!(args);
                if let Some($pattern) = Some(&result) {
                    self.events.log(function, self.level, self.target, $field, &$value);
                }
                result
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
