use core::ops::BitOr;

/// Which of its function's name, doc and module a [`Handle`](crate::Handle) shows.
///
/// Every decorator takes it as the named option `assigned`. The default is all three; `None` or
/// `false` is none of them. For what is not assigned, the handle shows the decorator's own.
///
/// ```
/// use decorum::{Assigned, Decorum, decorate};
///
/// decorate!(Decorum(assigned = Assigned::DOC | Assigned::MODULE) as PING =>
///     /// Checks the line.
///     fn ping() {}
/// );
/// assert_eq!((PING.name(), PING.doc()), ("Decorum", "Checks the line."));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assigned(u8);

impl Assigned {
    /// The function's name.
    pub const NAME: Self = Self(0b001);
    /// The function's doc.
    pub const DOC: Self = Self(0b010);
    /// The function's module.
    pub const MODULE: Self = Self(0b100);
    /// Name, doc and module.
    pub const ALL: Self = Self(0b111);
    /// Nothing of the function's.
    pub const NONE: Self = Self(0);

    pub(crate) const fn contains(self, part: Self) -> bool {
        self.0 & part.0 == part.0
    }
}

impl BitOr for Assigned {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl From<bool> for Assigned {
    fn from(all: bool) -> Self {
        if all { Self::ALL } else { Self::NONE }
    }
}

impl From<Option<Self>> for Assigned {
    fn from(parts: Option<Self>) -> Self {
        parts.unwrap_or(Self::NONE)
    }
}
