//! What expansions name, as `$crate::__private`. None of it is public interface.

pub use super::admission::{CloneArgument, DebugArgument, Impossible, LentArgument, Member};
pub use super::bare_name::{BareName, Ending, MoveOtherwise};
pub use super::capture::{Flag, Is, Pass, Rebuilt};
pub use super::carrying::{CarryOtherwise, Flip};
pub use super::declaration::{Declaration, DeclaredOption, Given, Reruns};
#[cfg(not(feature = "std"))]
pub use super::doc::{padded, text_of};
pub use super::fields::{HasFields, ListsFields};
pub use super::fit::{Changed, HasAsyncCallHook, HasCallHook, Returns, ReturnsOpaque, Takes};
pub use super::fit::{InMember, Unnamed, Yields};
pub use super::handing::HandOtherwise;
pub use super::held_body::{HoldOtherwise, LendOtherwise};
pub use super::inference::{Moved, Output, Type, never, run, stash};
pub use super::instance::{OPTION_SEES_PARAMETER, build, options_from, wrap};
pub use super::names::{has_listed_name, is_static, is_variable, may_resolve};
#[cfg(feature = "std")]
pub use super::path::JoinedPath;
pub use super::role::Role;
pub use super::runs::{RunsAgain, RunsOnce, With};
pub use super::saving::SaveOtherwise;
pub use super::setting::{IntoSetting, NoMorePositions, Positions, Setting};
pub use super::sharing::{Share, Shareable, reruns};
pub use super::slot::{SharedSlot, Slot};
pub use super::source::{ByClone, OtherSource, SharedFirst, SharedValue, Source};
pub use super::source::{WithoutWraps, has_receiver, in_source};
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
