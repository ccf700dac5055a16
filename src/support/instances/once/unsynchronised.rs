//! With no way to synchronise, a static can hold nothing. Stateless layers, closures and `build!`
//! need no static; `Slot` refuses the rest at compile time.

use core::marker::PhantomData;

pub use core::cell::Cell as Lock;

pub struct Once<T>(PhantomData<T>);

#[allow(clippy::unused_self, reason = "has the methods of the other platforms")]
impl<T> Once<T> {
    pub const fn new() -> Self {
        Self(PhantomData)
    }

    pub const fn get(&self) -> Option<&T> {
        None
    }

    pub fn fill(&self, _: impl FnOnce() -> T) -> Option<&T> {
        unreachable!("refused at compile time")
    }
}
