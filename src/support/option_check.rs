//! Finds unknown, repeated, surplus and missing options. It runs at compile time, where a panic
//! is an error message of our own wording.

use crate::support::declaration::Declaration;

pub struct DeclaredOption {
    pub name: &'static str,
    pub required: bool,
}

impl Declaration {
    /// The option at a position: the decorator's own come first, then its parent's.
    const fn option(&self, position: usize) -> Option<&'static DeclaredOption> {
        if position < self.options.len() {
            return Some(&self.options[position]);
        }
        match self.parent {
            Some(parent) => parent.option(position - self.options.len()),
            None => None,
        }
    }

    /// How many options can be given by position, which the root's cannot.
    const fn positions(&self) -> usize {
        match self.parent {
            Some(parent) => self.options.len() + parent.positions(),
            None => 0,
        }
    }

    const fn position_of(&self, name: &str) -> Option<usize> {
        let mut position = 0;
        while let Some(option) = self.option(position) {
            if same(option.name, name) {
                return Some(position);
            }
            position += 1;
        }
        None
    }

    /// The first required option that is not given.
    const fn missing(&self, positional: usize, named: &[&str]) -> Option<&'static str> {
        let mut position = positional;
        while let Some(option) = self.option(position) {
            // A name sets the child's option, never a parent's of the same name.
            if option.required
                && !(contains(named, option.name)
                    && matches!(self.position_of(option.name), Some(first) if first == position))
            {
                return Some(option.name);
            }
            position += 1;
        }
        None
    }

    pub(crate) const fn has_required_option(&self) -> bool {
        self.missing(0, &[]).is_some()
    }
}

/// # Panics
/// If the options that a layer gives do not suit its decorator.
#[track_caller]
pub const fn check_options(decorator: &Declaration, positional: usize, named: &[&str]) {
    if positional > decorator.positions() {
        refuse(decorator, "is given more positional options than it has", "");
    }
    let mut unchecked = named;
    while let [name, later @ ..] = unchecked {
        match decorator.position_of(name) {
            None => refuse(decorator, "has no option", name),
            Some(position) if position < positional || contains(later, name) => {
                refuse(decorator, "is given two values for the option", name);
            }
            Some(_) => unchecked = later,
        }
    }
    if let Some(name) = decorator.missing(positional, named) {
        refuse(decorator, "needs a value for the option", name);
    }
}

#[track_caller]
const fn refuse(decorator: &Declaration, problem: &str, option: &str) -> ! {
    let mut message = Message::EMPTY;
    message.push(&["`", decorator.name, "` ", problem]);
    if !option.is_empty() {
        message.push(&[" `", option, "`"]);
    }
    let mut position = 0;
    while position < decorator.positions() {
        if let Some(option) = decorator.option(position) {
            let lead = if position == 0 { "; its options are `" } else { ", `" };
            message.push(&[lead, option.name, "`"]);
        }
        position += 1;
    }
    panic!("{}", message.as_str())
}

/// A string that is put together at compile time, where `format!` is not available.
struct Message {
    bytes: [u8; 1024],
    length: usize,
}

impl Message {
    const EMPTY: Self = Self { bytes: [0; 1024], length: 0 };

    /// Leaves out a part that does not fit.
    const fn push(&mut self, mut parts: &[&str]) {
        while let [part, rest @ ..] = parts {
            let (_, free) = self.bytes.split_at_mut(self.length);
            if let Some((place, _)) = free.split_at_mut_checked(part.len()) {
                place.copy_from_slice(part.as_bytes());
                self.length += part.len();
            }
            parts = rest;
        }
    }

    const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => panic!("only whole strings are pushed"),
        }
    }
}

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
