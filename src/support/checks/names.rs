//! Checks names in a layer against the function's parameters, at compile time, for better errors.

use crate::support::values::capture::Flag;

/// Whether a name that is no argument can still mean something: a word in a parameter's pattern, or
/// a constant or static.
#[must_use]
#[inline]
pub const fn may_resolve(name: &str, parameters: &str) -> bool {
    has_capital(name) || is_word_in(name, parameters)
}

/// Whether a name is a variable: a word in a parameter's pattern, or in an async block, whose
/// locals are unknown, any that is no constant or static.
#[must_use]
#[inline]
pub const fn is_variable(name: &str, function: &str, parameters: &str) -> bool {
    !has_capital(name)
        && (matches!(function.as_bytes(), [b'{', ..]) || is_word_in(name, parameters))
}

#[inline]
const fn has_capital(name: &str) -> bool {
    let mut rest = name.as_bytes();
    while let [byte, later @ ..] = rest {
        if byte.is_ascii_uppercase() {
            return true;
        }
        rest = later;
    }
    false
}

#[inline]
const fn is_word_in(name: &str, parameters: &str) -> bool {
    let ([b'r', b'#', name @ ..] | name) = name.as_bytes();
    let (mut rest, mut matched) = (parameters.as_bytes(), Some(0));
    while let [byte, later @ ..] = rest {
        let in_word = byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
        matched = match matched {
            Some(length) if !in_word && length == name.len() => return true,
            Some(length) if length < name.len() && name[length] == *byte => Some(length + 1),
            _ if in_word => None,
            _ => Some(0),
        };
        rest = later;
    }
    false
}

#[diagnostic::on_unimplemented(
    message = "a layer's list has a name that is no parameter of this function",
    label = "this function",
    note = "in a block, `#[skip]` on this function takes all the block's layers away; to keep the \
            others, add this layer's name as the block spells it, in parentheses"
)]
pub trait HasListedName<D> {}

#[diagnostic::do_not_recommend]
impl<D> HasListedName<D> for Flag<true> {}

#[inline]
pub fn has_listed_name<D>(_layer: &D, _: impl HasListedName<D>) {}

#[diagnostic::on_unimplemented(
    message = "`&` takes a static; for an instance in a variable, name its decorator and write \
               `in`, as in `memoize in app.cache`",
    label = "a layer here is `&` and a variable"
)]
pub trait IsStatic {}

#[diagnostic::do_not_recommend]
impl IsStatic for Flag<true> {}

#[inline]
pub fn is_static(_: impl IsStatic) {}
