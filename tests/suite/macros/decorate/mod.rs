#[cfg(feature = "std")]
mod async_blocks;
mod async_trait;
mod blocks;
mod closures;
mod coverage;
mod forbidden_lints;
mod futures;
mod guards;
#[cfg(all(feature = "memoize", feature = "tracing"))]
mod handlers;
#[cfg(feature = "std")]
mod lending;
mod lists;
#[cfg(feature = "std")]
mod macro_orders;
mod members;
mod neighbours;
mod reruns;
#[cfg(feature = "std")]
mod result_types;
mod returned_closures;
mod shapes;
mod signatures;
mod size;
mod skipped_layers;
#[cfg(feature = "std")]
mod sources;
mod spellings;
mod under_instrument;
#[cfg(all(feature = "memoize", feature = "tracing"))]
mod warnings;
