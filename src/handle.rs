use crate::assigned::Assigned;
use crate::decorator::Decorator;
use crate::function::Function;
use crate::root::Decorum;
use crate::support::description::doc;
use crate::support::instances::slot::{Slot, require_once};
use core::any::TypeId;
use core::fmt;
use core::ops::Deref;

/// One layer of one function, named with `as` in [`decorate!`](crate::decorate).
///
/// It derefs to the decorator, so it shows the options, the state and the methods. Using it builds
/// the layer if no call has yet.
///
/// ```
/// use decorum::{Decorum, decorate, decorator};
///
/// decorator! { struct route { path: &'static str } }
///
/// decorate!(route("/health") as HEALTH =>
///     /// Tells whether the service is up.
///     fn health() -> bool { true }
/// );
///
/// assert_eq!(HEALTH.path, "/health");
/// assert_eq!((HEALTH.name(), HEALTH.doc()), ("health", "Tells whether the service is up."));
/// assert_eq!(HEALTH.module_path(), module_path!());
/// assert!(HEALTH.function().decorators().eq(["route"]));
/// assert!(HEALTH.is::<route>() && HEALTH.is::<Decorum>());
/// ```
pub struct Handle<D: Decorator> {
    /// Rust 1.85 lets no constant reach a lock through references, and `as Self::NAME` is a
    /// constant. The parameter only gives the result a lifetime, so that `D` need not be `'static`.
    find_slot: fn(&()) -> &Slot<D>,
    function: &'static Function,
}

impl<D: Decorator> Handle<D> {
    #[doc(hidden)]
    #[must_use]
    #[track_caller]
    pub const fn __new(find_slot: fn(&()) -> &Slot<D>, function: &'static Function) -> Self {
        require_once();
        Self { find_slot, function }
    }

    #[inline]
    fn slot(&self) -> &Slot<D> {
        (self.find_slot)(&())
    }

    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub fn __instance(&'static self) -> &'static D {
        self.slot().instance(self.function)
    }

    /// The function's name, or the decorator's if it is not [`Assigned`].
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.source_of(Assigned::NAME).map_or(D::NAME, Function::name)
    }

    /// The function's doc, or the decorator's if it is not [`Assigned`].
    #[must_use]
    pub fn doc(&self) -> &'static str {
        self.source_of(Assigned::DOC).map_or_else(|| doc::text(D::__DECLARATION.doc), Function::doc)
    }

    /// The function's module, or the decorator's if it is not [`Assigned`].
    #[must_use]
    pub fn module_path(&self) -> &'static str {
        self.source_of(Assigned::MODULE).map_or(D::__DECLARATION.module_path, Function::module_path)
    }

    /// The decorated function, whatever is assigned.
    #[must_use]
    pub fn function(&self) -> &'static Function {
        self.slot().built(self.function);
        self.function
    }

    /// Whether the decorator is `Ancestor` or inherits from it.
    #[must_use]
    pub fn is<Ancestor: Decorator + 'static>(&self) -> bool
    where
        D: 'static,
    {
        self.slot().built(self.function);
        inherits::<D>(TypeId::of::<Ancestor>())
    }

    fn source_of(&self, part: Assigned) -> Option<&'static Function> {
        self.slot().assigned(self.function).contains(part).then_some(self.function)
    }
}

fn inherits<D: Decorator + 'static>(ancestor: TypeId) -> bool {
    let own = TypeId::of::<D>();
    own == ancestor || (own != TypeId::of::<Decorum>() && inherits::<D::__Parent>(ancestor))
}

impl<D: Decorator> Deref for Handle<D> {
    type Target = D;

    #[inline]
    fn deref(&self) -> &D {
        &self.slot().built(self.function).0
    }
}

impl<D: Decorator> fmt::Debug for Handle<D> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Handle")
            .field("decorator", &D::NAME)
            .field("function", &self.function.name())
            .finish_non_exhaustive()
    }
}
