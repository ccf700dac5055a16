//! Two lists in order of use, which share one index so that a hit is one lookup.
//!
//! The items lie in a vector without gaps, and link to each other by position. So an item needs no
//! allocation of its own, and the vector can shrink. The linked maps of other crates have one list.

use hashbrown::HashTable;
use std::vec::Vec;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Recent,
    Frequent,
}

type Position = u32;

/// The position past either end of a list.
const NONE: Position = Position::MAX;

/// Room for this many is not worth giving back.
const SMALL: usize = 64;

struct Node<T> {
    hash: u64,
    item: T,
    list: List,
    older: Position,
    newer: Position,
}

#[derive(Clone, Copy)]
struct Ends {
    oldest: Position,
    newest: Position,
    length: usize,
}

pub struct TwoLists<T> {
    nodes: Vec<Node<T>>,
    index: HashTable<Position>,
    ends: [Ends; 2],
}

impl<T> TwoLists<T> {
    pub const fn new() -> Self {
        let empty = Ends { oldest: NONE, newest: NONE, length: 0 };
        Self { nodes: Vec::new(), index: HashTable::new(), ends: [empty; 2] }
    }

    pub const fn len(&self, list: List) -> usize {
        self.ends[list as usize].length
    }

    pub const fn total(&self) -> usize {
        self.nodes.len()
    }

    /// Makes an item the newest frequent one.
    #[inline]
    pub fn promote(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<&T> {
        let at = self.find(hash, is_wanted)?;
        if at != self.ends[List::Frequent as usize].newest {
            self.unlink(at);
            self.link(at, List::Frequent);
        }
        Some(&self.nodes[at as usize].item)
    }

    pub fn push(&mut self, list: List, hash: u64, item: T) {
        let at = Position::try_from(self.nodes.len()).ok().filter(|at| *at != NONE);
        let at = at.expect("a cache holds fewer than 2^32 results");
        self.nodes.push(Node { hash, item, list, older: NONE, newer: NONE });
        self.index.insert_unique(hash, at, |at| self.nodes[*at as usize].hash);
        self.link(at, list);
    }

    #[inline]
    pub fn take(&mut self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<(List, T)> {
        let node = self.remove(self.find(hash, is_wanted)?);
        Some((node.list, node.item))
    }

    pub fn pop_oldest(&mut self, list: List) -> Option<(u64, T)> {
        let oldest = self.ends[list as usize].oldest;
        let node = (oldest != NONE).then(|| self.remove(oldest))?;
        Some((node.hash, node.item))
    }

    /// Each item with its hash, in no order.
    pub fn iter(&self) -> impl Iterator<Item = (u64, &T)> {
        self.nodes.iter().map(|node| (node.hash, &node.item))
    }

    #[inline]
    fn find(&self, hash: u64, is_wanted: impl Fn(&T) -> bool) -> Option<Position> {
        let is_node = |node: &Node<T>| node.hash == hash && is_wanted(&node.item);
        self.index.find(hash, |at| is_node(&self.nodes[*at as usize])).copied()
    }

    /// The last node fills the gap.
    fn remove(&mut self, at: Position) -> Node<T> {
        self.unlink(at);
        let node = self.nodes.swap_remove(at as usize);
        if let Ok(entry) = self.index.find_entry(node.hash, |other| *other == at) {
            entry.remove();
        }
        if let Some(&Node { hash, list, older, newer, .. }) = self.nodes.get(at as usize) {
            let last = self.nodes.len();
            if let Some(position) = self.index.find_mut(hash, |other| *other as usize == last) {
                *position = at;
            }
            *self.newer_than(older, list) = at;
            *self.older_than(newer, list) = at;
        }
        if self.nodes.capacity() / 4 > self.nodes.len().max(SMALL) {
            self.shrink();
        }
        node
    }

    #[cold]
    fn shrink(&mut self) {
        let room = 2 * self.nodes.len();
        self.nodes.shrink_to(room);
        self.index.shrink_to(room, |at| self.nodes[*at as usize].hash);
    }

    #[inline]
    fn unlink(&mut self, at: Position) {
        let Node { list, older, newer, .. } = self.nodes[at as usize];
        *self.newer_than(older, list) = newer;
        *self.older_than(newer, list) = older;
        self.ends[list as usize].length -= 1;
    }

    /// Makes a node the newest of a list.
    #[inline]
    fn link(&mut self, at: Position, list: List) {
        let ends = &mut self.ends[list as usize];
        let older = std::mem::replace(&mut ends.newest, at);
        ends.length += 1;
        *self.newer_than(older, list) = at;
        let node = &mut self.nodes[at as usize];
        (node.list, node.older, node.newer) = (list, older, NONE);
    }

    /// The link to what comes after a position. After `NONE` comes the oldest.
    #[inline]
    fn newer_than(&mut self, at: Position, list: List) -> &mut Position {
        let oldest = &mut self.ends[list as usize].oldest;
        self.nodes.get_mut(at as usize).map_or(oldest, |node| &mut node.newer)
    }

    #[inline]
    fn older_than(&mut self, at: Position, list: List) -> &mut Position {
        let newest = &mut self.ends[list as usize].newest;
        self.nodes.get_mut(at as usize).map_or(newest, |node| &mut node.older)
    }
}
