//! Traits whose methods decide how a value gets into the body's closure.

/// A method call reborrows a `&mut` receiver, and moves any other.
pub trait Pass: Sized {
    #[inline]
    #[must_use]
    fn __pass(self) -> Self {
        self
    }
}

impl<T> Pass for T {}

/// A constant that a bound can test.
pub struct Flag<const VALUE: bool>;

/// The test. A bound that names no generic, such as `T`, is an error where it is false.
pub trait Is<const VALUE: bool, T> {}

impl<const VALUE: bool, T> Is<VALUE, T> for Flag<VALUE> {}

/// Checks a value that has been put together from a pattern's bindings. If its type has a
/// destructor, those bindings were copies, and that destructor would now run twice.
///
/// `Kind` is an integer literal's type. Where both impls apply, Rust picks `i32`.
pub trait Rebuilt<Kind>: Sized {
    #[inline]
    #[must_use]
    fn __rebuilt(self, _: Kind) -> Self
    where
        Kind: HasNoDestructor,
    {
        self
    }
}

impl<T> Rebuilt<u8> for T {}

#[expect(
    drop_bounds,
    reason = "only a destructor of the type's own keeps it from being taken apart"
)]
impl<T: Drop> Rebuilt<i32> for T {}

#[diagnostic::on_unimplemented(
    message = "beside another attribute macro, a parameter's pattern cannot take apart a type that \
               implements `Drop`",
    label = "this function has such a pattern",
    note = "end the pattern with `..`, or take the parameter by name"
)]
pub trait HasNoDestructor {}

impl HasNoDestructor for u8 {}

/// A second impl keeps the compiler from settling on `u8` because of the first.
impl HasNoDestructor for u16 {}
