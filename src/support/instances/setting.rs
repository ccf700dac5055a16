//! The fields of an options type.

/// An option that may have been given. `set` takes the exact type, so closures are inferred.
pub struct Setting<T>(pub Option<T>);

impl<T> Setting<T> {
    pub fn set(&mut self, value: T) {
        self.0 = Some(value);
    }

    pub const fn is_unset(&self) -> bool {
        self.0.is_none()
    }
}

impl<T> Default for Setting<T> {
    fn default() -> Self {
        Self(None)
    }
}

/// An option marked `#[into]`.
pub struct IntoSetting<T>(pub Option<T>);

impl<T> IntoSetting<T> {
    pub fn set(&mut self, value: impl Into<T>) {
        self.0 = Some(value.into());
    }

    pub const fn is_unset(&self) -> bool {
        self.0.is_none()
    }
}

impl<T> Default for IntoSetting<T> {
    fn default() -> Self {
        Self(None)
    }
}

/// The options that no positional value has filled yet.
pub trait Positions {
    type First;
    type Rest;

    fn split(&mut self) -> (&mut Self::First, &mut Self::Rest);
}

impl<First, Rest> Positions for (First, Rest) {
    type First = First;
    type Rest = Rest;

    fn split(&mut self) -> (&mut First, &mut Rest) {
        (&mut self.0, &mut self.1)
    }
}

/// Takes surplus values without a type error, so that `check_options` can say what is wrong.
#[derive(Default)]
pub struct NoMorePositions;

impl NoMorePositions {
    pub fn set<Surplus>(&self, _: Surplus) {}

    #[must_use]
    pub const fn is_unset(&self) -> bool {
        true
    }
}

impl Positions for NoMorePositions {
    type First = Self;
    type Rest = Self;

    fn split(&mut self) -> (&mut Self, &mut Self) {
        unreachable!("surplus options are refused at compile time")
    }
}
