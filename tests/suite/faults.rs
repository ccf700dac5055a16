//! Panics and races while a layer is built or called.

use crate::common::panic_message;
use decorum::{build, decorate, decorator};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Barrier, LazyLock, Mutex};
use std::thread;

decorator! {
    struct hooked { on_init: fn() = || (), on_wraps: fn() = || () }
    init(&mut self) { (self.on_init)(); }
    wraps(&self, _function) { (self.on_wraps)(); }
}

fn bump(counter: &AtomicUsize) -> usize {
    // Gives the other threads a chance to arrive while this one builds.
    (0..100).for_each(|_| thread::yield_now());
    counter.fetch_add(1, SeqCst)
}

#[test]
fn threads_that_make_the_first_call_together_build_once() {
    static INITS: AtomicUsize = AtomicUsize::new(0);
    static WRAPS: AtomicUsize = AtomicUsize::new(0);
    static SHARED: LazyLock<hooked> =
        LazyLock::new(|| build!(hooked(on_wraps = || _ = bump(&WRAPS))));
    decorate!(hooked(|| _ = bump(&INITS), || _ = bump(&WRAPS)), &SHARED =>
        fn built() -> [usize; 2] {
            [INITS.load(SeqCst), WRAPS.load(SeqCst)]
        }
    );
    let start = Barrier::new(16);
    thread::scope(|scope| {
        for _ in 0..16 {
            scope.spawn(|| {
                start.wait();
                assert_eq!(built(), [1, 2]);
            });
        }
    });
}

#[test]
fn a_panic_in_init_or_wraps_reaches_the_caller_and_the_next_call_tries_again() {
    static INITS: AtomicUsize = AtomicUsize::new(0);
    static WRAPS: AtomicUsize = AtomicUsize::new(0);
    decorate!(
        hooked(|| assert!(bump(&INITS) > 0, "init"), || assert!(bump(&WRAPS) > 0, "wraps")) =>
        fn one() -> u8 { 1 }
    );
    assert_eq!([panic_message(one), panic_message(one)], ["init", "wraps"]);
    assert_eq!((one(), one(), INITS.load(SeqCst), WRAPS.load(SeqCst)), (1, 1, 3, 2));
}

#[test]
fn calling_the_function_while_its_layer_is_built_panics() {
    static SHARED: LazyLock<hooked> = LazyLock::new(|| build!(hooked(on_wraps = from_shared)));
    decorate!(hooked(on_init = from_init) => fn from_init() {});
    decorate!(hooked(on_wraps = from_wraps) => fn from_wraps() {});
    decorate!(&SHARED => fn from_shared() {});
    decorate!(hooked(on_init = || _ = HANDLE.name()) as HANDLE => fn from_handle() {});
    let functions: [(fn(), _); 4] = [
        (from_init, "from_init"),
        (from_wraps, "from_wraps"),
        (from_shared, "from_shared"),
        (from_handle, "from_handle"),
    ];
    for (function, name) in functions.repeat(2) {
        let message = panic_message(function);
        assert!(
            message.contains(&format!("`hooked` called its own function `{name}`")),
            "{message}"
        );
    }
}

#[test]
fn an_outer_lock_does_not_turn_that_panic_into_a_hang() {
    decorator! {
        struct locked;
        state { lock: Mutex<()> = Mutex::new(()) }
        call(&self, f, args) { let _held = self.lock.lock(); f(args) }
    }
    decorate!(locked, hooked(on_init = guarded) => fn guarded() {});
    assert!(panic_message(guarded).contains("its own function"));
}

#[test]
fn a_panic_in_a_body_or_hook_leaves_the_decorator_usable() {
    decorator! {
        struct picky;
        state { calls: AtomicUsize = AtomicUsize::new(0) }
        call(&self, f, (n,): (u8,)) {
            self.calls.fetch_add(1, SeqCst);
            assert!(n != 1, "hook");
            f((n,))
        }
    }
    decorate!(picky as PICKY => fn check(n: u8) -> u8 { assert!(n != 2, "body"); n });
    assert_eq!([panic_message(|| check(1)), panic_message(|| check(2))], ["hook", "body"]);
    assert_eq!((check(3), PICKY.calls.load(SeqCst)), (3, 3));
}
