//! Finds an instantiation's table, whose types the decorator does not know.

use super::table::{AnyTable, Table};
use std::any::{Any, TypeId};
use std::boxed::Box;
use std::sync::OnceLock;

/// Holds one table. Its typed lookup is a fifth of a hit quicker than the virtual call that
/// `dyn Any` needs.
type Holder = anymap3::Map<dyn Any + Send + Sync>;

/// A list that only grows, so it is read without a lock. It seldom has more than one table.
#[derive(Default)]
pub struct Tables(OnceLock<Node>);

struct Node {
    instantiation: TypeId,
    holder: Holder,
    untyped: fn(&Holder) -> Option<&dyn AnyTable>,
    rest: Box<Tables>,
}

impl Tables {
    #[inline]
    pub fn of<K, V>(&self, instantiation: TypeId, capacity: usize) -> &Table<K, V>
    where
        K: Eq + Send + Sync + 'static,
        V: Clone + Send + Sync + 'static,
    {
        match self.0.get().and_then(|node| node.table(instantiation)) {
            Some(table) => table,
            None => self.find_or_add(instantiation, capacity),
        }
    }

    #[inline(never)]
    fn find_or_add<K, V>(&self, instantiation: TypeId, capacity: usize) -> &Table<K, V>
    where
        K: Eq + Send + Sync + 'static,
        V: Clone + Send + Sync + 'static,
    {
        let mut tables = self;
        loop {
            let node =
                tables.0.get_or_init(|| Node::new(instantiation, Table::<K, V>::new(capacity)));
            match node.table(instantiation) {
                Some(table) => return table,
                None => tables = &node.rest,
            }
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &dyn AnyTable> {
        std::iter::successors(self.0.get(), |node| node.rest.0.get())
            .filter_map(|node| (node.untyped)(&node.holder))
    }
}

impl Node {
    fn new<T: AnyTable + 'static>(instantiation: TypeId, table: T) -> Self {
        let mut holder = Holder::new();
        holder.insert(table);
        Self {
            instantiation,
            holder,
            untyped: |holder| Some(holder.get::<T>()?),
            rest: Box::default(),
        }
    }

    #[inline]
    fn table<T: AnyTable + 'static>(&self, instantiation: TypeId) -> Option<&T> {
        if self.instantiation == instantiation { self.holder.get() } else { None }
    }
}
