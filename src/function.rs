use crate::support::description::doc;
use crate::support::description::path::{self, last_segment, without_raw_prefix};
use core::fmt;
use core::hash::{Hash, Hasher};

/// Constant facts about a decorated function.
///
/// A `wraps` hook receives it, and both [`Context`](crate::Context) and [`Handle`](crate::Handle)
/// have a `function()`.
///
/// ```
/// use decorum::{Decorum, decorate};
///
/// decorate!(Decorum as AREA =>
///     /// Multiplies the sides.
///     fn area(width: u32, height: u32) -> u32 { width * height }
/// );
///
/// let function = AREA.function();
/// assert_eq!((function.name(), function.doc()), ("area", "Multiplies the sides."));
/// assert_eq!((function.module_path(), function.file()), (module_path!(), file!()));
/// assert!(function.path().ends_with("::area"));
/// assert!(function.line() < line!() && !function.is_async());
/// assert!(function.parameters().eq(["width", "height"]));
/// assert!(function.decorators().eq(["Decorum"]));
/// ```
// The fields are `pub` because a borrowed struct literal becomes a constant, and a call does not.
// The lists share one string because each further field slows the check of every function.
pub struct Function {
    #[doc(hidden)]
    pub __name: &'static str,
    #[doc(hidden)]
    pub __module_path: &'static str,
    #[doc(hidden)]
    pub __file: &'static str,
    #[doc(hidden)]
    pub __line: u32,
    /// `[[argument] ..] [kind] [[parameter] ..] [[decorator] ..]`. A layer with a list has a copy
    /// of its function in which only the arguments differ.
    #[doc(hidden)]
    pub __lists: &'static str,
    #[doc(hidden)]
    pub __doc: &'static str,
    /// Gives the name of a type in the function, since `type_name` is not `const`.
    #[doc(hidden)]
    pub __path: fn() -> &'static str,
}

impl Function {
    /// What a hook that is called by hand sees.
    pub(crate) const UNNAMED: Self = Self {
        __name: "{unnamed}",
        __module_path: "",
        __file: "",
        __line: 0,
        __lists: "[] [sync] [] []",
        __doc: "",
        __path: || "{unnamed}",
    };

    /// The name, without any `r#`. A closure's is `{closure}`, and an async block has that of the
    /// function around it.
    #[must_use]
    #[inline]
    pub fn name(&self) -> &'static str {
        match self.__name.as_bytes() {
            [b'{', ..] => self.name_in_braces(),
            _ => without_raw_prefix(self.__name),
        }
    }

    /// The whole path, such as `shop::Users::get` or `<shop::Users as shop::Store>::get`. A closure
    /// or an async block has that of the function around it. All implementors of a default method
    /// have one path, as do all instantiations of a generic function.
    ///
    /// It is the compiler's text, as [`type_name`](core::any::type_name) gives it. So it suits logs
    /// and labels, but may change with the compiler, and is no stable key. Without the feature
    /// `std`, a handle and its `wraps` hook get only the module and the name.
    ///
    /// ```
    /// use decorum::{decorate, decorator};
    ///
    /// decorator! {
    ///     struct whereabouts;
    ///     call(&self, _f, _args, cx) -> &'static str { cx.function().path() }
    /// }
    ///
    /// struct Users;
    /// decorate!(whereabouts => impl Users { fn get(&self) -> &'static str { "" } });
    ///
    /// fn main() {
    ///     assert_eq!(Users.get(), concat!(module_path!(), "::Users::get"));
    /// }
    /// ```
    #[must_use]
    #[inline]
    pub fn path(&self) -> &'static str {
        path::around((self.__path)())
    }

    /// `stringify!` may put spaces inside the braces. An async block is called `{block}`, and knows
    /// its function only through its path.
    #[cold]
    #[inline]
    fn name_in_braces(&self) -> &'static str {
        match self.__name.trim_matches(['{', ' ', '\n', '}']) {
            "block" => last_segment(self.path()),
            "closure" => "{closure}",
            _ => self.__name,
        }
    }

    /// The doc comment as rustdoc reads it: its lines, less their common indent.
    #[must_use]
    #[inline]
    pub fn doc(&self) -> &'static str {
        doc::text(self.__doc)
    }

    /// The path of the module that holds the function.
    #[must_use]
    #[inline]
    pub const fn module_path(&self) -> &'static str {
        self.__module_path
    }

    /// The source file, as [`file!`] gives it.
    #[must_use]
    #[inline]
    pub const fn file(&self) -> &'static str {
        self.__file
    }

    /// The line on which the `decorate!` call starts. All functions of a block have the same.
    #[must_use]
    #[inline]
    pub const fn line(&self) -> u32 {
        self.__line
    }

    /// Whether it is an `async fn`, under `#[async_trait]` too, or an async closure or block.
    #[must_use]
    #[inline]
    pub fn is_async(&self) -> bool {
        self.list(1) == "async"
    }

    /// The name or pattern of each parameter, skipped ones too, without the receiver. The spaces in
    /// a pattern are the compiler's choice.
    #[inline]
    pub fn parameters(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        bracketed(self.list(2)).map(without_raw_prefix)
    }

    /// The names of its decorators, outermost first: `retry` for `builtin::retry(3)`, and `SHARED`
    /// for `&SHARED`.
    #[inline]
    pub fn decorators(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        bracketed(self.list(3)).map(last_segment)
    }

    #[inline]
    pub(crate) fn argument_names(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        bracketed(self.list(0)).map(without_raw_prefix)
    }

    /// The lists that are the same for every layer, without the spaces that `stringify!` chooses.
    #[inline]
    fn shared_lists(&self) -> impl Iterator<Item = u8> + use<> {
        let lists = bracketed(self.__lists).skip(1).flat_map(|list| list.bytes().chain([b'|']));
        lists.filter(|byte| !byte.is_ascii_whitespace())
    }

    #[inline]
    fn list(&self, index: usize) -> &'static str {
        bracketed(self.__lists).nth(index).unwrap_or("")
    }
}

/// What stands in each outermost pair of square brackets.
#[inline]
fn bracketed(text: &str) -> impl Iterator<Item = &str> + Clone {
    let (mut depth, mut start) = (0_usize, 0);
    text.bytes().enumerate().filter_map(move |(at, byte)| {
        match (byte, depth) {
            (b'[', 0) => (depth, start) = (1, at + 1),
            (b'[', _) => depth += 1,
            (b']', _) => depth = depth.saturating_sub(1),
            _ => {}
        }
        (byte == b']' && depth == 0).then(|| text[start..at].trim_ascii())
    })
}

impl PartialEq for Function {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let facts = |it: &Self| (it.__line, it.name(), it.__module_path, it.__file, it.__doc);
        core::ptr::eq(self, other)
            || (facts(self) == facts(other) && self.shared_lists().eq(other.shared_lists()))
    }
}

impl Eq for Function {}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.name(), self.__line).hash(state);
    }
}

impl fmt::Debug for Function {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Function")
            .field("name", &self.name())
            .field("module_path", &self.module_path())
            .field("file", &self.file())
            .field("line", &self.line())
            .field("is_async", &self.is_async())
            .finish_non_exhaustive()
    }
}
