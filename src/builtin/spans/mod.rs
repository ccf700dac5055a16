//! The layers for `tracing`: spans in `instrument` and `traced`, and events in `events`.

mod callsite;
mod events;
mod fields;
mod instrument;
mod listed;
mod traced;

pub use events::{LogErrDebugOptions, LogErrOptions, LogOkOptions, LogRetOptions};
pub use events::{log_err, log_err_debug, log_ok, log_ret};
pub use fields::Fields;
pub use instrument::{SpanErrOptions, SpanOptions, span, span_err};
pub use traced::{TraceOptions, trace};
