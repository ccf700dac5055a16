//! `trace`, which logs the arguments as one tuple, and the result.

use super::callsite::{Callsites, Description};
use crate::support::checks::admission::DebugArgument;
use crate::support::checks::fit::Inner;
use crate::{Context, DebugArgs, Function, decorator};
use std::fmt::{self, Debug};
use std::marker::PhantomData;
use tracing::{Instrument, Level, Span, Value, field};

decorator! {
    /// Runs each call in a [`tracing`] span with the fields `function`, `arguments` and `result`.
    ///
    /// The span has the function's name, file and line, and its module as the target, so filters
    /// such as `RUST_LOG=my_crate=debug` apply. An async function is in it only while it is polled.
    /// Nothing is formatted for a span that is filtered out. Beside a secret, list what is to be
    /// logged. If the result may be secret, use [`span`](struct@super::span).
    ///
    /// ```
    /// use decorum::{builtin::trace, decorate};
    /// use tracing::Level;
    ///
    /// decorate!(trace(Level::DEBUG) { user } =>
    ///     fn log_in(user: &str, password: &str) -> bool {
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
    uses_fields(&self, cx) -> bool {
        self.callsites.may_be_enabled((cx.function(), self.level), || self.describe(cx.function()))
    }
    #[__admits(DebugArgument)]
    call<A: Shown<N>, H, N, S: Copy, R: Debug>(&self, f, args: A, cx: Context<S, H, N>) -> R {
        let span = self.open(cx.function(), &args);
        recorded(&span, span.in_scope(|| f(args)))
    }
    #[__admits(DebugArgument)]
    async call<A: Shown<N>, H, N, S: Copy, R: Debug>(&self, f, args: A, cx: Context<S, H, N>) -> R {
        let span = self.open(cx.function(), &args);
        let result = span.in_scope(|| f(args)).instrument(span.clone()).await;
        recorded(&span, result)
    }
}

impl trace {
    fn describe(&self, function: &'static Function) -> Description {
        Description {
            function,
            level: self.level,
            name: Some(function.name()),
            target: function.module_path(),
            fields: ["function", "arguments", "result"].map(Some).into(),
        }
    }

    fn open<N>(&self, function: &'static Function, args: &impl Shown<N>) -> Span {
        let callsite = self.callsites.enabled((function, self.level), || self.describe(function));
        callsite.map_or_else(Span::none, |callsite| {
            let arguments = field::debug(AsTuple(args, PhantomData));
            let values: [&dyn Value; 2] = [&function.name(), &arguments];
            callsite.span(values.into_iter())
        })
    }
}

/// Arguments that can be shown as a tuple is, though a tuple of more than 12 is not `Debug`.
#[diagnostic::on_unimplemented(
    message = "`trace` cannot show the arguments `{Self}`",
    note = "it takes up to 32 that are `Debug`: mark some `#[skip]`, or give the layer an argument \
            list"
)]
pub trait Shown<InnerHints> {
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result;
}

/// A hook that is called by hand, or by its child's, has no inner hints.
impl<A: Debug> Shown<()> for A {
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fmt(formatter)
    }
}

impl<A: DebugArgs, N, Entries> Shown<Inner<N, Entries>> for A {
    fn show(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut values = Context::default().named(self).peekable();
        let mut tuple = formatter.debug_tuple(if values.peek().is_some() { "" } else { "()" });
        values.for_each(|(_, value)| _ = tuple.field(value));
        tuple.finish()
    }
}

struct AsTuple<'a, A, N>(&'a A, PhantomData<N>);

impl<A: Shown<N>, N> Debug for AsTuple<'_, A, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.show(formatter)
    }
}

fn recorded<R: Debug>(span: &Span, result: R) -> R {
    span.record("result", field::debug(&result));
    result
}
