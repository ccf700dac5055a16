mod callsite;

use crate::decorator;
use callsite::Callsites;
use std::fmt::Debug;
use tracing::{Instrument, Level, Span, field};

decorator! {
    /// Runs each call in a [`tracing`] span with the fields `function`, `arguments` and `result`.
    ///
    /// The span has the function's name, file and line, and its module as the target, so filters
    /// such as `RUST_LOG=my_crate=debug` apply. An async function is in it only while it is polled.
    /// Nothing is formatted for a span that is filtered out. Mark secrets `#[skip]`.
    ///
    /// ```
    /// use decorum::{builtin::trace, decorate};
    /// use tracing::Level;
    ///
    /// decorate!(trace(Level::DEBUG) =>
    ///     fn log_in(user: &str, #[skip] password: &str) -> bool {
    ///         tracing::info!("checking");
    ///         password.len() > 8
    ///     }
    /// );
    ///
    /// tracing_subscriber::fmt().with_max_level(Level::DEBUG).init();
    /// // INFO log_in{function="log_in" arguments=("ada",)}: checking
    /// assert!(log_in("ada", "analytical"));
    /// ```
    #[derive(Debug)]
    pub struct trace {
        /// The span's level.
        level: Level = Level::INFO,
    }
    state { pub(self) callsites: Callsites = Callsites::default() }
    call<A: Debug, R: Debug>(&self, f, args: A, cx) -> R {
        let span = self.callsites.span(cx.function(), self.level, &args);
        recorded(&span, span.in_scope(|| f(args)))
    }
    async call<A: Debug, R: Debug>(&self, f, args: A, cx) -> R {
        let span = self.callsites.span(cx.function(), self.level, &args);
        let result = span.in_scope(|| f(args)).instrument(span.clone()).await;
        recorded(&span, result)
    }
}

fn recorded<R: Debug>(span: &Span, result: R) -> R {
    span.record("result", field::debug(&result));
    result
}
