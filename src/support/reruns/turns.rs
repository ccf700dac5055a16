//! Lets the runs of an async function have one value in turn.

use crate::support::instances::once::Lock;

/// Holds a body or a `&mut` that one run has at a time.
pub struct Turns<T>(Lock<Option<T>>);

impl<T> Turns<T> {
    pub const fn new(value: T) -> Self {
        Self(Lock::new(Some(value)))
    }

    pub const fn share(&self) -> &Self {
        self
    }

    pub fn turn(&self) -> Turn<'_, T> {
        Turn { value: self.0.replace(None), turns: self }
    }
}

/// Gives the value back when the run ends, panics or is cancelled.
pub struct Turn<'a, T> {
    value: Option<T>,
    turns: &'a Turns<T>,
}

impl<T> Turn<'_, T> {
    pub const fn value(&mut self) -> &mut T {
        self.value.as_mut().expect(
            "a hook ran its function twice at the same time, but only one run can have a `&mut`, \
             or a value that no layer sees and that is not `Copy`: finish or drop one run first",
        )
    }
}

impl<T: ?Sized> Turn<'_, &mut T> {
    pub const fn take(&mut self) -> &mut T {
        self.value()
    }
}

impl<T> Drop for Turn<'_, T> {
    fn drop(&mut self) {
        if let Some(value) = self.value.take() {
            self.turns.0.replace(Some(value));
        }
    }
}
