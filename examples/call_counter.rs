//! Counts calls, to see how much work each of two algorithms does.

use decorum::{decorate, decorator};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

decorator! {
    /// Counts the calls of any function.
    struct counted;
    state { calls: AtomicU64 = AtomicU64::new(0) }
    async? call(&self, f, args) {
        self.calls.fetch_add(1, Relaxed);
        f!(args)
    }
}

decorate!(
    #[with(counted as STEPPING)]
    fn power_by_stepping(base: u64, exponent: u32) -> u64 {
        if exponent == 0 { 1 } else { base * power_by_stepping(base, exponent - 1) }
    }
);

decorate!(
    #[with(counted as HALVING)]
    fn power_by_halving(base: u64, exponent: u32) -> u64 {
        if exponent == 0 {
            return 1;
        }
        power_by_halving(base, exponent / 2).pow(2) * base.pow(exponent % 2)
    }
);

fn main() {
    assert_eq!(power_by_stepping(2, 60), power_by_halving(2, 60));
    for handle in [&STEPPING, &HALVING] {
        println!("{}: {} calls", handle.name(), handle.calls.load(Relaxed));
    }
}
