//! A hook takes the types that a plain function would.

use crate::common::{block_on, note, notes, send};
use decorum::{Context, build, decorate, decorator};
use std::fmt::Debug;

#[test]
fn a_reference_may_lead_to_the_hooks_own_generic() {
    struct Cursor<'a, T>(&'a [T]);
    decorator! {
        struct shown;
        async? call<C: Debug, D: Debug>(&self, f, (a, b, c): (&C, &[C], Option<&D>)) {
            note(format!("{a:?} {b:?} {c:?}"));
            f!((a, b, c))
        }
    }
    decorator! {
        struct inner;
        async? call<C: Debug + ?Sized, D>(&self, f, (a, b): (&mut &C, &mut Cursor<'_, D>)) {
            note(format!("{a:?} {}", b.0.len()));
            f!((a, b))
        }
    }
    decorate!(shown => fn one(_a: &&str, _b: &[&str], _c: Option<&u8>) {});
    decorate!(shown => async fn two(_a: &&str, _b: &[&str], _c: Option<&u8>) {});
    decorate!(inner => fn three(a: &mut &str, _b: &mut Cursor<'_, &'static str>) { *a = &a[1..] });
    decorate!(inner => async fn four(a: &mut &str, _b: &mut Cursor<'_, u8>) { *a = &a[1..] });
    let text = String::from("abc");
    let mut rest = &*text;
    one(&rest, &[rest], None);
    three(&mut rest, &mut Cursor(&["static"]));
    block_on(send(two(&rest, &[], Some(&1))));
    block_on(send(four(&mut rest, &mut Cursor(&[]))));
    assert_eq!(notes(), [r#""abc" ["abc"] None"#, r#""abc" 1"#, r#""bc" [] Some(1)"#, r#""bc" 0"#]);
    assert_eq!(rest, "c");
}

#[test]
fn a_generic_by_value_need_not_outlive_what_is_behind_a_unique_reference() {
    decorator! {
        struct pushed;
        call<C>(&self, f, (all, other): (&mut Vec<&str>, C)) { all.push("hook"); f((all, other)) }
    }
    decorate!(pushed => fn count(all: &mut Vec<&'static str>, other: &str) -> usize {
        all.len() + other.len()
    });
    assert_eq!(count(&mut vec![], &String::from("ab")), 3);
}

#[test]
fn a_named_lifetime_lets_one_argument_go_into_another() {
    decorator! {
        struct pushed;
        async? call<'a>(&self, f, (all, one): (&mut Vec<&'a str>, &'a str)) {
            all.push(one);
            f!((all, one))
        }
    }
    decorate!(pushed => fn size<'a>(all: &mut Vec<&'a str>, _one: &'a str) -> usize { all.len() });
    assert_eq!(size(&mut vec![], &String::from("a")), 1);
}

#[test]
#[allow(clippy::type_complexity, reason = "these types are tested")]
fn a_function_among_the_arguments_keeps_its_own_lifetimes() {
    type Words = Vec<Vec<&'static str>>;
    decorator! {
        struct tried;
        async? call(
            &self,
            f,
            (a, b, c, d, e, text): (
                fn(&str) -> &str,
                &(dyn Fn(&str) -> Vec<&str> + Sync),
                Option<fn(&str) -> Option<&str>>,
                &[fn(&str) -> <&str as ToOwned>::Owned],
                fn(&u8),
                &&str,
            ),
        ) {
            let local = format!(" {text} ");
            note(format!("{}{:?}{:?}{}", a(&local), b(&local), c.map(|c| c(&local)), d.len()));
            f!((a, b, c, d, e, text))
        }
    }
    decorator! {
        struct nested;
        async? call(&self, f, (a, b): (&mut Vec<Vec<&str>>, Option<&mut [u8; 1]>)) { f!((a, b)) }
    }
    decorate!(tried => async fn all(
        _a: fn(&str) -> &str,
        _b: &(dyn Fn(&str) -> Vec<&str> + Sync),
        _c: Option<fn(&str) -> Option<&str>>,
        _d: &[fn(&str) -> <&str as ToOwned>::Owned],
        _e: fn(&u8),
        _text: &&str,
    ) {});
    decorate!(nested => async fn size(a: &mut Words, _b: Option<&mut [u8; 1]>) -> usize { a.len() });
    block_on(all(str::trim, &|text| vec![text], Some(|text| text.get(..2)), &[], |_| (), &"a"));
    assert_eq!(notes(), [r#"a[" a "]Some(Some(" a"))0"#]);
    assert_eq!(block_on(size(&mut vec![vec![]], None)), 1);
}

#[test]
fn the_bound_of_f_is_its_own_with_or_without_an_arrow() {
    decorator! {
        struct again;
        call<A: Clone>(&self, mut f: impl Send + FnMut(A) + 'static, args: A) -> () {
            f(args.clone());
            f(args)
        }
    }
    decorator! {
        struct told;
        call<M: Copy + FnOnce() -> u8>(&self, f: impl Send, (make,): (M,)) {
            note(make().to_string());
            f((make,))
        }
    }
    decorate!(told { make: || 7 }, again => fn ring(times: u8) { note(times.to_string()) });
    ring(1);
    assert_eq!(notes(), ["7", "1", "1"]);
}

#[test]
fn a_hook_with_a_typed_f_may_return_a_long_type() {
    macro_rules! long {
        ([$($type:tt)*] x $($more:tt)*) => {
            long!([Option<Option<Option<Option<std::option::Option<$($type)*>>>>>] $($more)*)
        };
        ([$($type:tt)*]) => {
            decorator! {
                struct none;
                call<A>(&self, _f: impl FnOnce(A) -> u8, _args: A) -> $($type)* { None }
            }
        };
    }
    // About 400 tokens.
    long!([u8] x x x x x x x x x x x x x x x x x x x x);
    assert!(build!(none).call(|()| 1, (), Context::default()).is_none());
}

#[test]
fn impl_is_found_at_each_place_of_the_result() {
    macro_rules! after {
        ($([$($word:tt)*])*) => {$({
            decorator! {
                struct shown;
                call<A>(&self, f: impl FnOnce(A) -> u8, args: A) -> ($($word,)* [impl Debug; 1],) {
                    ($($word::MIN,)* [f(args)],)
                }
            }
            let shown = format!("{:?}", build!(shown).call(|()| 7, (), Context::default()));
            assert!(shown.contains("[7]"), "{shown}");
        })*};
    }
    after!([] [u8] [u8 u8] [u8 u8 u8] [u8 u8 u8 u8] [u8 u8 u8 u8 u8] [u8 u8 u8 u8 u8 u8]);
    after!([u8 u8 u8 u8 u8 u8 u8] [u8 u8 u8 u8 u8 u8 u8 u8 u8]);

    macro_rules! beside {
        ($type:ty) => {
            decorator! {
                struct paired;
                call<A>(&self, f: impl FnOnce(A) -> u8, args: A) -> ([u8; 1], $type, impl Debug) {
                    ([f(args)], None, 2)
                }
            }
        };
    }
    beside!(Option<u8>);
    let shown = format!("{:?}", build!(paired).call(|()| 1, (), Context::default()));
    assert_eq!(shown, "([1], None, 2)");
}
