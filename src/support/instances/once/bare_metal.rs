use core::cell::Cell;
use critical_section::Mutex;
use once_cell::sync::OnceCell;

pub struct Once<T> {
    cell: OnceCell<T>,
    building: Lock<bool>,
}

impl<T> Once<T> {
    pub const fn new() -> Self {
        Self { cell: OnceCell::new(), building: Lock::new(false) }
    }

    #[inline]
    pub fn get(&self) -> Option<&T> {
        self.cell.get()
    }

    pub fn fill(&self, build: impl FnOnce() -> T) -> Option<&T> {
        // The critical section keeps everyone else out, so a build under way is the caller's own.
        critical_section::with(|_| {
            if self.building.replace(true) {
                return None;
            }
            let _building = Building(&self.building);
            Some(self.cell.get_or_init(build))
        })
    }
}

struct Building<'a>(&'a Lock<bool>);

impl Drop for Building<'_> {
    fn drop(&mut self) {
        self.0.replace(false);
    }
}

pub struct Lock<T>(Mutex<Cell<T>>);

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(Cell::new(value)))
    }

    pub fn replace(&self, value: T) -> T {
        critical_section::with(|section| self.0.borrow(section).replace(value))
    }
}
