//! The manual, which is also in the folder `docs/`.
//!
//! Start with [`cheat_sheet`] and [`safe_stacks`].

/// Makes each page a module. Of two definitions of a link the first counts, so those for rustdoc
/// come before the page's own, which lead to files.
macro_rules! pages {
    ($($module:ident $file:literal)*) => {$(
        #[doc = concat!(include_str!("../docs/rustdoc-links.txt"), "\n", include_str!($file))]
        pub mod $module {}
    )*};
}

pages! {
    cheat_sheet "../docs/cheat-sheet.md"
    safe_stacks "../docs/safe-stacks.md"
    writing "../docs/writing.md"
    applying "../docs/applying.md"
    builtin "../docs/builtin.md"
    recipes "../docs/recipes.md"
    testing "../docs/testing.md"
    from_python "../docs/from-python.md"
    errors "../docs/errors.md"
    limits "../docs/limits.md"
    performance "../docs/performance.md"
    expansion "../docs/expansion.md"
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
