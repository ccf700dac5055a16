//! Finds unknown, repeated, surplus and missing options. It runs at compile time, where a panic
//! is an error message of our own wording.

use crate::support::instances::declaration::{Declaration, DeclaredOption, Given};

impl Declaration {
    /// The option at an index: the decorator's own come first, then its parent's.
    #[inline]
    const fn option(&self, index: usize) -> Option<&'static DeclaredOption> {
        if index < self.options.len() {
            return Some(&self.options[index]);
        }
        match self.parent {
            Some(parent) => parent.option(index - self.options.len()),
            None => None,
        }
    }

    /// How many of the options before an index can be given by position.
    #[inline]
    const fn positions_before(&self, end: usize) -> usize {
        let (mut index, mut count) = (0, 0);
        while index < end {
            let Some(option) = self.option(index) else { break };
            count += option.positional as usize;
            index += 1;
        }
        count
    }

    /// A name means the child's option, never a parent's of the same name.
    #[inline]
    const fn index_of(&self, name: &str) -> Option<usize> {
        let mut index = 0;
        while let Some(option) = self.option(index) {
            if same(option.name, name) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    #[inline]
    const fn is_given_by_position(&self, index: usize, given: Given) -> bool {
        matches!(self.option(index), Some(option) if option.positional)
            && self.positions_before(index) < given.positional
    }

    /// Whether the option at an index is given, here or by a preset.
    #[inline]
    const fn has_value(&self, index: usize, option: &DeclaredOption, given: Given) -> bool {
        let by_name = contains(given.named, option.name)
            && matches!(self.index_of(option.name), Some(first) if first == index);
        by_name
            || self.is_given_by_position(index, given)
            || match (self.parent, index.checked_sub(self.options.len())) {
                (Some(parent), Some(index)) => parent.has_value(index, option, self.presets),
                _ => false,
            }
    }

    /// The first required option that has no value.
    #[inline]
    const fn missing(&self, given: Given) -> Option<&'static str> {
        let mut index = 0;
        while let Some(option) = self.option(index) {
            if option.required && !self.has_value(index, option, given) {
                return Some(option.name);
            }
            index += 1;
        }
        None
    }

    #[inline]
    pub(crate) const fn has_required_option(&self) -> bool {
        self.missing(Given::NOTHING).is_some()
    }

    /// # Panics
    /// If an option is unknown, repeated or surplus.
    #[must_use]
    #[track_caller]
    #[inline]
    pub const fn check_given(&self, given: Given) -> Given {
        if given.positional > self.positions_before(usize::MAX) {
            self.refuse("is given more positional options than it has", "");
        }
        let mut unchecked = given.named;
        while let [name, later @ ..] = unchecked {
            match self.index_of(name) {
                None => self.refuse("has no option", name),
                Some(index) if self.is_given_by_position(index, given) || contains(later, name) => {
                    self.refuse("is given two values for the option", name);
                }
                Some(_) => unchecked = later,
            }
        }
        given
    }

    /// # Panics
    /// The same, or if a required option is missing.
    #[track_caller]
    #[inline]
    pub const fn check_options(&self, given: Given) {
        if let Some(name) = self.missing(self.check_given(given)) {
            self.refuse("needs a value for the option", name);
        }
    }

    #[track_caller]
    #[inline]
    const fn refuse(&self, problem: &str, option: &str) -> ! {
        let mut message = Message::EMPTY;
        message.push(&["`", self.name, "` ", problem]);
        if !option.is_empty() {
            message.push(&[" `", option, "`"]);
        }
        let mut index = 0;
        // The last option is the root's, which every decorator has.
        while let (Some(option), Some(_)) = (self.option(index), self.option(index + 1)) {
            let lead = if index == 0 { "; its options are `" } else { ", `" };
            if !matches!(option.name.as_bytes(), [b'_', b'_', ..]) {
                message.push(&[lead, option.name, if option.positional { "`" } else { " = ..`" }]);
            }
            index += 1;
        }
        panic!("{}", message.as_str())
    }
}

/// A string that is put together at compile time, where `format!` is not available.
struct Message {
    bytes: [u8; 1024],
    length: usize,
}

impl Message {
    const EMPTY: Self = Self { bytes: [0; 1024], length: 0 };

    /// Leaves out a part that does not fit.
    #[inline]
    const fn push(&mut self, mut parts: &[&str]) {
        while let [part, rest @ ..] = parts {
            let mut unwritten = part.as_bytes();
            while let [byte, later @ ..] = unwritten {
                if self.length + unwritten.len() > self.bytes.len() {
                    break;
                }
                self.bytes[self.length] = *byte;
                (self.length, unwritten) = (self.length + 1, later);
            }
            parts = rest;
        }
    }

    #[inline]
    const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => panic!("only whole strings are pushed"),
        }
    }
}

#[inline]
const fn contains(mut names: &[&str], wanted: &str) -> bool {
    while let [name, rest @ ..] = names {
        if same(name, wanted) {
            return true;
        }
        names = rest;
    }
    false
}

/// Whether two identifiers are the same, with or without `r#`.
#[inline]
const fn same(left: &str, right: &str) -> bool {
    let ([b'r', b'#', left @ ..] | left) = left.as_bytes();
    let ([b'r', b'#', right @ ..] | right) = right.as_bytes();
    if left.len() != right.len() {
        return false;
    }
    let mut at = 0;
    while at < left.len() && left[at] == right[at] {
        at += 1;
    }
    at == left.len()
}
