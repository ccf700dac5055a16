//! Constant facts about a decorator, which `decorator!` writes and expansions read.

pub struct Declaration {
    pub name: &'static str,
    pub doc: &'static str,
    pub module_path: &'static str,
    pub options: &'static [DeclaredOption],
    /// The parent's options that it gives new defaults.
    pub presets: Given,
    pub parent: Option<&'static Self>,
}

pub struct DeclaredOption {
    pub name: &'static str,
    pub required: bool,
    pub positional: bool,
}

/// The options that a layer or a child's presets give.
#[derive(Clone, Copy)]
pub struct Given {
    pub positional: usize,
    pub named: &'static [&'static str],
}

impl Given {
    pub(crate) const NOTHING: Self = Self { positional: 0, named: &[] };
}

/// Whether each of a decorator's two hooks may run the function more than once.
pub struct Reruns {
    pub call: bool,
    pub call_async: bool,
}
