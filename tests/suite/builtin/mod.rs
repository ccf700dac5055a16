#[cfg(feature = "memoize")]
mod cache;
mod retries;
#[cfg(feature = "tracing")]
mod spans;
mod timed_and_spy;
