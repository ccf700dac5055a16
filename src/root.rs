use crate::assigned::Assigned;
use crate::context::Context;
use crate::decorator::Decorator;
use crate::function::Function;
use crate::support::instances::declaration::{Declaration, DeclaredOption, Given, Reruns};
use crate::support::instances::setting::{IntoSetting, NoMorePositions};
use crate::support::instances::sharing::Shareable;
use crate::support::instances::source::WithoutWraps;

/// The decorator that all others inherit from. It passes every call through.
///
/// ```
/// use decorum::{Decorum, decorate};
///
/// decorate!(Decorum as ANSWER => fn answer() -> u8 { 42 });
/// assert_eq!((answer(), ANSWER.name()), (42, "answer"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Decorum {}

/// The options that every decorator takes.
///
/// ```
/// use decorum::{Decorum, decorate};
///
/// decorate!(Decorum(assigned = None) as SECRET => fn secret() {});
/// assert_eq!(SECRET.name(), "Decorum");
/// ```
#[non_exhaustive]
pub struct DecorumOptions {
    /// What a handle takes from its function. Given by name only. Default: [`Assigned::ALL`].
    pub assigned: IntoSetting<Assigned>,
}

impl Decorum {
    #[doc(hidden)]
    pub const __BLANK: Option<Self> = Some(Self {});

    crate::__root_methods! { impl }
    crate::__call_methods! { item: impl child: [] call: [] call_async: [] }
}

impl Decorator for Decorum {
    type Options = DecorumOptions;
    type __Parent = Self;
    type __Positions = NoMorePositions;

    const __STATELESS: bool = true;
    const __RERUNS: Reruns = Reruns { call: false, call_async: false };
    const __DECLARATION: &'static Declaration = &Declaration {
        name: "Decorum",
        doc: "Passes every call through.",
        module_path: "decorum",
        options: &[DeclaredOption { name: "assigned", required: false, positional: false }],
        presets: Given::NOTHING,
        parent: None,
    };

    #[inline]
    fn __stateless<'a>() -> Option<&'a Self> {
        Some(&Self {})
    }

    fn __options() -> DecorumOptions {
        DecorumOptions { assigned: IntoSetting::default() }
    }

    fn __swap(_: &mut DecorumOptions, _: &mut NoMorePositions) {}

    fn __from_options(options: DecorumOptions) -> (Self, Assigned) {
        (Self {}, options.assigned.0.unwrap_or(Assigned::ALL))
    }

    fn __init(&mut self) {}

    fn wraps(&mut self, _: &'static Function) {}

    #[inline]
    fn uses_fields(&self, _: Context) -> bool {
        true
    }
}

impl WithoutWraps for Decorum {}

impl Shareable for Decorum {
    const HAS_WRAPS: bool = false;

    fn wraps_shared(&self, _: &'static Function) {}
}
