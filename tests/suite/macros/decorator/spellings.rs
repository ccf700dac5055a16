//! The rarer ways to spell a decorator or a hook.

use crate::common::{block_on, note, notes, pass, tagged};
use decorum::{Context, decorate, decorator};
use std::borrow::Cow;
use std::marker::PhantomData;

#[test]
fn a_decorators_generics_may_have_defaults_and_projections() {
    decorator! {
        struct sized<T = u8, U: From<<u8 as ToOwned>::Owned> = u16> {
            types: PhantomData<fn(T, U)> = PhantomData,
        }
        call(&self, f, args) -> usize { f(args) + size_of::<T>() + size_of::<U>() }
    }
    decorate!(sized<u8, u32> => fn size() -> usize { 1 });
    assert_eq!(size(), 6);
}

#[test]
fn a_parent_may_be_a_fragment_or_come_before_where() {
    macro_rules! child {
        ($parent:path) => {
            decorator! { struct preset: $parent("p"); }
        };
    }
    child!(tagged);
    decorator! {
        struct bounded<T>: pass where T: Default {
            types: PhantomData<fn(T)> = PhantomData,
        }
        call(&self, f, args) -> T { f(args); T::default() }
    }
    decorate!(preset, bounded<u8> => fn one() -> u8 { 1 });
    assert_eq!((one(), notes()), (0, vec!["p".to_owned()]));
}

#[test]
fn the_bound_on_f_is_found_wherever_it_stands() {
    decorator! {
        struct second;
        call<F: FnMut(A) -> R, A: Clone, R>(&self, mut f: F, args: A) -> R { f(args.clone()); f(args) }
    }
    decorator! {
        struct third;
        call<A: Clone, F: FnMut(A) -> R, R>(&self, mut f: F, args: A) -> R { f(args.clone()); f(args) }
    }
    decorator! {
        struct fourth;
        call<R, F: FnMut(A) -> R, A: Clone>(&self, mut f: F, args: A,) -> R { f(args.clone()); f(args) }
    }
    decorator! {
        struct late;
        call<A: Clone, R>(&self, mut f: impl Sized + ::std::ops::FnMut(A) -> R, args: A) -> R {
            f(args.clone());
            f(args)
        }
    }
    decorator! {
        struct rooted;
        call<A: Clone, R>(&self, mut f: impl std::ops::FnMut(A) -> R, args: A) -> R {
            f(args.clone());
            f(args)
        }
    }
    decorate!(second, third, fourth, late, rooted => fn run(_: u8) { note("run") });
    run(0);
    assert_eq!(notes().len(), 32);
}

#[test]
fn a_hook_may_leave_a_lifetime_or_the_receivers_type_unnamed() {
    decorator! {
        struct named;
        call(&self, f, args: (Cow<'_, str>,), cx: Context) { note(format!("{} {}", cx.function().name(), args.0)); f(args) }
    }
    decorate!(named => fn size(text: Cow<'_, str>) -> usize { text.len() });
    assert_eq!((size("ab".into()), notes()), (2, vec!["size ab".to_owned()]));
}

#[test]
fn an_async_hook_whose_reference_has_a_named_lifetime_does_not_lend() {
    decorator! {
        struct borrowing;
        async call<'a, R>(&self, f: impl AsyncFnOnce((&'a str,)) -> R, args: (&'a str,)) -> R {
            f((args.0.trim(),)).await
        }
    }
    decorator! {
        struct rooted;
        async call<'a, R>(&self, f: impl ::std::ops::AsyncFnOnce((&'a str,)) -> R, args: (&'a str,)) -> R {
            f((&args.0[1..],)).await
        }
    }
    decorate!(borrowing, rooted => async fn same(text: &str) -> &str { text });
    assert_eq!(block_on(same(" abc ")), "bc");
}

#[test]
fn a_typed_argument_may_have_a_projection() {
    decorator! {
        struct first;
        call(&self, f, args: (&mut Vec<<u8 as ToOwned>::Owned>,)) { args.0.push(1); f(args) }
    }
    decorate!(first => fn size(list: &mut Vec<u8>) -> usize { list.len() });
    assert_eq!(size(&mut Vec::new()), 1);

    decorator! {
        struct made;
        call(&self, f, args: (fn(&str) -> Vec<<u8 as ToOwned>::Owned>,)) { f(args) }
    }
    decorate!(made => fn make(with: fn(&str) -> Vec<u8>) -> Vec<u8> { with("a") });
    assert_eq!(make(|text| text.into()), b"a");
}
