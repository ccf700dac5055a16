//! A list that only grows, and so is read without a lock.

use std::boxed::Box;
use std::sync::OnceLock;

#[derive(Debug)]
pub struct GrowingList<T>(OnceLock<(T, Box<Self>)>);

impl<T> Default for GrowingList<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}

impl<T> GrowingList<T> {
    #[inline]
    pub fn first(&self) -> Option<&T> {
        self.0.get().map(|(item, _)| item)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.0.get(), |(_, rest)| rest.0.get()).map(|(item, _)| item)
    }

    /// What `find` gives for the first item that it takes. It must take the one from `new`.
    pub fn find_or_add<'a, Found>(
        &'a self,
        find: impl Fn(&'a T) -> Option<Found>,
        new: impl Fn() -> T,
    ) -> Found {
        let mut list = self;
        loop {
            let (item, rest) = list.0.get_or_init(|| (new(), Box::default()));
            match find(item) {
                Some(found) => return found,
                None => list = rest,
            }
        }
    }
}
