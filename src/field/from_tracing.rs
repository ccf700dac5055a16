//! Copies any `tracing::Value`, by being the visitor that it records itself in.

use super::{Capture, Captured, written};
use std::boxed::Box;
use std::error::Error;
use std::fmt::{self, Debug, Display};
use std::string::String;
use tracing::field::{Field, Visit};
use tracing::{Level, Metadata, Value};
use tracing_core::callsite::DefaultCallsite;
use tracing_core::{Kind, metadata};

// A value records itself only under a key, and a key belongs to a callsite. This one is never
// registered.
static CALLSITE: DefaultCallsite = DefaultCallsite::new(&METADATA);
static METADATA: Metadata<'static> = metadata! {
    name: "field",
    target: "decorum",
    level: Level::TRACE,
    fields: &["value"],
    callsite: &CALLSITE,
    kind: Kind::HINT,
};

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Value> Capture for T {
    fn captured(&self) -> Captured {
        let mut captured = Captured::Empty;
        METADATA.fields().iter().for_each(|key| self.record(&key, &mut captured));
        captured
    }
}

macro_rules! record {
    ($($method:ident($type:ty) $variant:ident;)*) => {$(
        fn $method(&mut self, _: &Field, value: $type) {
            *self = Self::$variant(value.into());
        }
    )*};
}

impl Visit for Captured {
    record! {
        record_bool(bool) Bool;
        record_i64(i64) Signed;
        record_u64(u64) Unsigned;
        record_i128(i128) WideSigned;
        record_u128(u128) WideUnsigned;
        record_f64(f64) Float;
        record_str(&str) String;
        record_bytes(&[u8]) Bytes;
    }

    fn record_error(&mut self, _: &Field, error: &(dyn Error + 'static)) {
        *self = Self::Error(ErrorText::of(error));
    }

    fn record_debug(&mut self, _: &Field, value: &dyn Debug) {
        *self = Self::Text(written(format_args!("{value:?}")));
    }
}

/// Writes bytes as `tracing` does.
pub fn hex(bytes: &[u8], formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    formatter.write_str("[")?;
    for (index, byte) in bytes.iter().enumerate() {
        write!(formatter, "{}{byte:02x}", if index == 0 { "" } else { " " })?;
    }
    formatter.write_str("]")
}

/// The texts of an error and of its sources.
pub struct ErrorText {
    text: String,
    debug_text: String,
    source: Option<Box<Self>>,
}

impl ErrorText {
    fn of(error: &dyn Error) -> Self {
        let source = error.source().map(Self::of).map(Box::new);
        Self {
            text: written(format_args!("{error}")),
            debug_text: written(format_args!("{error:?}")),
            source,
        }
    }
}

impl Debug for ErrorText {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.debug_text)
    }
}

impl Display for ErrorText {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl Error for ErrorText {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(self.source.as_deref()?)
    }
}
