//! The fields of an options type.

/// An option that may have been given. `set` takes the exact type, so closures are inferred.
pub struct Setting<T>(pub Option<T>);

impl<T> Setting<T> {
    pub const UNSET: Self = Self(None);

    pub fn set(&mut self, value: T) {
        self.0 = Some(value);
    }
}

/// An option marked `#[into]`.
pub struct IntoSetting<T>(pub Option<T>);

impl<T> IntoSetting<T> {
    pub const UNSET: Self = Self(None);

    pub fn set(&mut self, value: impl Into<T>) {
        self.0 = Some(value.into());
    }
}

/// The options that no positional value has filled yet.
pub trait Positions {
    type First;
    type Rest;

    fn split(self) -> (Self::First, Self::Rest);
}

impl<First, Rest> Positions for (First, Rest) {
    type First = First;
    type Rest = Rest;

    fn split(self) -> Self {
        self
    }
}

/// Takes surplus values without a type error, so that `check_options` can say what is wrong.
pub struct NoMorePositions;

impl NoMorePositions {
    pub fn set<Surplus>(self, _: Surplus) {}
}

impl Positions for NoMorePositions {
    type First = Self;
    type Rest = Self;

    fn split(self) -> (Self, Self) {
        (Self, Self)
    }
}
