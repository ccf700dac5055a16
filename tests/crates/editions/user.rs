//! A user's crate, built once for each edition. It knows Decorum as `renamed`, and takes its
//! decorators from another crate that knows it by a third name.
// The largest stacks, lists and blocks together go past the default; `size.rs` tests that.
#![recursion_limit = "256"]

mod model;
mod twins;

use library::nested::{count, loud, pass};
use renamed::{decorate, decorator};
use std::cell::RefCell;
use std::sync::atomic::Ordering::Relaxed;

#[test]
fn decorators_of_another_crate_are_used_and_inherited_from() {
    decorator! {
        struct louder: loud { extra: u32 = 0 }
        call(&self, f, args, cx) -> u32 { self.parent.call(f, args, cx) + self.extra }
    }
    decorate!(louder(1, factor = 10, step = 5) as LOUDER, ::library::nested::pass =>
        fn two() -> u32 { 2 }
    );
    assert_eq!((two(), LOUDER.calls.load(Relaxed)), (21, 5));
    assert!(LOUDER.is::<count>());
}

#[test]
fn functions_and_handles_of_another_crate_are_used() {
    assert_eq!(library::clashing(1, 2, 3, 4, 5, 6, 7), 28);
    assert_eq!((library::CLASHING.calls.load(Relaxed), library::CLASHING.name()), (2, "clashing"));
    assert_eq!(
        library::CLASHING.doc(),
        "Has parameters named like the expansion's locals.\n\n  Adds them."
    );
}

#[test]
fn a_closure_captures_by_its_own_editions_rules() {
    let pair = (1_u64, 2_u64);
    let plain = move || pair.0;
    let decorated = decorate!(renamed::Decorum => move || pair.0);
    let with_parameter = decorate!(renamed::Decorum => move |_: u8| pair.0);
    assert_eq!(size_of_val(&with_parameter), size_of_val(&decorated));
    let without_captures = decorate!(renamed::Decorum => || 0);
    assert_eq!(size_of_val(&decorated) - size_of_val(&without_captures), size_of_val(&plain));
}

#[test]
fn a_hook_may_end_on_a_borrow_of_its_arguments() {
    decorator! {
        struct peek;
        call(&self, _f, (cell,): (RefCell<u8>,)) -> u8 { *cell.borrow() }
    }
    decorate!(peek, pass => fn read(cell: RefCell<u8>) -> u8 { *cell.borrow() });
    assert_eq!(read(RefCell::new(3)), 3);
}

#[test]
fn an_unsafe_function_stays_unsafe() {
    decorate!(pass =>
        #[allow(unsafe_op_in_unsafe_fn, reason = "the body must be an unsafe context")]
        unsafe extern "C" fn read(place: *const u8) -> u8 { *place }
    );
    decorate!(pass => async unsafe fn read_later(place: *const u8) -> u8 { unsafe { *place } });
    let pointer: unsafe extern "C" fn(*const u8) -> u8 = read;
    // SAFETY: both pointers come from references that outlive their use.
    assert_eq!(unsafe { (pointer(&1), twins::run(read_later(&2))) }, (1, Some(2)));
}

#[test]
fn an_async_block_captures_by_its_own_editions_rules() {
    macro_rules! holds_the_whole {
        ($pair:ident, $future:expr) => {{
            let permit = std::rc::Rc::new(());
            let future = (|$pair: (u8, std::rc::Rc<()>)| $future)((1, permit.clone()));
            let holders = std::rc::Rc::strong_count(&permit);
            assert_eq!(twins::run(future), Some(1));
            holders == 2
        }};
    }
    macro_rules! decorated {
        ($block:block) => { decorate!(pass => async move $block) };
    }
    decorator! {
        struct again;
        async call(&self, mut f, args) { f(args).await }
    }
    let decorated = [
        holds_the_whole!(pair, decorate!(pass => async move { pair.0 })),
        holds_the_whole!(pair, decorate!(again { n: 1 } if true, count => async move { pair.0 })),
        holds_the_whole!(pair, decorate!(pass -> _ => async move { pair.0 })),
        holds_the_whole!(pair, decorated!({ pair.0 })),
    ];
    assert_eq!(decorated, [holds_the_whole!(pair, async move { pair.0 }); 4]);
}
