//! Functions that return a closure as `impl Fn(..)`.

use crate::common::{block_on, pass};
use decorum::decorate;
use std::fmt::Debug;

#[test]
fn a_returned_closure_knows_its_parameter_types() {
    decorate!(pass =>
        fn nth<T>(n: usize) -> impl Fn(&[T]) -> &T { move |items| items.get(n).unwrap() }
    );
    decorate!(pass =>
        fn longer<'a, T>(than: &'a [T]) -> impl Fn(&Vec<T>) -> bool + 'a where T: Copy {
            move |items| items.len() > than.len()
        }
    );
    decorate!(pass =>
        fn push() -> impl Copy + std::ops::FnMut(&mut Vec<u8>, u8) { |list, n| list.push(n) }
    );
    decorate!(pass =>
        fn split() -> impl for<'a> FnOnce(&'a str) -> Option<Box<dyn Debug + 'a>> + Send {
            |text| Some(Box::new(text.trim()))
        }
    );
    decorate!(pass => async fn size() -> impl use<> + Fn(&str) -> usize { |text| text.len() });
    decorate!(pass => fn same(f: impl Fn(u8) -> u8) -> impl Fn(u8) -> u8 { f });
    decorate!(pass => fn lazy() -> impl Fn() -> Box<dyn Debug> { || Box::new(1) });
    assert_eq!(format!("{:?}", lazy()()), "1");
    decorate!(pass =>
        #[deny(unreachable_code)]
        fn early() -> impl Fn(&str) -> usize { return |text: &str| text.len(); }
    );
    assert_eq!(early()("a"), 1);
    let mut list = vec![1];
    push()(&mut list, 2);
    assert_eq!((*nth(1)(&list), longer(&[0])(&list), same(|n| n + 1)(1)), (2, true, 2));
    assert_eq!((format!("{:?}", split()(" a")), block_on(size())("ab")), ("Some(\"a\")".into(), 2));
}

#[test]
fn returned_closures_learn_their_parameter_types() {
    decorate!(pass =>
        fn early() -> impl Fn(&str) -> &str { if true { return |text| text.trim(); } panic!() }
        fn generic<T: Copy>(at: usize) -> impl FnMut(&[T], u8) -> Option<&T> + Send {
            return move |all, more| all.get(at + usize::from(more));
        }
        fn nested() -> impl Fn(&[&str]) -> usize { return |all| all.len(); }
        fn binder() -> impl for<'a> Fn(&'a str, &str) -> &'a str { return |a, _| a.trim(); }
        fn later() -> impl AsyncFn(&str) -> usize { async |text| text.len() }
    );
    macro_rules! returning {
        ($type:ty) => { decorate!(pass => fn opaque() -> $type { |text| text.trim() }); };
    }
    returning!(impl Fn(&str) -> &str);

    let text = String::from(" a");
    assert_eq!([early()(&text), binder()(&text, ""), opaque()(&text)], ["a"; 3]);
    assert_eq!((generic(0)(&[1, 2], 1), nested()(&[&text])), (Some(&2), 1));
    assert_eq!(block_on(later()(&text)), 2);
}

#[test]
fn a_returned_closures_bound_may_have_named_lifetimes_and_arrays() {
    decorate!(pass =>
        fn named<'a>(last: &'a str) -> impl Fn(&[&'a str]) -> (usize, &'a str) {
            return move |all| (all.len(), last);
        }
        fn pair() -> impl Fn(&str) -> [&str; 2] { return |text| [text.trim(), text]; }
    );
    assert_eq!((named("z")(&["a"]), pair()(" a")), ((1, "z"), ["a", " a"]));
}

#[test]
fn what_a_returned_closure_is_told_never_names_a_generic() {
    struct All<T>(T);
    impl<T> All<T> {
        decorate!(pass => fn count() -> impl Fn(&[&T]) -> usize { return |all: &[&T]| all.len(); });
    }
    assert_eq!(All::count()(&[&All(1).0]), 1);
}

#[test]
fn a_returned_closures_bound_may_name_any_generic_at_any_depth() {
    use std::{borrow::Cow, collections::HashMap, fmt::Display};
    struct Shelf<'s, Item, const SIZE: usize>(&'s Item);
    decorate!(pass => impl<'s, Item: Clone, const SIZE: usize> Shelf<'s, Item, SIZE> {
        fn count() -> impl Fn(&[&Item]) -> usize { return |all| all.len(); }
        fn first() -> impl Fn(&[Item; SIZE]) -> Option<&Item> { return |all| all.first(); }
        fn owned() -> impl Fn(Cow<'_, Item>) -> Item { return |item| item.into_owned(); }
        fn keys() -> impl Fn(&HashMap<&str, Self>, &mut u8) -> usize { return |map, _| map.len(); }
        fn shown() -> impl Fn(&dyn Display) -> String { return |it| it.to_string(); }
        fn later<Key>() -> impl AsyncFn(&[&Key]) -> usize { async |all| all.len() }
        #[allow(clippy::type_complexity, reason = "it is what is tested")]
        fn apply() -> impl Fn(Box<dyn Fn(&Item) -> &Item>, &Item) -> &Item { return |f, item| f(item); }
        fn array() -> impl Fn([&Item; SIZE]) -> usize { return |all: [&Item; SIZE]| all.len(); }
        fn outer() -> impl Fn(&'s [&Item]) -> usize { return |all: &'s [&Item]| all.len(); }
    });
    type Bytes = Shelf<'static, u8, 1>;
    let sizes = [
        Bytes::count()(&[&Shelf::<u8, 1>(&1).0.clone()]),
        Bytes::array()([&1]),
        Bytes::outer()(&[&1]),
    ];
    assert_eq!((sizes, block_on(Bytes::later()(&[&1]))), ([1; 3], 1));
    assert_eq!((Bytes::first()(&[2]), Bytes::owned()(Cow::Owned(2))), (Some(&2), 2));
    assert_eq!((Bytes::keys()(&HashMap::new(), &mut 0), Bytes::shown()(&2)), (0, "2".into()));
    assert_eq!(Bytes::apply()(Box::new(|n| n), &3), &3);
}

#[test]
fn a_returned_closures_bound_may_have_any_spelling() {
    use std::ops::Fn as Call;
    decorate!(pass =>
        fn twice() -> impl Fn(&&str, &'_ str) -> usize { return |a, b| a.len() + b.len(); }
        fn fixed() -> impl Fn(&'static str, std::borrow::Cow<'static, str>, &str) -> usize {
            return |a, b, c| a.len() + b.len() + c.len();
        }
        fn bound() -> impl for<'a> Fn(std::slice::Iter<'a, u8>) -> Option<&'a u8> {
            return |mut all| all.next();
        }
        fn item() -> impl Fn(&mut dyn Iterator<Item = u8>) -> usize { return |all| all.count(); }
        #[allow(clippy::type_complexity, reason = "it is what is tested")]
        fn plain() -> impl Fn(Vec<u8>, &Option<Vec<u8>>, Option<Option<&u8>>) -> usize {
            return |a, b, c| a.len() + b.iter().len() + c.iter().len();
        }
        fn projected() -> impl Fn(&str) -> Option<<u8 as ToOwned>::Owned> {
            return |text| text.bytes().next();
        }
        fn owned() -> impl Fn(&Vec<<u8 as ToOwned>::Owned>) -> usize { return |all| all.len(); }
        fn generic<T>() -> impl for<'a> Fn(&'a [T]) -> usize { return |all: &[T]| all.len(); }
        fn clause<T>() -> impl Fn(&[T]) -> usize where T: Copy { |all| all.len() }
        fn renamed() -> impl Call(u8) -> u8 { |n| n }
    );
    macro_rules! returning {
        ($type:ty) => { decorate!(pass => fn no_closure() -> $type { 1 }); };
    }
    returning!(impl Debug);

    assert_eq!((twice()(&"a", "b"), fixed()("a", "b".into(), "c")), (2, 3));
    assert_eq!((bound()([1].iter()), item()(&mut (0..2))), (Some(&1), 2));
    assert_eq!((plain()(vec![1], &None, Some(None)), projected()("a")), (2, Some(b'a')));
    assert_eq!([generic()(&[1]), clause()(&[1]), renamed()(1).into()], [1; 3]);
    assert_eq!(owned()(&vec![1]), 1);
    assert_eq!(format!("{:?}", no_closure()), "1");
}

#[test]
fn a_bound_with_more_types_than_we_have_names_is_stated_by_the_closure() {
    macro_rules! wide {
        ($($name:ident: $type:ident)*) => {
            decorate!(pass => fn wide() -> impl Fn($($type),*) -> u8 {
                return |$($name: $type),*| 0 $(+ $name)*;
            });
            assert_eq!(wide()($($type::from(true)),*), 27);
        };
    }
    wide!(
        a: u8 b: u8 c: u8 d: u8 e: u8 f: u8 g: u8 h: u8 i: u8 j: u8 k: u8 l: u8 m: u8 n: u8 o: u8
        p: u8 q: u8 r: u8 s: u8 t: u8 u: u8 v: u8 w: u8 x: u8 y: u8 z: u8 last: u8
    );
}
