//! A layer that is written runs: through `cfg_attr`, nested macros and other macros' fragments.

use crate::common;
use crate::common::{note, notes, pass, tagged};
use decorum::{DebugArgs, decorate, decorator};
use macro_rules_attribute::apply;

struct Safe;

decorate!(tagged("block") => impl Safe {
    decorate!(tagged("own") => fn round(&self) {});
    decorum::decorate! { #[with(tagged("own"))] fn curly(&self) {} }
    #[apply(decorate!)] #[with(tagged("own"))] fn applied(&self) {}
    #[cfg_attr(all(), inline, cfg_attr(all(), with(tagged("own"))))] fn nested(&self) {}
    #[cfg_attr(any(), skip)] #[with(tagged("own"))] fn not_skipped(&self) {}
});

#[test]
fn a_member_gets_the_blocks_layers_however_it_gets_its_own() {
    for method in [Safe::round, Safe::curly, Safe::applied, Safe::nested, Safe::not_skipped] {
        method(&Safe);
        assert_eq!(notes(), ["block", "own"]);
    }
}

decorate!(tagged("block") => impl Safe {
    #[cfg_attr(any(), with(tagged("own")))] fn plain(&self) {}
    #[cfg_attr(all(), skip)] const fn skipped(&self) {}
    #[cfg(any())] const fn gone(&self) {}
    #[cfg_attr(all(), cfg(any()))] #[with(tagged("a") as Self::ONE)] fn one(&self) {}
    #[cfg_attr(any(), cfg(any()))] #[with(tagged("b") as Self::ONE)] fn one(&self) {}
});

#[test]
fn cfg_and_cfg_attr_take_layers_members_and_handles_away() {
    Safe.plain();
    Safe.skipped();
    Safe.one();
    assert_eq!((notes().join(" "), Safe::ONE.tag), ("block block b".into(), "b"));
}

#[test]
fn cfg_attr_skips_a_parameter() {
    decorator! {
        struct named;
        call<A: DebugArgs>(&self, f, args: A, cx) {
            cx.named(&args).for_each(|(name, _)| note(name));
            f(args)
        }
    }
    decorate!(named => fn sum(#[cfg_attr(all(), skip)] a: u8, #[cfg_attr(any(), skip)] b: u8) -> u8 {
        a + b
    });
    assert_eq!((sum(1, 2), notes()), (3, vec!["b".to_owned()]));
}

#[test]
fn an_expression_keeps_its_grouping_beside_a_path_fragment() {
    macro_rules! make {
        ($layer:path, $test:expr, $sum:expr) => {
            decorate!($layer if !$test => fn guarded() -> u8 { $sum * 2 });
            decorate!(#[with($layer { n: $sum * 2 } if !$test)] fn listed() -> u8 { 2 * $sum });
        };
    }
    decorator! { struct noted: tagged("ran"); }
    const YES: bool = true;
    const NO: bool = false;
    make!(noted, YES && NO, 1 + 2);
    assert_eq!((guarded(), listed(), notes().len()), (6, 6, 2));
}

#[test]
fn decorated_functions_nest() {
    decorate!(tagged("a") { n } if n > 0 => fn outer(n: u8) -> u8 {
        decorate!(tagged("b") { n } if n > 0 => fn middle(n: u8) -> u8 {
            decorate!(tagged("c") { n } => fn inner(n: u8) -> u8 { n });
            inner(n)
        });
        middle(n)
    });
    assert_eq!((outer(1), notes().concat()), (1, "abc".into()));
}

#[test]
#[deny(warnings)]
fn a_guard_on_a_function_that_never_returns_draws_no_warning() {
    decorate!(pass {} if loud => fn stop(loud: bool) -> ! { panic!("{loud}") });
    assert_eq!(common::panic_message(|| stop(true)), "true");
}

#[test]
fn a_body_may_be_another_macros_block() {
    macro_rules! make {
        ($n:ident $body:block) => {
            decorate!(tagged("a") => fn now($n: u8) -> u8 $body);
            decorate!(tagged("b") => async fn later($n: u8) -> u8 $body);
            decorate!(tagged("d") => impl Make for u8 { async fn made(&mut self, $n: u8) -> u8 $body });
        };
    }
    trait Make {
        async fn made(&mut self, n: u8) -> u8;
    }
    make!(n { n + 1 });
    let all = async { [now(0), later(1).await, 0.made(2).await] };
    assert_eq!((common::block_on(all), notes().concat()), ([1, 2, 3], "abd".into()));
}

#[test]
fn cfg_attr_works_on_docs_and_on_expressions() {
    macro_rules! handed {
        (#[$meta:meta], $closure:expr, $($item:item)*) => {{
            decorate!(pass as HANDED => #[$meta] #[cold] fn handed() {});
            decorator! { struct optional { #[$meta] #[doc = concat!("a")] n: u8 = 1 } }
            decorate!(#[cfg_attr(all(), with(optional))] #[inline] $($item)*);
            handed();
            (HANDED.doc(), decorate!(#[cfg_attr(all(), with(tagged("c")))] $closure))
        }};
    }
    decorate!(pass as DOCS =>
        /// One.
        #[cfg_attr(any(), doc = "No.", cfg_attr(all(), doc = "Nor this."), track_caller)]
        #[cfg_attr(all(), inline, doc = " Two.", cfg_attr(any(), doc = "No."), doc = "   Three.")]
        fn documented() {}
    );
    documented();
    assert_eq!(DOCS.doc(), "One.\nTwo.\n  Three.");

    let (doc, fragment) = handed!(#[cfg_attr(all(), doc = "Yes.")], || 3, fn _unused() {});
    let closure = decorate!(
        #[cfg_attr(all(), with(tagged("a")))]
        move |n: u8| n
    );
    let block = decorate!(
        #[cfg_attr(any(), with(gone))]
        #[with(#[cfg(all())] tagged("b"))]
        async {
            2
        }
    );
    assert_eq!((closure(1), common::block_on(block), fragment(), doc), (1, 2, 3, "Yes."));
    assert_eq!(notes(), ["a", "b", "c"]);
}

#[test]
fn names_do_not_depend_on_how_a_layer_or_a_field_is_spaced() {
    decorator! {
        struct named<T> { of: Option<T> = None }
        async? call(&self, f, args, cx) {
            let function = cx.function();
            let names = cx.argument_names().chain(function.decorators()).chain([function.name()]);
            note(names.collect::<Vec<_>>().join(" "));
            f!(args)
        }
    }
    macro_rules! make {
        ($layer:path) => {
#[rustfmt::skip]
            decorate!($layer { a : 1 }, crate :: common :: pass => fn one() {});
        };
    }
    make!(named::<fn(u8) -> std::vec::Vec<u8>>);
    one();
    decorate!(named::<u8> => || ())();
    async fn around() {
        decorate!(named::<u8> => async {}).await;
    }
    common::block_on(around());
    assert_eq!(notes(), ["a named pass one", "named {closure}", "named around"]);
    #[cfg(feature = "std")]
    {
        decorate!(named::<u8> { user . id = 1 } => fn two() {});
        two();
        assert_eq!(notes(), ["user.id named two"]);
    }
}
