//! Turns the text of doc attributes into what rustdoc would read.
//!
//! Doing so at compile time is slow, so with `std` it waits for the first `doc()`. Without an
//! allocator there is nowhere to put the text later, so there it is a constant.

#[cfg(feature = "std")]
#[inline]
pub(crate) fn text(lines: &'static str) -> &'static str {
    use std::collections::BTreeMap;
    use std::sync::{Mutex, PoisonError};

    // One leak for each doc comment in the program, at most.
    static TEXTS: Mutex<BTreeMap<&str, &str>> = Mutex::new(BTreeMap::new());
    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    texts.entry(lines).or_insert_with(|| {
        let buffer = std::vec![b' '; lines.len()].leak();
        write_text(lines.as_bytes(), buffer);
        text_of(buffer)
    })
}

#[cfg(not(feature = "std"))]
pub(crate) const fn text(text: &'static str) -> &'static str {
    text
}

/// The unindented text, followed by spaces up to the length of `lines`.
#[cfg(not(feature = "std"))]
#[must_use]
pub const fn padded<const LENGTH: usize>(lines: &str) -> [u8; LENGTH] {
    let mut buffer = [b' '; LENGTH];
    write_text(lines.as_bytes(), &mut buffer);
    buffer
}

/// The text in a buffer that `write_text` filled.
///
/// # Panics
/// If the buffer holds anything else.
#[must_use]
#[inline]
pub const fn text_of(buffer: &[u8]) -> &str {
    match core::str::from_utf8(buffer.trim_ascii_end()) {
        Ok(text) => text,
        Err(_) => panic!("removing ASCII blanks keeps a string valid"),
    }
}

#[inline]
const fn write_text(lines: &[u8], buffer: &mut [u8]) {
    copy_enabled(lines, buffer);
    unindent(buffer);
}

/// Copies the lines whose conditions hold. Those of a `cfg_attr` follow a zero byte and `true` or
/// `false`, and end at a zero byte and `end`.
#[inline]
const fn copy_enabled(mut lines: &[u8], buffer: &mut [u8]) {
    // It counts the open conditions from the first false one on.
    let (mut written, mut hidden) = (0, 0_usize);
    loop {
        (lines, hidden) = match lines {
            [] => return,
            [0, b't', b'r', b'u', b'e', rest @ ..] => (rest, hidden + (hidden > 0) as usize),
            [0, b'f', b'a', b'l', b's', b'e', rest @ ..] => (rest, hidden + 1),
            [0, b'e', b'n', b'd', rest @ ..] => (rest, hidden.saturating_sub(1)),
            [_, rest @ ..] if hidden > 0 => (rest, hidden),
            [byte, rest @ ..] => {
                buffer[written] = *byte;
                written += 1;
                (rest, hidden)
            }
        };
    }
}

/// Takes the common indent off the lines, and fills up with spaces.
#[inline]
const fn unindent(lines: &mut [u8]) {
    let indent = common_indent(lines);
    let (mut read, mut written, mut column) = (0, 0, 0);
    while read < lines.len() {
        let byte = core::mem::replace(&mut lines[read], b' ');
        if column >= indent || byte == b'\n' {
            lines[written] = byte;
            written += 1;
        }
        column = if byte == b'\n' { 0 } else { column + 1 };
        read += 1;
    }
}

/// The least indent of a line that is not blank.
#[inline]
const fn common_indent(lines: &[u8]) -> usize {
    let (mut least, mut read, mut column) = (usize::MAX, 0, 0);
    while read < lines.len() {
        let byte = lines[read];
        if column < least && !byte.is_ascii_whitespace() {
            least = column;
        }
        column = if byte == b'\n' { 0 } else { column + 1 };
        read += 1;
    }
    least
}
