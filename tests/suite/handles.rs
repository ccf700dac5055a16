//! Inspecting a layer, and sharing an instance.

use crate::common;
use crate::common::{note, notes};
use decorum::{Assigned, Decorum, build, decorate, decorator};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};

mod elsewhere {
    use super::*;

    decorator! {
        /// Counts calls.
        pub struct count;
        state { calls: AtomicUsize = AtomicUsize::new(0) }
        wraps(&self, function) { note(function.name()); }
        async? call(&self, f, args) { self.calls.fetch_add(1, Relaxed); f!(args) }
    }

    decorate!(count as pub EXPORTED, count as pub(crate) NARROW => pub fn exported() {});

    pub struct Holder<T>(pub T);

    impl<T: Copy> Holder<T> {
        decorate!(count as pub Self::GET => pub fn get(&self) -> T { self.0 });
    }
}

use elsewhere::{Holder, count};

#[test]
fn a_handle_builds_its_layer_on_first_use() {
    decorate!(count as IDLE => fn idle() {});
    assert_eq!((IDLE.calls.load(Relaxed), notes()), (0, vec!["idle".to_owned()]));
    idle();
    assert_eq!((IDLE.calls.load(Relaxed), notes()), (1, vec![]));
    assert_eq!(format!("{IDLE:?}"), r#"Handle { decorator: "count", function: "idle", .. }"#);
}

#[test]
fn handles_may_be_public_or_associated() {
    elsewhere::exported();
    assert_eq!((Holder(1).get(), Holder('a').get()), (1, 'a'));
    assert_eq!(elsewhere::EXPORTED.calls.load(Relaxed), 1);
    assert_eq!(elsewhere::NARROW.calls.load(Relaxed), 1);
    assert_eq!((Holder::<u8>::GET.calls.load(Relaxed), Holder::<u8>::GET.name()), (2, "get"));
}

#[test]
fn assigned_picks_what_the_handle_takes_from_the_function() {
    decorate!(
        count as ALL,
        count(assigned = Assigned::NAME | Assigned::MODULE) as SOME,
        count(assigned = Some(Assigned::DOC)) as DOC,
        count(assigned = None) as NONE,
        count(assigned = false) as FALSE =>
        /// Has a doc.
        fn own() {}
    );
    own();
    let shown = [&ALL, &SOME, &DOC, &NONE, &FALSE]
        .map(|handle| [handle.name(), handle.doc(), handle.module_path()]);
    assert_eq!(
        shown,
        [
            ["own", "Has a doc.", "suite::handles"],
            ["own", "Counts calls.", "suite::handles"],
            ["count", "Has a doc.", "suite::handles::elsewhere"],
            ["count", "Counts calls.", "suite::handles::elsewhere"],
            ["count", "Counts calls.", "suite::handles::elsewhere"],
        ]
    );
    assert_eq!(NONE.function().name(), "own");
}

#[test]
fn the_doc_is_what_rustdoc_reads() {
    decorate!(Decorum as DOC =>
        /// First, with "quotes" and é.
        ///
        ///     indented();
        #[inline]
        #[doc = concat!(" Made", " up.")]
        #[cfg_attr(all(), doc = " Sometimes.")]
        #[cfg_attr(any(), doc = " Never.")]
        #[doc(alias = "other")]
        fn documented() {
            //! Inner.
        }
    );
    decorate!(Decorum as BARE => fn bare() {});
    documented();
    bare();
    let expected = "First, with \"quotes\" and é.\n\n    indented();\nMade up.\nSometimes.\nInner.";
    assert_eq!((DOC.doc(), BARE.doc()), (expected, ""));
}

#[test]
fn function_describes_the_function() {
    static SHARED: LazyLock<count> = LazyLock::new(|| build!(count));
    let line = line!() + 1;
    decorate!(::decorum::Decorum as MATCH, elsewhere::count(), &SHARED =>
        async fn r#match(r#type: u8, mut b: u8, #[skip] [c, d]: [u8; 2], _: u8) -> u8 {
            b += r#type + c + d;
            b
        }
    );
    assert_eq!(common::block_on(r#match(1, 2, [3, 4], 5)), 10);
    let function = MATCH.function();
    assert_eq!((function.name(), function.module_path()), ("match", "suite::handles"));
    assert_eq!((function.file(), function.line(), function.is_async()), (file!(), line, true));
    assert_eq!(Vec::from_iter(function.parameters()), ["type", "b", "[c, d]", "_"]);
    assert_eq!(Vec::from_iter(function.decorators()), ["Decorum", "count", "SHARED"]);
}

#[test]
fn a_handle_shares_its_functions_cfg() {
    decorate!(count as WHICH => #[cfg(any())] fn which() -> u8 { 1 });
    decorate!(count as WHICH =>
        /** Kept. */ #[inline(always)] #[cfg(all())] fn which() -> u8 { 2 }
    );
    assert_eq!((which(), WHICH.calls.load(Relaxed), WHICH.doc()), (2, 1, "Kept."));
}

#[test]
fn a_shared_instance_meets_each_function_once() {
    static SHARED: LazyLock<Arc<count>> = LazyLock::new(|| Arc::new(build!(count)));
    decorate!(&SHARED => fn one() {});
    decorate!(&**SHARED => async fn two() {});
    one();
    one();
    common::block_on(two());
    decorate!(&SHARED => || ())();
    assert_eq!(notes(), ["one", "two", "{closure}"]);
    assert_eq!(SHARED.calls.load(Relaxed), 4);
}

#[test]
fn a_handle_can_be_shared_with_another_function() {
    decorate!(count as FIRST => fn first() {});
    decorate!(&FIRST => fn second() {});
    first();
    second();
    assert_eq!(FIRST.calls.load(Relaxed), 2);
}
