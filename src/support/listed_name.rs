//! Shows which function lacks a name that a list has.

use crate::support::capture::Flag;

/// Whether a name that is no argument can still mean something: a word in a parameter's pattern, or
/// a constant or static, which has a capital.
#[must_use]
#[inline]
pub const fn may_resolve(name: &str, parameters: &str) -> bool {
    let ([b'r', b'#', name @ ..] | name) = name.as_bytes();
    let mut at = 0;
    while at < name.len() {
        if name[at].is_ascii_uppercase() {
            return true;
        }
        at += 1;
    }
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
    note = "in a block, `#[skip]` on a function takes the block's layers away"
)]
pub trait HasListedName {}

impl HasListedName for Flag<true> {}

#[inline]
pub fn has_listed_name(_: impl HasListedName) {}
