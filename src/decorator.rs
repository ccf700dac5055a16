use crate::assigned::Assigned;
use crate::context::Context;
use crate::function::Function;
use crate::support::instances::declaration::{Declaration, Reruns};

/// A type that [`decorate!`](crate::decorate) can apply. Only [`decorator!`](crate::decorator)
/// implements it.
///
/// The `call` hooks are the type's own methods `call` and `call_async`, since each decorator gives
/// them its own bounds.
///
/// ```
/// use decorum::{Context, Decorator, build, decorator};
///
/// decorator! {
///     struct labelled;
///     state { label: String = String::new() }
///     wraps(&mut self, function) { self.label = function.name().to_uppercase(); }
/// }
///
/// let mut decorator = build!(labelled);
/// decorator.wraps(Context::default().function());
/// assert_eq!((labelled::NAME, &*decorator.label), ("labelled", "{UNNAMED}"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decorator",
    note = "declare one with `decorator!`; `decorator! {{ impl {Self}; }}` takes an existing type"
)]
pub trait Decorator: Sized {
    /// The type that lists the options: `RepeatOptions` for `repeat`.
    type Options;

    /// The decorator's name.
    const NAME: &'static str = Self::__DECLARATION.name;

    /// Runs the `wraps` hooks, the ancestors' first. Call it yourself only to test them.
    fn wraps(&mut self, function: &'static Function);

    /// Whether the call that is starting will use its [`Field`](crate::Field)s, which are computed
    /// only if so. It runs the `uses_fields` hook. Without one, a decorator that has a `call` hook
    /// says yes, and any other asks its parent.
    fn uses_fields(&self, cx: Context) -> bool;

    #[doc(hidden)]
    type __Parent: Decorator;

    /// The options in positional order, as nested pairs of `Setting`.
    #[doc(hidden)]
    type __Positions: Default;

    #[doc(hidden)]
    const __DECLARATION: &'static Declaration;

    /// Whether neither it nor an ancestor has options, state, `init` or `wraps`.
    #[doc(hidden)]
    const __STATELESS: bool;

    /// Whether its hooks may run the function more than once.
    #[doc(hidden)]
    const __RERUNS: Reruns;

    /// What `__RERUNS` has unless a hook has written an inherent constant of this name.
    #[doc(hidden)]
    const __CALL_RERUNS: bool = <Self::__Parent as Decorator>::__RERUNS.call;

    #[doc(hidden)]
    const __ASYNC_RERUNS: bool = <Self::__Parent as Decorator>::__RERUNS.call_async;

    /// The one value of a stateless decorator.
    #[doc(hidden)]
    fn __stateless<'a>() -> Option<&'a Self>;

    /// The options, none of them set.
    #[doc(hidden)]
    fn __options() -> Self::Options;

    /// Exchanges the options that have a position.
    #[doc(hidden)]
    fn __swap(options: &mut Self::Options, positions: &mut Self::__Positions);

    #[doc(hidden)]
    fn __from_options(options: Self::Options) -> (Self, Assigned);

    /// Runs the `init` hooks, the ancestors' first.
    #[doc(hidden)]
    fn __init(&mut self);
}
