//! `decorate!`. The stages run in this order; `docs/expansion.md` follows one function through
//! them.
//!
//! ```text
//! parse/  own_layers → layers → item → generics → tail
//!           a block:    block → split (next_end), and each member starts again
//!           a closure:  stack → closure, then emit/closure
//!           a function: stack → body (async_trait, returned_closure) → parameters (receiver)
//!           any other:  undecorated
//! emit/   function (shapes, neighbours, handles, describe, instance)
//!           with lists or guards: list → names → values
//!           → places → call → nest (listed) → body (kept, pattern, closure_hints)
//! ```
//!
//! `refuse` words the errors that several stages share.

mod async_blocks;
mod blocks;
mod closures;
mod emit;
mod handles;
mod lists;
mod neighbours;
mod parse;
mod patterns;
mod refuse;
mod result_types;
mod returned_closure;
mod skipped_layers;
mod sources;
mod tokens;

/// Applies decorators to functions, an `impl`, a trait or a closure.
///
/// ```text
/// decorate!( Layer, .. => Items );
/// decorate!( #[with( Layer, .. )] Item .. );      the same for one item; rustfmt formats this one
/// decorate!( Layer, .. => Closure )               an expression
///
/// Items     = Function .. | impl .. { .. } | trait .. { .. }
/// Layer     = [#[cfg(..)]] Decorator [{ Argument, .. }] [as Handle | in self.field..] [if Guard]
///           | [#[cfg(..)]] & Instance
/// Decorator = Path [::<Type, ..>] [( Options )] | (& Instance)
/// Options   = value, .., name = value, ..
/// Argument  = name | name: expression | self | &name | &mut name | Field
/// Field     = dotted.name = [% | ?] expression | %dotted.name | ?dotted.name
/// Handle    = [pub] NAME | [pub] Self::NAME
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
/// | `(&SHARED) { id } if on` | The same, with a list or a guard. |
/// | `a in self.field` | The instance that the object has made with `build!`, or points to. |
///
/// An option is any expression that does not use the function's parameters or generics. Every
/// decorator also takes the named option [`assigned`](crate::Assigned).
///
/// # Blocks
///
/// Each function with a body gets the block's layers, with instances of its own. The layers of its
/// own `#[with(..)]` go inside them, and `#[skip]` on it takes the block's away. Other items stay
/// as they are. A block may have no layers, and its layers cannot have handles.
///
/// ```
/// # use decorum::{decorate, decorator};
/// decorator! {
///     struct plus { n: u8 }
///     call(&self, f, args) -> u8 { f(args) + self.n }
/// }
///
/// struct Dice;
///
/// decorate!(
///     #[with(plus(1))]
///     impl Dice {
///         #[skip]
///         const fn sides() -> u8 { 6 }
///
///         fn low(&self) -> u8 { 0 }
///
///         #[with(plus(5))]
///         fn high(&self) -> u8 { 0 }
///     }
/// );
///
/// assert_eq!([Dice::sides(), Dice.low(), Dice.high()], [6, 1, 6]);
/// ```
///
/// Under `#[async_trait]`, write that first, then `#[apply(decorate!)]`, then `#[with(..)]`.
///
/// # Argument lists and guards
///
/// | Written as | Meaning |
/// |---|---|
/// | `a { user }` | Its `args` is `(user,)`. The body gets what the hook passes to `f`. |
/// | `a { id: user.id }` | A computed value. The hook can read it, and the body never gets it. |
/// | `a { user.id = user.id, %path }` | [`Field`](crate::Field)s, computed only if `a` uses them. |
/// | `a { &mut db }` | An argument for which an async hook may pass `f` a shorter borrow. |
/// | `a { self, id }` | `cx.receiver()` is the receiver. In a list without `self` it is `()`. |
/// | `a {}` | Its `args` is `()`. |
/// | `a if self.on` | When the guard is false, the call goes straight to the next layer. |
///
/// Guards and computed values can read `self`, any parameter, and the bindings of a pattern. They
/// are evaluated once, in layer order, on the caller's arguments, when the call starts or its
/// future is first polled. A list is not computed when its guard is false. A bare name that is a
/// pattern's binding or a skipped parameter is read as `name: name`. Closures take no lists or
/// guards.
///
/// ```
/// # use decorum::{decorate, decorator};
/// decorator! {
///     struct at_most { limit: u32 }
///     call(&self, f, (n,): (u32,)) { f((n.min(self.limit),)) }
/// }
///
/// decorate!(at_most(50) { size } if !is_admin =>
///     fn page(title: &str, size: u32, is_admin: bool) -> String { format!("{title}: {size}") }
/// );
/// assert_eq!([page("a", 99, false), page("b", 99, true)], ["a: 50", "b: 99"]);
/// ```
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
/// # Reruns
///
/// | Parameter | When a hook runs the function again, each run gets |
/// |---|---|
/// | One that a layer sees | What the hooks pass on. Round a hook it is cloned or reborrowed. |
/// | Any other that is `Copy` | The caller's value. |
/// | Any other | The same one, with what earlier runs did to it. The body cannot consume it. |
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
            [# $($input)*] others: [] own: [] outer: []
            origin: { stands: alone marked: [] block_layers: [] original: [# $($input)*] }
        }
    };
    ($($input:tt)*) => {
        $crate::__layers! { [$($input)*] read: [$($input)*] opened: [] outer: [] origin: arrow }
    };
}
