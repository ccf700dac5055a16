//! What expansions name, as `$crate::__private`. None of it is public interface.

pub use super::admission::{CloneArgument, DebugArgument, Impossible, LentArgument};
pub use super::capture::{Flag, Is, Pass, Rebuilt};
pub use super::declaration::{Declaration, HasAsyncCallHook, HasCallHook, Share, Shareable};
#[cfg(not(feature = "std"))]
pub use super::doc::{padded, text_of};
pub use super::in_field::{Pointer, WithoutWraps, in_field};
pub use super::inference::{Inner, Moved, Output, Returns, Takes, Type, never, run, stash};
pub use super::instance::{OptionsCannotUseParameters, build, options_from, wrap};
pub use super::listed_name::{has_listed_name, may_resolve};
pub use super::option_check::{DeclaredOption, Given};
pub use super::runs::{Otherwise, Reruns, RunsAgain, RunsOnce, With, reruns};
pub use super::setting::{IntoSetting, NoMorePositions, Positions, Setting};
pub use super::slot::{SharedSlot, Slot};
pub use core::marker::{Copy, PhantomData, Sized};
pub use core::ops::{AsyncFn, AsyncFnMut, AsyncFnOnce, Deref, DerefMut, Fn, FnMut, FnOnce};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8};
pub use core::{cfg_select, compile_error, concat, file, line, module_path, stringify};
pub use core::{convert::identity, default::Default, future::Future, mem::swap, unreachable};
pub use paste::paste;

/// Stands in for a layer that has been refused, so that there is one error.
pub const REFUSED_LAYER: crate::root::Decorum = crate::root::Decorum {};

/// Lets us bound a user's generic without drawing clippy's `multiple_bound_locations`.
pub type Same<T> = T;

/// What `cx.receiver()` gives for a receiver other than `&self`.
#[derive(Clone, Copy, Debug)]
pub struct OpaqueReceiver;

/// What a field's expression can name without importing it, as in `tracing`'s own macros.
pub mod field_functions {
    #[cfg(feature = "tracing")]
    pub use tracing::field::{debug, display};
}
