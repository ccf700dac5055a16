//! Picks the fields out of a log layer's `args`, which the function is about to take.

use crate::Field;
use crate::macros::tuples::for_each_tuple;
use crate::support::fit::{Computed, Inner};

/// Arguments of any type. `Listed` is an array with a place for each, or empty if none can be a
/// field, so that such a call keeps nothing.
pub trait ListedFields<InnerHints, Listed>: Sized {
    /// It takes the arguments by value, since a borrow would keep a copy of them in a future.
    fn with_fields(self) -> (Self, Listed);
}

type NoFields = [Option<Field>; 0];

/// A hook that is called by hand, or by its child's, has no inner hints.
impl<A> ListedFields<(), NoFields> for A {
    #[inline]
    fn with_fields(self) -> (Self, NoFields) {
        (self, [])
    }
}

impl<A, Hints> ListedFields<Inner<Hints, ()>, NoFields> for A {
    #[inline]
    fn with_fields(self) -> (Self, NoFields) {
        (self, [])
    }
}

/// Tells a field from any other entry; see "Telling borrowed from owned" in `decorator!`.
pub trait Entry<Hint> {
    #[inline]
    fn field(&self) -> Option<Field> {
        None
    }
}

impl<T> Entry<u8> for T {}

impl Entry<i32> for Field {
    #[inline]
    fn field(&self) -> Option<Field> {
        Some(self.clone())
    }
}

macro_rules! count {
    ($($index:tt)*) => { <[u8]>::len(&[$($index),*]) };
}

macro_rules! listed_fields {
    ($($type:ident $hint:ident $inner:ident $index:tt)*) => {
        impl<$($type: Entry<$inner>, $inner),*>
            ListedFields<Inner<($($inner,)*), Computed>, [Option<Field>; count!($($index)*)]>
            for ($($type,)*)
        {
            #[inline]
            fn with_fields(self) -> (Self, [Option<Field>; count!($($index)*)]) {
                let fields = [$(self.$index.field()),*];
                (self, fields)
            }
        }
    };
}

for_each_tuple!(listed_fields up to 32);
