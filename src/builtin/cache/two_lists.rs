//! Two lists in order of use, which share one index so that a hit is one lookup.
//!
//! The items lie in a vector without gaps, and link to each other by position. So an item needs no
//! allocation of its own, and the vector can shrink. The linked maps of other crates have one list.

use hashbrown::HashTable;
use std::mem;
use std::vec::Vec;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Recent,
    Frequent,
}

/// The place of an item in `items`. Its link is `HEADS` further on in `links`.
type Position = u32;

/// Each list is a ring of links, with a head between its newest and its oldest.
const HEADS: Position = 2;

/// Room for this many is not worth giving back.
const SMALL: usize = 64;

#[derive(Clone, Copy)]
struct Link {
    older: Position,
    newer: Position,
    list: List,
}

pub struct TwoLists<T> {
    /// Each with its hash.
    items: Vec<(u64, T)>,
    links: Vec<Link>,
    index: HashTable<Position>,
    recent: usize,
}

impl<T> TwoLists<T> {
    pub fn new() -> Self {
        let head = |list| Link { older: list as Position, newer: list as Position, list };
        let links = [List::Recent, List::Frequent].map(head).into();
        Self { items: Vec::new(), links, index: HashTable::new(), recent: 0 }
    }

    pub fn len(&self, list: List) -> usize {
        match list {
            List::Recent => self.recent,
            List::Frequent => self.total() - self.recent,
        }
    }

    pub fn total(&self) -> usize {
        self.items.len()
    }

    /// Makes an item the newest frequent one.
    #[inline]
    pub fn promote(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<&T> {
        let at = self.find(hash, is_wanted)?;
        self.relink(at, List::Frequent);
        Some(&self.items[at as usize].1)
    }

    pub fn push(&mut self, list: List, hash: u64, item: T) {
        let link = Position::try_from(self.links.len()).expect("a cache has under 2^32 results");
        self.items.push((hash, item));
        self.links.push(Link { older: link, newer: link, list: List::Frequent });
        self.add_to_index(hash, link - HEADS);
        self.relink(link - HEADS, list);
    }

    /// Adds an item `to` one list in the place of the oldest `from` one, which must not be empty.
    #[inline]
    pub fn replace_oldest(&mut self, from: List, to: List, hash: u64, item: T) -> (u64, T) {
        let at = self.links[from as usize].newer - HEADS;
        let old = mem::replace(&mut self.items[at as usize], (hash, item));
        self.take_from_index(old.0, at);
        self.add_to_index(hash, at);
        self.relink(at, to);
        old
    }

    #[inline]
    pub fn take(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<(List, T)> {
        Some(self.remove(self.find(hash, is_wanted)?))
    }

    pub fn drop_oldest(&mut self, list: List) {
        if let Some(oldest) = self.links[list as usize].newer.checked_sub(HEADS) {
            self.remove(oldest);
        }
    }

    /// The recent list, unless that is empty.
    pub const fn first_list(&self) -> List {
        if self.recent > 0 { List::Recent } else { List::Frequent }
    }

    /// Each item with its hash, in no order.
    pub fn iter(&self) -> impl Iterator<Item = &(u64, T)> {
        self.items.iter()
    }

    #[inline]
    fn find(&self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<Position> {
        let is_item = |(other, item): &(u64, T)| *other == hash && is_wanted(item);
        self.index.find(hash, |at| is_item(&self.items[*at as usize])).copied()
    }

    /// The last item fills the gap.
    fn remove(&mut self, at: Position) -> (List, T) {
        let (link, list) = (at + HEADS, self.unlink(at));
        let (hash, item) = self.items.swap_remove(at as usize);
        self.links.swap_remove(link as usize);
        self.take_from_index(hash, at);
        if let Some((hash, _)) = self.items.get(at as usize) {
            let moved = self.items.len();
            if let Some(position) = self.index.find_mut(*hash, |other| *other as usize == moved) {
                *position = at;
            }
            let Link { older, newer, .. } = self.links[link as usize];
            self.links[older as usize].newer = link;
            self.links[newer as usize].older = link;
        }
        if self.items.capacity() / 4 > self.items.len().max(SMALL) {
            self.shrink();
        }
        (list, item)
    }

    #[cold]
    fn shrink(&mut self) {
        let room = 2 * self.items.len();
        self.items.shrink_to(room);
        self.links.shrink_to(room);
        self.index.shrink_to(room, |at| self.items[*at as usize].0);
    }

    #[inline]
    fn add_to_index(&mut self, hash: u64, at: Position) {
        self.index.insert_unique(hash, at, |at| self.items[*at as usize].0);
    }

    #[inline]
    fn take_from_index(&mut self, hash: u64, at: Position) {
        if let Ok(entry) = self.index.find_entry(hash, |other| *other == at) {
            entry.remove();
        }
    }

    /// Returns the list that the item was in.
    #[inline]
    fn unlink(&mut self, at: Position) -> List {
        let links = &mut *self.links;
        let Link { older, newer, list } = links[(at + HEADS) as usize];
        links[older as usize].newer = newer;
        links[newer as usize].older = older;
        self.recent -= usize::from(list == List::Recent);
        list
    }

    /// Makes an item the newest of a list.
    #[inline]
    fn relink(&mut self, at: Position, list: List) {
        self.unlink(at);
        let (links, link, head) = (&mut *self.links, at + HEADS, list as Position);
        let older = mem::replace(&mut links[head as usize].older, link);
        links[older as usize].newer = link;
        links[link as usize] = Link { older, newer: head, list };
        self.recent += usize::from(list == List::Recent);
    }
}
