//! `span` and `span_err`, which log what `#[instrument]` logs.

use super::callsite::{Callsites, Description, FunctionCallsite};
use super::events::Events;
use super::fields::{Fields, Recorded, SpanArgument};
use crate::support::description::path::without_raw_prefix;
use crate::{Context, Decorum, Function, decorator};
use std::fmt::Display;
use tracing::{Instrument, Level, Span, field};

/// The arguments may take the rest of a callsite's fields.
const MOST_EMPTY_FIELDS: usize = FunctionCallsite::MOST_FIELDS - 32;

decorator! {
    /// Runs each call in a [`tracing`] span with a field for each argument, as `#[instrument]`
    /// does.
    ///
    /// The span has the function's name, file and line, and its module as the target. An async
    /// function is in it only while it is polled. The result, the receiver and a parameter that is
    /// a pattern get no field. Beside a secret, list what is to be logged. A list takes
    /// `tracing`'s fields, which are not computed if the subscriber has ruled the span out.
    ///
    /// ```
    /// use decorum::{builtin::span, decorate};
    ///
    /// decorate!(span(fields = &["granted"]) { user, length = password.len() } =>
    ///     fn log_in(user: &str, password: &str) -> bool {
    ///         tracing::Span::current().record("granted", password.len() > 8);
    ///         tracing::info!("checked");
    ///         password.len() > 8
    ///     }
    /// );
    ///
    /// tracing_subscriber::fmt().init();
    /// // INFO log_in{user="ada" length=10 granted=true}: checked
    /// assert!(log_in("ada", "analytical"));
    /// ```
    ///
    /// # Panics
    /// On first use, if `fields` has more than 32 names.
    #[derive(Debug)]
    pub struct span {
        /// The span's level.
        level: Level = Level::INFO,
        /// The span's name, in place of the function's.
        #[into]
        #[named]
        name: Option<&'static str> = None,
        /// The span's target, in place of the function's module.
        #[into]
        #[named]
        target: Option<&'static str> = None,
        /// Fields that start empty, for `Span::record`. One named like an argument replaces it.
        #[named]
        fields: &'static [&'static str] = &[],
    }
    state { pub(self) callsites: Callsites = Callsites::default() }
    init(&mut self) {
        assert!(
            self.fields.len() <= MOST_EMPTY_FIELDS,
            "`span` or `span_err`: `fields` takes up to {MOST_EMPTY_FIELDS} names"
        );
    }
    uses_fields(&self, cx) -> bool {
        let function = cx.function();
        self.callsites.may_be_enabled((function, self.level), move || self.describe(function))
    }
    #[__admits(SpanArgument)]
    call<A: Fields<H, N>, H, N, S: Copy>(&self, f, args: A, cx: Context<S, H, N>) {
        match self.wanted(&args, cx.function()) {
            None => f(args),
            Some(callsite) => run_in_span(callsite, f, args),
        }
    }
    #[__admits(SpanArgument)]
    async call<A: Fields<H, N>, H, N, S: Copy>(&self, f, args: A, cx: Context<S, H, N>) {
        match self.wanted(&args, cx.function()) {
            None => f(args).await,
            Some(callsite) => {
                let span = open(callsite, &args);
                async move { f(args).await }.instrument(span).await
            }
        }
    }
}

impl span {
    /// A pattern gets no field, so the root decorator admits it.
    #[doc(hidden)]
    #[inline]
    pub fn __for_pattern<Layer>(&self, _: Layer) -> &Decorum {
        &self.parent
    }

    /// If `uses_fields` has said no, that stands, or the span would lack its fields.
    #[inline]
    fn wanted<H, N>(
        &self,
        args: &impl Fields<H, N>,
        function: &'static Function,
    ) -> Option<&'static FunctionCallsite> {
        if args.__has_unused() {
            return None;
        }
        self.callsites.enabled((function, self.level), move || self.describe(function))
    }

    fn describe(&self, function: &'static Function) -> Description {
        Description {
            function,
            level: self.level,
            name: Some(self.name.unwrap_or_else(|| function.name())),
            target: self.target.unwrap_or_else(|| function.module_path()),
            fields: (function.argument_names())
                .map(|name| (is_own_name(name) && !self.fields.contains(&name)).then_some(name))
                .chain(self.fields.iter().copied().map(Some))
                .collect(),
        }
    }
}

/// Whether the user has given the whole value this name. A pattern may leave out a secret, and
/// `#[async_trait]` calls one `__arg0`.
fn is_own_name(name: &str) -> bool {
    let is_word = |word: &str| {
        let word = without_raw_prefix(word);
        !word.is_empty() && word.chars().all(|letter| letter == '_' || letter.is_alphanumeric())
    };
    name.split('.').all(is_word) && name != "_" && !name.starts_with("__arg")
}

/// Out of line, so that a call without a span keeps its arguments in registers.
#[inline(never)]
fn run_in_span<A: Fields<H, N>, H, N, R>(
    callsite: &'static FunctionCallsite,
    f: impl FnOnce(A) -> R,
    args: A,
) -> R {
    open(callsite, &args).in_scope(|| f(args))
}

fn open<A: Fields<H, N>, H, N>(callsite: &'static FunctionCallsite, args: &A) -> Span {
    args.__record(|values| callsite.span(values.iter().map(Recorded::as_value)))
}

decorator! {
    /// A [`span`] that also logs an `Err`, as `#[instrument(err)]` does.
    ///
    /// The event has the level `ERROR`, and the error's `Display` text in the field `error`.
    ///
    /// ```
    /// use decorum::{builtin::span_err, decorate};
    ///
    /// decorate!(span_err => fn port(text: &str) -> Result<u16, std::num::ParseIntError> {
    ///     text.parse()
    /// });
    ///
    /// tracing_subscriber::fmt().init();
    /// // ERROR port{text="eighty"}: error=invalid digit found in string
    /// assert!(port("eighty").is_err());
    /// ```
    #[derive(Debug)]
    pub struct span_err: span;
    state { pub(self) events: Events = Events::default() }
    uses_fields(&self, cx) -> bool { self.parent.uses_fields(cx) }
    #[__admits(SpanArgument)]
    call<A, H, N, S: Copy, T, E>(&self, f, args: A, cx: Context<S, H, N>) -> Result<T, E>
    where
        A: Fields<H, N>,
        E: Display,
    {
        let function = cx.function();
        let run = move |args| f(args).inspect_err(|error| self.log(function, error));
        self.parent.call(run, args, cx.with_inner_hints::<N>())
    }
    #[__admits(SpanArgument)]
    async call<A, H, N, S: Copy, T, E>(&self, f, args: A, cx: Context<S, H, N>) -> Result<T, E>
    where
        A: Fields<H, N>,
        E: Display,
    {
        let function = cx.function();
        let run = move |args| async move {
            f(args).await.inspect_err(|error| self.log(function, error))
        };
        self.parent.call_async(run, args, cx.with_inner_hints::<N>()).await
    }
}

impl span_err {
    #[cold]
    fn log(&self, function: &'static Function, error: &dyn Display) {
        self.events.log(
            (function, Level::ERROR),
            self.target,
            "error",
            &field::display(error),
            &[],
        );
    }
}
