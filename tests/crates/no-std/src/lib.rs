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
    struct doubled;
    async? call(&self, f, args) -> u32 { f!(args) * 2 }
}

decorator! {
    struct offset { by: u32 }
    call(&self, f, args) -> u32 { f(args) + self.by }
}

decorate!(doubled =>
    /// With no feature at all: a stateless layer, and a closure with options.
    pub fn stateless(n: u32) -> u32 {
        decorate!(offset(n) => || 1)()
    }
);

#[cfg(feature = "stateful")]
decorate!(library::nested::count, offset(1) as pub OFFSET =>
    /// With `critical-section`: options, state and handles.
    pub fn stateful(n: u32) -> u32 {
        library::with_closure(n) + OFFSET.by
    }
);
