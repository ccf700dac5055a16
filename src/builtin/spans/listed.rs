//! Picks the fields out of a log layer's `args`, which the function is about to take.

use crate::Field;
use crate::macros::tuples::for_each_tuple;
use crate::support::checks::fit::Inner;
use crate::support::values::fields::{HasFields, ListsFields, WithFields};
use std::marker::PhantomData;

/// An array with a place for each entry of the list.
pub struct Listed<Hints, Places>(Places, PhantomData<fn() -> Hints>);

impl<Hints, Places> ListsFields<Listed<Hints, Places>> for Inner<Hints, WithFields> {}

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

/// Nested pairs of which one is a field. A hook that is called by hand has no hints, and this
/// leaves the compiler only `NoFields` for it.
pub trait HasOne<Hints> {}

impl<Rest, Hints> HasOne<(i32, Hints)> for (Field, Rest) {}

impl<T, Rest: HasOne<Hints>, Hints> HasOne<(u8, Hints)> for (T, Rest) {}

macro_rules! pairs {
    () => { () };
    ($first:ident $($rest:ident)*) => { ($first, pairs!($($rest)*)) };
}

macro_rules! places {
    ($($index:tt)*) => { [Option<Field>; <[u8]>::len(&[$($index),*])] };
}

macro_rules! has_fields {
    () => {};
    ($($type:ident $hint:ident $inner:ident $index:tt)+) => {
        impl<$($type: Entry<$inner>, $inner),+>
            HasFields<Listed<($($inner,)+), places!($($index)+)>> for ($($type,)+)
        where
            pairs!($($type)+): HasOne<pairs!($($inner)+)>,
        {
            #[inline]
            fn places(found: &Listed<($($inner,)+), places!($($index)+)>) -> &[Option<Field>] {
                &found.0
            }

            #[inline]
            fn with_fields(self) -> (Self, Listed<($($inner,)+), places!($($index)+)>) {
                let fields = [$(self.$index.field()),+];
                (self, Listed(fields, PhantomData))
            }
        }
    };
}

for_each_tuple!(has_fields up to 32);
