//! `decorate!`. An everyday function goes through `parse/` and then `emit/`, in this order.
//! `docs/expansion.md` follows one through them, and has a glossary.
//!
//! ```text
//! parse/  own_layers → layers → item → generics → tail → stack → body → parameters, receiver
//! emit/   signature → function (describe, instance) → places → call → nest → body (kept)
//! ```
//!
//! Each other folder is one feature. Its `mod.rs` says where it leaves this path and where it comes
//! back. `refuse` words the errors that several stages share, and `tokens` has their helpers.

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
mod warnings;

/// Applies decorators to functions, an `impl`, a trait, a closure or an async block.
///
/// A decorator that is applied is called a layer. [Applying decorators](crate::guide::applying)
/// shows each part of this grammar in use.
///
/// ```text
/// decorate!( Layer, .. => Items );
/// decorate!( #[with( Layer, .. )] Item .. );      the same for one item; rustfmt formats this one
/// decorate!( Layer, .. => Closure )               an expression
/// decorate!( Layer, .. => async [move] { .. } )   an expression, and a future
///
/// Items     = Function .. | impl .. { .. } | trait .. { .. }
/// Layer     = [#[cfg(..)]] Decorator [List] [as Handle | in Source] [if Guard | -> Type]
///           | [#[cfg(..)]] & Instance
/// Decorator = Path [::<Type, ..>] [( Options )] | (& Instance)
/// Options   = value, .., name = value, ..
/// List      = { Argument, .. }                    it may end with the token `..`
/// Argument  = name | name: expression | self | &name | &mut name | Field
/// Field     = dotted.name = [% | ?] expression | %dotted.name | ?dotted.name
/// Handle    = [pub] NAME | [pub] Self::NAME
/// Source    = name [.field | .method(..)].. | ( expression )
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
/// | `a in self.field`, `a in app.get(id)` | An instance from `build!` that each call finds. |
/// | `a -> Type`, `a -> _` | `a` changes the result, and all inside it returns `Type`. |
///
/// An option is any expression that does not use the function's parameters or generics. Every
/// decorator also takes the named option [`assigned`](crate::Assigned).
///
/// A source starts at `self`, a parameter, a pattern's binding or an async block's local. It is
/// evaluated once, when the call starts. In `in app.cache`, either `app` or `app.cache` must be a
/// reference, an `Arc` or an `Rc`.
///
/// # Blocks
///
/// Each function with a body gets the block's layers, with instances of its own. The layers of its
/// own `#[with(..)]` go inside them. `#[skip]` on it takes all of the block's away, and
/// `#[skip(a, b)]` those that it names. `#[skip(a::<T>)]` takes only an `a` whose type arguments
/// are spelled so. Other items stay as they are. A block may have no layers, and its layers cannot
/// have handles.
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
/// | `a { n: 1, .. }` | `..` adds each other named parameter that is not skipped. |
/// | `a {}` | Its `args` is `()`. |
/// | `a if self.on` | When the guard is false, the call goes straight to the next layer. |
///
/// Guards and computed values can read `self`, any parameter, and the bindings of a pattern. They
/// are evaluated once, in layer order, on the caller's arguments, when the call starts or its
/// future is first polled. A list is not computed when its guard is false. A bare name that is a
/// pattern's binding or a skipped parameter is a computed value: a clone if it is `Clone`, and
/// else the value itself. Closures take no lists or guards.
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
/// body still uses it. It is for what a decorator cannot clone, hash or print. It hides the
/// parameter from a cache's key too, so keep a secret out of a log with a list.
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
/// | One that the rerunning layer sees | What the hooks pass on. |
/// | One that only other layers list | A clone, or a reborrow of a `&mut`. |
/// | Any other that is `Copy` | The caller's value. |
/// | Any other | The same one, with what earlier runs did to it. The body cannot consume it. |
///
/// # Async blocks
///
/// A function that returns a future is a sync function to its layers. To wrap the future, decorate
/// the async block. It counts as a function without parameters, whose locals a layer can name.
///
/// ```
/// use decorum::{builtin::timed, decorate};
///
/// fn fetch(id: u8) -> impl Future<Output = u8> + Send + 'static {
///     decorate!(timed if id > 0 => async move { id + 1 })
/// }
///
/// #[tokio::main]
/// async fn main() {
///     assert_eq!(tokio::spawn(fetch(1)).await.unwrap(), 2);
/// }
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
            [# $($input)*] others: [] own: [] outer: []
            origin: {
                stands: alone marked: [] block_layers: [] bare: quiet original: [# $($input)*]
            }
        }
    };
    ($($input:tt)*) => {
        $crate::__layers! {
            [$($input)*] read: [$($input)*] opened: [] outer: [] origin: arrow unlisted: arrow
        }
    };
}
