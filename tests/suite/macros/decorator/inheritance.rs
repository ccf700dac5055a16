//! Decorators that inherit from others.

use crate::common;
use crate::common::{block_on, note, notes};
use decorum::{Decorum, build, decorate, decorator};

decorator! {
    struct base { prefix: &'static str = "base", suffix: &'static str = "" }
    init(&mut self) { note("base init"); }
    wraps(&mut self, _function) { note("base wraps"); }
    async? call(&self, f, args) -> String {
        format!("{}({}){}", self.prefix, f!(args), self.suffix)
    }
}

decorator! {
    struct middle: base { level: u8 }
    init(&mut self) { note("middle init"); }
}

decorator! {
    struct leaf: middle { marks: usize = 1 }
    wraps(&self, _function) { note("leaf wraps"); }
    init(&mut self) { self.suffix = "."; note("leaf init"); }
    async? call(&self, f, args, cx) -> String {
        f!(self.parent => args, cx) + &"!".repeat(self.marks)
    }
}

#[test]
fn ancestors_hooks_run_first() {
    decorate!(leaf(level = 1) => fn word() -> String { "w".into() });
    assert_eq!(word(), "base(w).!");
    assert_eq!(notes(), ["base init", "middle init", "leaf init", "base wraps", "leaf wraps"]);
}

#[test]
fn positional_options_go_from_child_to_ancestor() {
    let leaf = build!(leaf(3, 2, "p"));
    assert_eq!((leaf.marks, leaf.level, leaf.prefix), (3, 2, "p"));
}

#[test]
fn a_child_without_a_call_hook_has_its_parents() {
    decorate!(middle(0, prefix = "m") => fn plain() -> String { "a".into() });
    decorate!(middle(0), leaf(2, 0) => async fn later() -> String { "b".into() });
    assert_eq!([plain(), block_on(later())], ["m(a)", "base(base(b).!!)"]);
}

#[test]
fn a_childs_call_hook_replaces_its_parents() {
    decorator! { struct quiet: base; call(&self, f, args) { f(args) } }
    decorate!(quiet => fn number() -> u8 { 1 });
    assert_eq!(number(), 1);
}

#[test]
fn a_child_can_give_its_parent_another_function() {
    decorator! {
        struct length: base;
        call(&self, f, args, cx) -> usize {
            self.parent.call(|args| "x".repeat(f(args)), args, cx).len()
        }
    }
    decorate!(length => fn two() -> usize { 2 });
    assert_eq!(two(), "base(xx)".len());
}

#[test]
fn a_child_can_pass_f_to_a_parent_that_reruns_it() {
    decorator! {
        struct again: common::twice;
        async? call<A: Clone>(&self, mut f, args: A, cx) { f!(self.parent => args, cx) }
    }
    decorator! { struct same: again; }
    decorate!(same => async fn count(#[skip] runs: &mut u8) { *runs += 1 });
    let mut runs = 0;
    block_on(count(&mut runs));
    assert_eq!(runs, 2);
}

#[test]
fn a_childs_option_hides_its_parents_of_the_same_name() {
    decorator! { struct own: base { prefix: u8 = 0 } }
    let own = build!(own(prefix = 1));
    assert_eq!((own.prefix, own.parent.prefix), (1, "base"));
}

#[test]
fn a_handle_is_each_of_its_ancestors() {
    decorator! { struct root: Decorum; call(&self, f, args, cx) { self.parent.call(f, args, cx) } }
    decorate!(root as ROOT, middle(1) as MIDDLE => fn word() -> String { "w".into() });
    assert_eq!(word(), "base(w)");
    assert!(MIDDLE.is::<middle>() && MIDDLE.is::<base>() && MIDDLE.is::<Decorum>());
    assert!(!MIDDLE.is::<leaf>() && !ROOT.is::<base>());
}
