//! `decorator!`. The stages run in this order:
//!
//! `header` → `fields` → `hooks` → `types` → `implement`. Each `call` hook then goes through
//! `call_hook` → `methods`.

mod emit;
mod parse;

/// Declares a decorator.
///
/// Its hooks are the blocks that run when it is built, when it meets a function, and at each call.
/// [Writing a decorator](crate::guide::writing) shows them step by step.
///
/// ```text
/// decorator! { Type  [state { Field, .. }]  Hook .. }
///
/// Type   = [pub] struct name [<Generics>] [: Parent] [where ..] { Option, .. }
///        | [pub] struct name [<Generics>] [: Parent] [where ..] ;
///        | impl [<Generics>] ExistingType [where ..] ;
/// Parent = Path [::<Type, ..>] [( Presets )]
/// Option = [#[into]] [#[named]] name: Type [= default]
/// Field  = [Visibility] name: Type = value
/// Hook   = init(&mut self) { .. }
///        | wraps(&[mut] self, function) { .. }
///        | uses_fields(&self, cx) -> bool { .. }
///        | [async | async?] call [<Generics>] (&self, [mut] f, args [: Type] [, cx [: Type]])
///              [-> Type] [where ..] { .. }
/// ```
///
/// The result is an ordinary struct that implements [`Decorator`](crate::Decorator). Give it
/// `#[derive(..)]` and `impl` blocks, export it, and use it from any crate. Its options are also
/// listed in a type named after it: `RepeatOptions` for `repeat`.
///
/// ```
/// use decorum::{decorate, decorator};
/// use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
///
/// decorator! {
///     /// Runs a function a limited number of times.
///     pub struct quota {
///         /// How many calls get through.
///         calls: usize = 1,
///     }
///     state { left: AtomicUsize = AtomicUsize::new(calls) }
///     init(&mut self) { assert!(self.calls > 0, "a quota of 0 lets nothing through"); }
///     call<T>(&self, f, args) -> Option<T> {
///         self.left.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(1)).ok()?;
///         f(args)
///     }
/// }
///
/// decorate!(quota(2) => fn first(text: &str) -> Option<char> { text.chars().next() });
/// assert_eq!([first("a"), first("b"), first("c")], [Some('a'), Some('b'), None]);
/// ```
///
/// # Options and state
///
/// An option with no default is required. One marked `#[into]` takes any value that converts to its
/// type, so `ttl: Option<Duration>` can be given as `ttl = duration`. One marked `#[named]` is
/// given by name only, and takes no position. Defaults and state may use the fields before them, by
/// name. All fields are public unless they have a visibility of their own, such as `pub(self)`.
///
/// # Hooks
///
/// Each hook is optional, and they come in any order.
///
/// | Hook | Runs |
/// |---|---|
/// | `init(&mut self)` | Once, when the options are set. |
/// | `wraps(&mut self, function)` | Once, on meeting its [`Function`](crate::Function). |
/// | `wraps(&self, function)` | The same. Only this form lets functions share an instance. |
/// | `uses_fields(&self, cx)` | Before a list's [`Field`](crate::Field)s, which `false` skips. |
/// | `call(&self, f, args)` | At each call of a plain function. `f(args)` runs the function. |
/// | `async call(&self, f, args)` | At each call of an `async fn`. `f(args).await` runs it. |
/// | `async? call(&self, f, args)` | At each call of either kind. `f!(args)` runs it. |
///
/// With no `call` hook, a decorator inherits its parent's. With a hook for one kind of function
/// only, using it on the other kind is a compile error.
///
/// | `call` written as | Meaning |
/// |---|---|
/// | `call(&self, f, args)` | Fits any function. `args` is the tuple of arguments. |
/// | `call(&self, f, (a, b): (i32, i32)) -> i32` | Types narrow which functions it fits. |
/// | `call<A: Debug, T, E>(&self, f, args: A) -> Result<T, E>` | Generics and `where`, as ever. |
/// | `call(&self, mut f, args)` | May run the function more than once. |
/// | `call(&self, f: impl Send + 'static, args)` | Asks for more of `f`; so does `f: F`. |
/// | `call(&self, f, args, cx)` | `cx` is the [`Context`](crate::Context). |
/// | `call<A, T>(&self, f: impl FnOnce(A) -> T, args: A) -> Option<T>` | Changes the result. |
/// | `async call<R>(&self, f: impl AsyncFnOnce((&T,)) -> R, ..)` | Lends `f` a borrow of a local. |
///
/// A hook owns its `args`, and drops those that it does not pass to `f`. Its result may be an
/// `impl Trait` if it gives the whole type of `f`; the layer then ends with `-> _` or `-> Type`.
///
/// To ask for more of the future, write the whole bound: `f: impl FnOnce(A) -> Fut`. The hooks
/// become the methods `call` and `call_async`, which a test can call by hand.
///
/// # Inheriting
///
/// A child takes its parent's options and shows its fields. The parent's `init` and `wraps` run
/// first. A child's `call` replaces the parent's. It reaches that as
/// `self.parent.call(f, args, cx)`, as `self.parent.call_async(f, args, cx).await`, or in an
/// `async?` hook as below.
///
/// ```
/// # use decorum::{decorate, decorator};
/// decorator! {
///     struct prefixed { prefix: &'static str = "> " }
///     async? call(&self, f, args) -> String { self.prefix.to_owned() + &f!(args) }
/// }
/// decorator! {
///     struct loud: prefixed;
///     async? call(&self, f, args, cx) -> String { f!(self.parent => args, cx).to_uppercase() }
/// }
///
/// decorate!(loud(prefix = "re: ") => fn subject() -> String { "lunch".into() });
/// assert_eq!(subject(), "RE: LUNCH");
/// ```
///
/// Options after the parent's name are presets: new defaults, which a use can still set. A preset
/// is evaluated only if it is used.
///
/// ```
/// # use decorum::{build, decorator};
/// decorator! { struct limit { calls: u32, burst: u32 = 1 } }
/// decorator! { struct generous: limit(100, burst = 10); }
///
/// assert_eq!((build!(generous).calls, build!(generous(burst = 2)).burst), (100, 2));
/// ```
///
/// # Existing and generic types
///
/// `impl Type;` makes a decorator, without options, of a type of yours that has `Default`.
///
/// ```
/// # use decorum::{decorate, decorator};
/// #[derive(Default)]
/// struct Rounding;
///
/// decorator! {
///     impl Rounding;
///     call(&self, f, args) -> f64 { f(args).round() }
/// }
/// decorator! {
///     struct fallback<T: Clone> { value: T }
///     call(&self, f, args) -> Option<T> { f(args).or_else(|| Some(self.value.clone())) }
/// }
///
/// decorate!(Rounding => fn half(n: f64) -> f64 { n / 2.0 });
/// decorate!(fallback::<u8>(0) => fn parse(text: &str) -> Option<u8> { text.parse().ok() });
/// assert_eq!((half(7.2), parse("x")), (4.0, Some(0)));
/// ```
///
/// # Telling borrowed from owned
///
/// A trait cannot be implemented both for every `T` and, differently, for `&T`; yet a cache must
/// keep `String` as it is and turn `&str` into a `String`. `Context<Receiver, Hints>` gets round
/// that. `Hints` is a tuple with an integer literal's type for each argument. Implement
/// `Trait<u8>` for `T` and `Trait<i32>` for `&T`: where both apply, Rust picks `i32`.
///
/// ```
/// # use decorum::{Context, decorate, decorator};
/// trait Passed<Hint> { const AS: &'static str; }
/// impl<T> Passed<u8> for T { const AS: &'static str = "owned"; }
/// impl<T: ?Sized> Passed<i32> for &T { const AS: &'static str = "borrowed"; }
///
/// decorator! {
///     struct how;
///     call<A: Passed<H>, H>(&self, _f, _args: (A,), _cx: Context<(), (H,)>) -> String {
///         A::AS.into()
///     }
/// }
///
/// decorate!(how => fn by_value(text: String) -> String { text });
/// decorate!(how => fn by_reference(text: &str) -> String { text.into() });
/// assert_eq!([by_value("".into()), by_reference("")], ["owned", "borrowed"]);
/// ```
#[macro_export]
macro_rules! decorator {
    ($($declaration:tt)*) => {
        $crate::__header! { $($declaration)* }
    };
}
