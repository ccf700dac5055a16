//! Lets a log layer find the fields in its `args`, also where a child's hook calls it.
//!
//! The `Context` of a call says in its type whether the list has fields, and [`ListsFields`] makes
//! of that the type `Found` that they are copied into. A hook's own `cx` has forgotten this. So
//! each hook of a child has the same two bounds as a log layer's, and where it calls its parent,
//! the compiler takes `Found` from those.

use crate::field::Field;
use crate::support::checks::fit::{InMember, Inner};

/// The layer's list has a field.
pub struct WithFields;

/// `A` itself. A second bound on the name `A` would draw clippy's `multiple_bound_locations`.
pub type Unspelled<A> = A;

/// Arguments of any type.
pub trait HasFields<Found>: Sized {
    /// A place for each entry of the list, or none.
    fn places(found: &Found) -> &[Option<Field>];

    /// It takes the arguments by value, since a borrow would keep a copy of them in a future.
    fn with_fields(self) -> (Self, Found);
}

/// What is found if the list has no field, so that such a call keeps nothing.
pub type NoFields = [Option<Field>; 0];

impl<A> HasFields<NoFields> for A {
    #[inline]
    fn places(found: &NoFields) -> &[Option<Field>] {
        found
    }

    #[inline]
    fn with_fields(self) -> (Self, NoFields) {
        (self, [])
    }
}

/// It is asked of the third parameter of `Context`, or of the inner hints in that.
/// `builtin/spans/listed.rs` has the impl for a list with fields.
pub trait ListsFields<Found> {}

/// A hook that is called by hand, or by its child's.
impl<Found> ListsFields<Found> for () {}

impl<Out, Hints, Entries, Found> ListsFields<Found> for (Out, Hints, Entries) where
    Inner<Hints, Entries>: ListsFields<Found>
{
}

impl<Name, T: ListsFields<Found>, Found> ListsFields<Found> for InMember<Name, T> {}

impl<Hints> ListsFields<NoFields> for Inner<Hints, ()> {}

/// Without the log layers, nothing looks for fields.
#[cfg(not(feature = "tracing"))]
impl<Hints> ListsFields<NoFields> for Inner<Hints, WithFields> {}
