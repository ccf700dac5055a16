//! The static that each layer of each function has.

use crate::assigned::Assigned;
use crate::decorator::Decorator;
use crate::function::Function;
use crate::support::description::path::without_raw_prefix;
use crate::support::instances::declaration::Given;
use crate::support::instances::instance::initialised;
use crate::support::instances::once::{self, Once};
use crate::support::instances::sharing::Shareable;

/// Holds a layer's instance from its first use on.
pub struct Slot<D: Decorator> {
    built: Once<(D, Assigned)>,
    options: fn() -> D::Options,
}

impl<D: Decorator> Slot<D> {
    /// Runs in a static's initialiser, so `cargo check` reports its panics.
    #[must_use]
    #[track_caller]
    pub const fn new(given: Given, options: fn() -> D::Options) -> Self {
        if !D::__STATELESS {
            require_once();
        }
        D::__DECLARATION.check_options(given);
        Self { built: Once::new(), options }
    }

    /// The same for a layer that is given no options.
    #[must_use]
    #[track_caller]
    pub const fn bare() -> Self {
        // Constants are evaluated once for each decorator, rather than for each function.
        if const { once::AVAILABLE && !D::__DECLARATION.has_required_option() } {
            const { Self { built: Once::new(), options: D::__options } }
        } else {
            Self::new(Given::NOTHING, D::__options)
        }
    }

    /// A stateless decorator is a constant, so its slot is optimised away.
    #[inline]
    #[must_use]
    pub fn instance(&'static self, function: &'static Function) -> &'static D {
        match D::__stateless() {
            Some(decorator) => decorator,
            None => &self.built(function).0,
        }
    }

    pub(crate) fn assigned(&self, function: &'static Function) -> Assigned {
        self.built(function).1
    }

    #[inline]
    pub(crate) fn built(&self, function: &'static Function) -> &(D, Assigned) {
        // Looking again, rather than have `build` return a reference, keeps the address constant.
        // That lets the compiler leave the saving of registers to the cold path.
        self.built.get().unwrap_or_else(|| {
            self.build(function);
            self.built.get().expect("`build` fills the slot or panics")
        })
    }

    #[cold]
    #[inline(never)]
    fn build(&self, function: &'static Function) {
        let built = self.built.fill(|| {
            let (mut decorator, assigned) = initialised::<D>((self.options)());
            decorator.wraps(function);
            (decorator, assigned)
        });
        if built.is_none() {
            used_while_built(D::NAME, function);
        }
    }
}

/// Remembers that a shared instance has met its function.
pub struct SharedSlot(Once<()>);

impl SharedSlot {
    #[must_use]
    #[track_caller]
    #[allow(clippy::new_without_default, reason = "only made in statics")]
    pub const fn new() -> Self {
        require_once();
        Self(Once::new())
    }

    /// Takes a function pointer, so that the instance cannot depend on a call's arguments.
    #[inline]
    pub fn instance<D: Shareable>(
        &self,
        function: &'static Function,
        find: fn() -> &'static D,
    ) -> &'static D {
        let decorator = find();
        if D::HAS_WRAPS && self.0.get().is_none() {
            self.introduce(decorator, function);
        }
        decorator
    }

    #[cold]
    #[inline(never)]
    fn introduce<D: Shareable>(&self, decorator: &D, function: &'static Function) {
        if self.0.fill(|| decorator.wraps_shared(function)).is_none() {
            used_while_built(D::NAME, function);
        }
    }
}

#[track_caller]
pub(crate) const fn require_once() {
    #[allow(clippy::assertions_on_constants, reason = "fails the user's static, not this crate")]
    {
        assert!(
            once::AVAILABLE,
            "a handle, a shared instance, or a decorator with options, state, `init` or `wraps` \
             needs the `std` or the `critical-section` feature of `decorum-rs`"
        );
    }
}

fn used_while_built(decorator: &str, function: &Function) -> ! {
    panic!(
        "`{decorator}` called its own function `{}`, or used its own handle, while it was being \
         built: options, `init` and `wraps` run before either is ready",
        // `name()` would be compiled with this crate, which takes an eighth longer for it.
        without_raw_prefix(function.__name)
    )
}
