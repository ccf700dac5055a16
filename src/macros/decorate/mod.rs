//! `decorate!`. The stages run in this order; `docs/expansion.md` shows what they emit.
//!
//! For a function: `layers` → `signature` → `unparsed` → `body` → `parameters` → `emit` → `call` →
//! `nest`. For a closure: `layers` → `signature` → `closure` → `nest`.

mod emit;
mod parse;

/// Applies decorators to a function, a method or a closure.
///
/// ```text
/// decorate!( Layer, .. => Function );
/// decorate!( #[with( Layer, .. )] Function );     the same; rustfmt formats this one
/// decorate!( Layer, .. => Closure )               an expression
///
/// Layer   = [#[cfg(..)]] Path [::<Type, ..>] [( Options )] [as Handle]
///         | [#[cfg(..)]] & Instance
/// Options = value, .., name = value, ..
/// Handle  = [pub] NAME | [pub] Self::NAME
/// ```
///
/// The result is a real `fn` with the signature, docs and attributes as written, and it can stand
/// wherever a `fn` can. `const fn` and `#[track_caller]` are refused.
///
/// ```
/// use decorum::{decorate, decorator};
///
/// decorator! {
///     struct tag { name: &'static str = "b" }
///     call(&self, f, args) -> String { format!("<{0}>{1}</{0}>", self.name, f(args)) }
/// }
///
/// decorate!(tag("p"), tag => fn hello(who: &str) -> String { format!("Hello, {who}") });
///
/// decorate!(
///     #[with(tag(name = "h1") as TITLE)]
///     fn title() -> String {
///         "News".into()
///     }
/// );
///
/// assert_eq!(hello("Ada"), "<p><b>Hello, Ada</b></p>");
/// assert_eq!((title(), TITLE.name), ("<h1>News</h1>".into(), "h1"));
/// ```
///
/// # Layers
///
/// The first layer is the outermost: it sees the call first and the result last. Each layer of each
/// function has one instance, built on the first call or the first use of its handle, once across
/// all threads. All instantiations of a generic function share it.
///
/// If a layer's options, `init` or `wraps` panic, the caller gets the panic and the next call tries
/// again. If they call the function that they decorate, that call panics.
///
/// | Written as | Meaning |
/// |---|---|
/// | `a`, `a()` | The decorator `a` with its default options. |
/// | `a(3, delay = d)` | Positional options in declared order, a child's first; then named ones. |
/// | `#[cfg(test)] a` | A layer that is there only when the condition holds. |
/// | `a as NAME`, `a as pub NAME` | A static [`Handle`](crate::Handle) beside the function. |
/// | `a as Self::NAME` | The same inside an inherent `impl`, as an associated constant. |
/// | `&SHARED` | An instance from [`build!`](crate::build), kept in a static. |
///
/// An option is any expression that does not use the function's parameters or generics. Every
/// decorator also takes the named option [`assigned`](crate::Assigned).
///
/// # Skipped parameters
///
/// `#[skip]` leaves a parameter out of the hooks' `args`, or a receiver out of their context. The
/// body still uses it. It is for what a decorator cannot clone, hash or print.
///
/// ```
/// # use decorum::{decorate, decorator};
/// decorator! {
///     struct twice;
///     call<A: Clone>(&self, mut f, args: A) { f(args.clone()); f(args) }
/// }
///
/// decorate!(twice => fn append(#[skip] text: &mut String, word: &str) { text.push_str(word) });
///
/// let mut text = String::new();
/// append(&mut text, "ha");
/// assert_eq!(text, "haha");
/// ```
///
/// # Closures
///
/// A closure's layers are built where it is made, so options and `&instance` may use local values.
/// `move` and `async` work. Give its parameters their types.
///
/// ```
/// # use decorum::{decorate, decorator};
/// decorator! {
///     struct at_most { limit: u32 }
///     call(&self, f, args) -> u32 { f(args).min(self.limit) }
/// }
///
/// let limit = 50;
/// let square = decorate!(at_most(limit) => |n: u32| n * n);
/// assert_eq!((square(7), square(8)), (49, 50));
/// ```
#[macro_export]
macro_rules! decorate {
    (# $($input:tt)*) => {
        $crate::__own_layers! {
            [# $($input)*] kept: [] own: [] outer: []
            origin: { place: alone opened: [] source: [# $($input)*] }
        }
    };
    ($($input:tt)*) => {
        $crate::__layers! { [$($input)*] read: [$($input)*] opened: [] outer: [] origin: arrow }
    };
}
