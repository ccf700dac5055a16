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
