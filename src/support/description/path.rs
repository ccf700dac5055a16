//! Reads names and paths as the compiler spells them.

#[inline]
pub(crate) fn without_raw_prefix(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

/// The last name of a path, without its type arguments.
#[inline]
pub(crate) fn last_segment(path: &str) -> &str {
    let path = without_type_arguments(path).trim_end_matches([':', ' ', '\n']);
    without_raw_prefix(path.rsplit_once("::").map_or(path, |(_, name)| name.trim_ascii()))
}

#[inline]
fn without_type_arguments(path: &str) -> &str {
    let (mut rest, mut depth) = (path.as_bytes(), 0_usize);
    loop {
        (rest, depth) = match (rest, depth) {
            ([before @ .., b'-', b'>'], 1..) => (before, depth),
            ([before @ .., b'>'], _) => (before, depth + 1),
            ([before @ .., b'<'], 1) => return &path[..before.len()],
            ([before @ .., b'<'], 2..) => (before, depth - 1),
            ([before @ .., _], 1..) => (before, depth),
            _ => return path,
        };
    }
}

/// The path of the function around the type `__Here`. An async body and a closure each add a
/// `{{closure}}` to the type's name.
#[inline]
pub(crate) fn around(type_name: &str) -> &str {
    let mut path = type_name.strip_suffix("::__Here").unwrap_or(type_name);
    while let Some(outer) = path.strip_suffix("::{{closure}}") {
        path = outer;
    }
    path
}

/// The path of a handle's function. The handle stands beside that function, so its scope is joined
/// to the function's name, on first use.
#[cfg(feature = "std")]
pub struct JoinedPath(std::sync::OnceLock<std::string::String>);

#[cfg(feature = "std")]
impl JoinedPath {
    #[inline]
    #[must_use]
    #[allow(clippy::new_without_default, reason = "only made in statics")]
    pub const fn new() -> Self {
        Self(std::sync::OnceLock::new())
    }

    #[inline]
    pub fn get(&self, type_in_handle: &str, function: &str) -> &str {
        self.0.get_or_init(|| {
            // In an `impl`, the handle is a constant that holds this static.
            let handle = around(type_in_handle).trim_end_matches("::__HANDLE");
            let scope = handle.rsplit_once("::").map_or(handle, |(scope, _)| scope);
            std::format!("{scope}::{}", without_raw_prefix(function))
        })
    }
}
