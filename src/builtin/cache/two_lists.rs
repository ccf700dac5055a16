//! Two lists in order of use, which share one index so that a hit is one lookup.
//!
//! They are the two ends of one linked map, and their oldest items meet at a divider:
//! `newest frequent .. oldest frequent | oldest recent .. newest recent`.

use super::hashed::{Hashed, Prehashed};
use hashlink::LinkedHashMap;
use hashlink::linked_hash_map::{RawEntryMut, RawOccupiedEntryMut};
use std::ptr;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Recent,
    Frequent,
}

type Place<T> = Hashed<Item<T>>;

/// `None` is the divider. The map asks for `Eq`, and an item equals only itself.
struct Item<T>(Option<T>);

impl<T> PartialEq for Item<T> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl<T> Eq for Item<T> {}

/// Any number will do.
const DIVIDER_HASH: u64 = 0;

pub struct TwoLists<T> {
    places: LinkedHashMap<Place<T>, List, Prehashed>,
    lengths: [usize; 2],
}

impl<T> TwoLists<T> {
    pub fn new() -> Self {
        let mut lists = Self { places: LinkedHashMap::default(), lengths: [0; 2] };
        lists.add(List::Recent, Hashed(DIVIDER_HASH, Item(None)));
        lists
    }

    pub const fn len(&self, list: List) -> usize {
        self.lengths[list as usize]
    }

    pub const fn total(&self) -> usize {
        self.lengths[0] + self.lengths[1]
    }

    /// Makes an item the newest frequent one.
    #[inline]
    pub fn promote(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<&T> {
        let mut entry = find(&mut self.places, hash, |place| holds(place, hash, &is_wanted))?;
        entry.to_front();
        let (place, list) = entry.into_key_value();
        if *list == List::Recent {
            *list = List::Frequent;
            self.lengths = [self.lengths[0] - 1, self.lengths[1] + 1];
        }
        place.1.0.as_ref()
    }

    pub fn push(&mut self, list: List, hash: u64, item: T) {
        self.add(list, Hashed(hash, Item(Some(item))));
        self.lengths[list as usize] += 1;
    }

    pub fn take(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<(List, T)> {
        self.remove(hash, |place| holds(place, hash, &is_wanted))
    }

    pub fn pop_oldest(&mut self, list: List) -> Option<(u64, T)> {
        let divider = find(&mut self.places, DIVIDER_HASH, |place| place.1.0.is_none())?;
        let mut divider = divider.cursor_mut();
        let (oldest, _) = match list {
            List::Recent => divider.peek_next(),
            List::Frequent => divider.peek_prev(),
        }?;
        let (hash, oldest) = (oldest.0, ptr::from_ref(oldest));
        self.remove(hash, |place| ptr::eq(place, oldest)).map(|(_, item)| (hash, item))
    }

    fn remove(&mut self, hash: u64, is: impl Fn(&Place<T>) -> bool) -> Option<(List, T)> {
        let (place, list) = find(&mut self.places, hash, is)?.remove_entry();
        self.lengths[list as usize] -= 1;
        Some((list, place.1.0?))
    }

    fn add(&mut self, list: List, place: Place<T>) {
        let hash = place.0;
        let RawEntryMut::Vacant(entry) = self.places.raw_entry_mut().from_hash(hash, |_| false)
        else {
            unreachable!("no place matches");
        };
        let added = ptr::from_ref(entry.insert_hashed_nocheck(hash, place, list).0);
        if list == List::Frequent
            && let Some(mut entry) = find(&mut self.places, hash, |place| ptr::eq(place, added))
        {
            entry.to_front();
        }
    }
}

#[inline]
fn holds<T>(place: &Place<T>, hash: u64, is_wanted: impl Fn(&T) -> bool) -> bool {
    place.0 == hash && place.1.0.as_ref().is_some_and(is_wanted)
}

#[inline]
fn find<T>(
    places: &mut LinkedHashMap<Place<T>, List, Prehashed>,
    hash: u64,
    is: impl Fn(&Place<T>) -> bool,
) -> Option<RawOccupiedEntryMut<'_, Place<T>, List, Prehashed>> {
    match places.raw_entry_mut().from_hash(hash, is) {
        RawEntryMut::Occupied(entry) => Some(entry),
        RawEntryMut::Vacant(_) => None,
    }
}
