//! What expansions name, as `$crate::__private`. None of it is public interface.

pub use super::checks::admission::{
    CloneArgument, DebugArgument, Impossible, LentArgument, Member,
};
pub use super::checks::fit::{
    Changed, HasAsyncCallHook, HasCallHook, Returns, ReturnsOpaque, Takes,
};
pub use super::checks::fit::{InMember, Unnamed, Yields};
pub use super::checks::names::{has_listed_name, is_static, is_variable, may_resolve};
pub use super::checks::role::Role;
#[cfg(not(feature = "std"))]
pub use super::description::doc::{padded, text_of};
#[cfg(feature = "std")]
pub use super::description::path::JoinedPath;
pub use super::instances::declaration::{Declaration, DeclaredOption, Given, Reruns};
pub use super::instances::instance::{OPTION_SEES_PARAMETER, build, options_from, wrap};
pub use super::instances::setting::{IntoSetting, NoMorePositions, Positions, Setting};
pub use super::instances::sharing::{Share, Shareable, reruns};
pub use super::instances::slot::{SharedSlot, Slot};
pub use super::instances::source::{ByClone, OtherSource, SharedFirst, SharedValue, Source};
pub use super::instances::source::{WithoutWraps, has_receiver, in_source};
pub use super::reruns::carrying::{CarryOtherwise, Flip};
pub use super::reruns::closure_captures::CaptureOtherwise;
pub use super::reruns::runs::{RunsAgain, RunsOnce, With};
pub use super::reruns::saving::SaveOtherwise;
pub use super::reruns::stored_body::{LendOtherwise, StoreOtherwise};
pub use super::values::bare_name::{BareName, Ending, MoveOtherwise};
pub use super::values::capture::{Flag, Is, Pass, Rebuilt};
pub use super::values::fields::{HasFields, ListsFields, Unspelled};
pub use super::values::inference::{Moved, Output, Type, never, run, stash};
pub use crate::__stringify_entries;
pub use core::any::type_name;
pub use core::marker::{Copy, PhantomData, Sized};
pub use core::ops::{AsyncFn, AsyncFnMut, AsyncFnOnce, Deref, DerefMut, Fn, FnMut, FnOnce};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8};
pub use core::{cfg, compile_error, concat, file, line, module_path, stringify};
pub use core::{convert::identity, default::Default, future::Future, mem::swap, unreachable};
pub use paste::paste;

/// Stands in for a layer that has been refused, so that there is one error.
pub const REFUSED_LAYER: crate::root::Decorum = crate::root::Decorum {};

/// What an async block's context is about, until its layers are known.
pub const UNNAMED: &crate::function::Function = &crate::function::Function::UNNAMED;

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
