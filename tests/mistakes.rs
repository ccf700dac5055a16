//! Each file in `mistakes/` makes one mistake, and its snapshot is what the user then reads.
//! `TRYBUILD=overwrite cargo test --all-features --test mistakes` renews the snapshots.
#![cfg(all(feature = "memoize", feature = "retry", feature = "tracing"))]

#[test]
#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots are of Rust 1.95's wording")]
fn every_mistake_fails_in_cargo_check_with_its_cause() {
    trybuild::TestCases::new().compile_fail("tests/mistakes/*.rs");
}
