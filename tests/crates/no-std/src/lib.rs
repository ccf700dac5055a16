//! Builds only if nothing links `std`, whose panic handler would clash with this one, or `alloc`,
//! which would need an allocator.

#![no_std]

use decorum::{decorate, decorator};

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

decorator! {
    pub struct doubled;
    async? call(&self, f, args) -> u32 { f!(args) * 2 }
}

decorator! {
    pub struct offset { by: u32 }
    call(&self, f, args) -> u32 { f(args) + self.by }
}

decorate!(doubled =>
    /// With no feature at all: a stateless layer, and a closure with options.
    pub fn stateless(n: u32) -> u32 {
        decorate!(offset(n) => || 1)()
    }
);

/// A block, a list, a guard, `in` and `-> Type` need no feature either.
pub struct Meter(pub u32);

decorate!(doubled { scale: self.0, .. } if n > 0 => impl Meter {
    pub async fn add(&mut self, n: u32) -> u32 { self.0 + n }

    #[skip(doubled)]
    #[with(located -> u32, offset {} in by)]
    pub fn read(&self, by: &offset) -> (u32, &'static str) { self.0 }
});

decorator! {
    struct located;
    call<A, R>(&self, f: impl FnOnce(A) -> R, args: A, cx) -> (R, &'static str) {
        (f(args), cx.function().path())
    }
}

/// Nor does an async block.
pub fn later(n: u32, layer: &doubled) -> impl Future<Output = u32> {
    let half = n / 2;
    decorate!(doubled { half } in layer => async move { half })
}

#[cfg(feature = "stateful")]
decorate!(library::nested::count, offset(1) as pub OFFSET =>
    /// With `critical-section`: options, state and handles.
    pub fn stateful(n: u32) -> u32 {
        library::with_closure(n) + OFFSET.by + OFFSET.function().path().len() as u32
    }
);
