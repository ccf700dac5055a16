use crate::support::doc;
use core::fmt;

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
/// assert!(function.line() < line!() && !function.is_async());
/// assert!(function.parameters().eq(["width", "height"]));
/// assert!(function.decorators().eq(["Decorum"]));
/// ```
// The fields are `pub` because a borrowed struct literal becomes a constant, and a call does not.
// The facts share one string because each further field slows the check of every function.
#[derive(PartialEq, Eq, Hash)]
pub struct Function {
    /// `name [kind] [[parameter] ..] [[decorator] ..]`, module, file and line, between NULs.
    #[doc(hidden)]
    pub __facts: &'static str,
    #[doc(hidden)]
    pub __doc: &'static str,
}

impl Function {
    /// What a hook that is called by hand sees.
    pub(crate) const UNNAMED: Self = Self { __facts: "{unnamed} [sync] [] []\0\0\0", __doc: "" };

    /// The name, without any `r#`. A closure's is `{closure}`.
    #[must_use]
    #[inline]
    pub fn name(&self) -> &'static str {
        let end = self.__facts.bytes().position(|byte| byte == b'[').unwrap_or(0);
        match self.__facts[..end].trim_ascii_end() {
            "" => "{closure}",
            name => without_raw_prefix(name),
        }
    }

    /// The doc comment as rustdoc reads it: its lines, less their common indent.
    #[must_use]
    pub fn doc(&self) -> &'static str {
        doc::text(self.__doc)
    }

    /// The path of the module that holds the function.
    #[must_use]
    pub fn module_path(&self) -> &'static str {
        self.fact(1)
    }

    /// The source file, as [`file!`] gives it.
    #[must_use]
    pub fn file(&self) -> &'static str {
        self.fact(2)
    }

    /// The line on which the `decorate!` call starts.
    #[must_use]
    pub fn line(&self) -> u32 {
        self.fact(3).parse().unwrap_or(0)
    }

    /// Whether it is an `async fn` or an async closure.
    #[must_use]
    pub fn is_async(&self) -> bool {
        self.list(0) == "async"
    }

    /// The name or pattern of each parameter, skipped ones too, without the receiver.
    pub fn parameters(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        bracketed(self.list(1)).map(without_raw_prefix)
    }

    /// The names of its decorators, outermost first: `retry` for `builtin::retry(3)`, and `SHARED`
    /// for `&SHARED`.
    pub fn decorators(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        bracketed(self.list(2))
            .map(|path| path.rsplit_once("::").map_or(path, |(_, name)| name.trim_ascii()))
            .map(without_raw_prefix)
    }

    fn fact(&self, index: usize) -> &'static str {
        self.__facts.split('\0').nth(index).unwrap_or("")
    }

    fn list(&self, index: usize) -> &'static str {
        bracketed(self.fact(0)).nth(index).unwrap_or("")
    }
}

#[inline]
fn without_raw_prefix(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

/// What stands in each outermost pair of square brackets.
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

impl fmt::Debug for Function {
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
