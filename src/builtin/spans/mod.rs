mod callsite;
mod fields;
mod instrument;
mod traced;

pub use fields::Fields;
pub use instrument::{SpanErrOptions, SpanOptions, span, span_err};
pub use traced::{TraceOptions, trace};
