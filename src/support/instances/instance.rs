//! Makes a decorator of its options.

use crate::assigned::Assigned;
use crate::decorator::Decorator;
use crate::function::Function;

/// What an option sees in place of a parameter, so that the type error explains itself.
pub const OPTION_SEES_PARAMETER: ToUseAParameterBuildAnInstanceAndWriteIn =
    ToUseAParameterBuildAnInstanceAndWriteIn;

#[derive(Clone, Copy)]
pub struct ToUseAParameterBuildAnInstanceAndWriteIn;

/// The options, with the positional ones set.
pub fn options_from<D: Decorator>(mut positions: D::__Positions) -> D::Options {
    let mut options = D::__options();
    D::__swap(&mut options, &mut positions);
    options
}

/// Makes an instance and runs its `init` hooks.
pub fn build<D: Decorator>(options: D::Options) -> D {
    initialised(options).0
}

/// The same, with what a handle on the instance is assigned.
pub(crate) fn initialised<D: Decorator>(options: D::Options) -> (D, Assigned) {
    let (mut decorator, assigned) = D::__from_options(options);
    decorator.__init();
    (decorator, assigned)
}

/// Runs an instance's `wraps` hooks for a closure.
pub fn wrap<D: Decorator>(mut decorator: D, closure: &'static Function) -> D {
    decorator.wraps(closure);
    decorator
}
