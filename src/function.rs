use crate::doc::Doc;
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
/// assert_eq!(function.parameters(), ["width", "height"]);
/// assert_eq!(function.decorators(), ["Decorum"]);
/// ```
// The fields are `pub` because a borrowed struct literal becomes a constant, and a call does not.
#[derive(PartialEq, Eq)]
pub struct Function {
    #[doc(hidden)]
    pub __name: &'static str,
    #[doc(hidden)]
    pub __doc: Doc,
    #[doc(hidden)]
    pub __module_path: &'static str,
    #[doc(hidden)]
    pub __file: &'static str,
    #[doc(hidden)]
    pub __line: u32,
    #[doc(hidden)]
    pub __parameters: &'static [&'static str],
    #[doc(hidden)]
    pub __is_async: bool,
    #[doc(hidden)]
    pub __decorators: &'static [&'static str],
}

impl Function {
    /// What a hook that is called by hand sees.
    pub(crate) const UNNAMED: Self = Self {
        __name: "{unnamed}",
        __doc: Doc(""),
        __module_path: "",
        __file: "",
        __line: 0,
        __parameters: &[],
        __is_async: false,
        __decorators: &[],
    };

    /// The name, without any `r#`. A closure's is `{closure}`.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.__name.strip_prefix("r#").unwrap_or(self.__name)
    }

    /// The doc comment as rustdoc reads it: its lines, less their common indent.
    #[must_use]
    pub fn doc(&self) -> &'static str {
        self.__doc.text()
    }

    /// The path of the module that holds the function.
    #[must_use]
    pub const fn module_path(&self) -> &'static str {
        self.__module_path
    }

    /// The source file, as [`file!`] gives it.
    #[must_use]
    pub const fn file(&self) -> &'static str {
        self.__file
    }

    /// The line on which the `decorate!` call starts.
    #[must_use]
    pub const fn line(&self) -> u32 {
        self.__line
    }

    /// The name or pattern of each parameter, skipped ones too, without the receiver.
    #[must_use]
    pub const fn parameters(&self) -> &'static [&'static str] {
        self.__parameters
    }

    /// Whether it is an `async fn` or an async closure.
    #[must_use]
    pub const fn is_async(&self) -> bool {
        self.__is_async
    }

    /// The names of its decorators, outermost first. `&SHARED` is listed as `SHARED`.
    #[must_use]
    pub const fn decorators(&self) -> &'static [&'static str] {
        self.__decorators
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Function")
            .field("name", &self.name())
            .field("module_path", &self.module_path())
            .field("file", &self.file())
            .field("line", &self.line())
            .field("parameters", &self.parameters())
            .field("is_async", &self.is_async())
            .field("decorators", &self.decorators())
            .finish_non_exhaustive()
    }
}
