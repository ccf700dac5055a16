use crate::debug_args::DebugArgs;
use crate::function::Function;
#[cfg(feature = "tracing")]
use crate::support::checks::fit::HandedOn;
use crate::support::checks::fit::{Expected, InMember};
use crate::support::values::fields::WithFields;
use crate::support::values::inference::{Output, never};
use core::fmt::{self, Debug};
use core::marker::PhantomData;

/// What a `call` hook knows of the call, besides the arguments.
///
/// `Receiver` is `&Self` in a `&self` method, and an opaque marker for any other receiver. It is
/// `()` if there is none, if it is marked `#[skip]`, or if the layer has a list without `self`.
///
/// ```
/// use decorum::{Context, build, decorate, decorator};
///
/// struct User { name: &'static str }
///
/// decorator! {
///     struct signed;
///     call(&self, f, args, cx: Context<&User>) -> String {
///         format!("{} ({} by {})", f(args), cx.function().name(), cx.receiver().name)
///     }
/// }
///
/// impl User {
///     decorate!(signed => fn greet(&self) -> String { "Hello".into() });
/// }
///
/// let ada = User { name: "Ada" };
/// assert_eq!(ada.greet(), "Hello (greet by Ada)");
///
/// // By hand, in a unit test:
/// let cx = Context::default().with_receiver(&ada);
/// assert_eq!(build!(signed).call(|()| "Hi".into(), (), cx), "Hi ({unnamed} by Ada)");
/// ```
///
/// Most hooks write no more than `Context<Receiver>`. `Hints` lets a trait treat borrowed and owned
/// arguments differently; see "Telling borrowed from owned" in [`decorator!`](crate::decorator).
/// `Returns` carries the function's return type to the hook's signature, and is `()` in its body.
pub struct Context<Receiver = (), Hints = (), Returns = ()> {
    function: &'static Function,
    receiver: Receiver,
    types: PhantomData<fn() -> (Hints, Returns)>,
}

impl<Receiver, Hints, Returns> Context<Receiver, Hints, Returns> {
    #[inline]
    const fn new(function: &'static Function, receiver: Receiver) -> Self {
        Self { function, receiver, types: PhantomData }
    }

    /// The function that is being called.
    #[inline]
    pub const fn function(&self) -> &'static Function {
        self.function
    }

    /// The receiver of the call.
    #[inline]
    pub const fn receiver(&self) -> Receiver
    where
        Receiver: Copy,
    {
        self.receiver
    }

    /// The names of what is in this layer's `args`, in order. A parameter that is a pattern is
    /// named by that pattern.
    ///
    /// ```
    /// # use decorum::{decorate, decorator};
    /// decorator! {
    ///     struct usage;
    ///     call(&self, _f, _args, cx) -> Vec<&'static str> { cx.argument_names().collect() }
    /// }
    ///
    /// decorate!(usage => fn all(a: u8, #[skip] b: u8, c: u8) -> Vec<&'static str> { vec![] });
    /// decorate!(usage { sum: a + b } => fn one(a: u8, b: u8) -> Vec<&'static str> { vec![] });
    /// assert_eq!((all(1, 2, 3), one(1, 2)), (vec!["a", "c"], vec!["sum"]));
    /// ```
    pub fn argument_names(
        &self,
    ) -> impl Iterator<Item = &'static str> + Clone + use<Receiver, Hints, Returns> {
        self.function.argument_names()
    }

    /// Each argument with its name; see [`DebugArgs`]. In a hook that is called by hand, the
    /// arguments have no names, and each is called `_`.
    pub fn named<'a, A: DebugArgs>(
        &self,
        args: &'a A,
    ) -> impl Iterator<Item = (&'static str, &'a dyn Debug)> + use<'a, A, Receiver, Hints, Returns>
    {
        let names = self.function.argument_names().chain(core::iter::repeat("_"));
        names.zip((0..).map_while(|index| args.__get(index)))
    }

    /// The same context with another receiver, for calling a hook by hand.
    pub fn with_receiver<Other>(self, receiver: Other) -> Context<Other, Hints, Returns> {
        Context::new(self.function, receiver)
    }

    /// Returning this, in code that never runs, checks what the hook outside expects of its `f`.
    #[doc(hidden)]
    pub fn __expected<R>(self) -> R
    where
        Returns: Expected<R>,
    {
        never()
    }

    /// The same context for a member of a block.
    #[doc(hidden)]
    #[inline]
    pub fn __in_member<Name>(self) -> Context<Receiver, Hints, InMember<Name, Returns>> {
        Context::new(self.function, self.receiver)
    }

    /// The context that a built-in's hook hands on to its parent's.
    #[cfg(feature = "tracing")]
    #[inline]
    pub(crate) fn with_inner_hints<N>(self) -> Context<Receiver, Hints, HandedOn<N>> {
        Context::new(self.function, self.receiver)
    }

    /// Forgets the type parameters that a hook did not ask for.
    #[doc(hidden)]
    #[inline]
    pub fn __retyped<Asked>(self) -> Context<Receiver, Asked> {
        Context::new(self.function, self.receiver)
    }
}

impl Function {
    #[doc(hidden)]
    #[inline]
    pub fn __context<R, Receiver, Hints, Inner>(
        &'static self,
        receiver: Receiver,
        _: Hints,
        _: Inner,
    ) -> Context<Receiver, Hints, (Output<R>, Inner, ())> {
        Context::new(self, receiver)
    }

    /// The context of a layer that has a list.
    #[doc(hidden)]
    #[inline]
    pub fn __listed<Out, Receiver, Hints, Inner>(
        &'static self,
        _: Out,
        receiver: Receiver,
        _: Hints,
        _: Inner,
    ) -> Context<Receiver, Hints, (Out, Inner, ())> {
        Context::new(self, receiver)
    }

    /// The context of a call of which only the function is known yet.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub const fn __alone(&'static self) -> Context {
        Context::new(self, ())
    }
}

impl<Receiver, Hints, R, Inner> Context<Receiver, Hints, (Output<R>, Inner, ())> {
    #[doc(hidden)]
    #[inline]
    pub fn __output(self) -> Output<R> {
        Output::NEW
    }

    /// Returning this, in code that never runs, makes `R` the function's return type.
    #[doc(hidden)]
    pub fn __value(self) -> R {
        never()
    }

    /// The same context for another function.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub fn __of(self, function: &'static Function) -> Self {
        Context::new(function, self.receiver)
    }
}

impl<Receiver, Hints, Out, Inner, Entries> Context<Receiver, Hints, (Out, Inner, Entries)> {
    /// The same context for a layer that returns something else.
    #[doc(hidden)]
    #[inline]
    pub fn __returning<Other>(self, _: Other) -> Context<Receiver, Hints, (Other, Inner, ())> {
        Context::new(self.function, self.receiver)
    }

    #[doc(hidden)]
    #[inline]
    pub fn __with_fields(self) -> Context<Receiver, Hints, (Out, Inner, WithFields)> {
        Context::new(self.function, self.receiver)
    }
}

/// The context of a call to no function in particular, named `{unnamed}`.
impl Default for Context {
    fn default() -> Self {
        Self::new(&Function::UNNAMED, ())
    }
}

impl<Receiver: Copy, Hints, Returns> Copy for Context<Receiver, Hints, Returns> {}

impl<Receiver: Copy, Hints, Returns> Clone for Context<Receiver, Hints, Returns> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Receiver, Hints, Returns> Debug for Context<Receiver, Hints, Returns> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Context");
        fields.field("function", self.function).finish_non_exhaustive()
    }
}
