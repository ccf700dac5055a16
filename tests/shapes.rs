//! Functions whose types or borrows are hard to carry into a closure.

mod common;

use common::{block_on, pass, pause, send, twice};
use decorum::decorate;
use std::cell::Cell;

#[test]
fn literals_in_a_return_type() {
    #[derive(Debug, PartialEq)]
    struct Grid<const WRAPS: bool, const SIDE: i8>;
    decorate!(pass => fn one() -> Option<Grid<true, 3>> { Some(Grid) });
    decorate!(pass => async fn two() -> Grid<false, -1> { Grid });
    assert_eq!((one(), block_on(two())), (Some(Grid), Grid));
}

#[test]
fn an_owned_value_gives_away_a_borrow_that_it_holds() {
    struct Rest<'a>(&'a mut [u8]);
    impl<'a> Rest<'a> {
        decorate!(pass, pass {} => fn give<R>(self, to: fn(&'a mut [u8]) -> R) -> R { to(self.0) });
    }
    trait Give: Sized {
        fn give_to(self, all: &mut Vec<Self>);
    }
    impl Give for &mut [u8] {
        decorate!(pass, pass => fn give_to(self, all: &mut Vec<Self>) { all.push(&mut self[1..]) });
    }
    decorate!(pass => fn skipped<'a>(#[skip] rest: Rest<'a>) -> &'a mut u8 { &mut rest.0[0] });

    let (mut bytes, mut all) = ([1, 2], Vec::new());
    assert_eq!(Rest(&mut bytes).give(|rest| rest.len()), 2);
    assert_eq!(*skipped(Rest(&mut bytes)), 1);
    bytes[..].give_to(&mut all);
    assert_eq!(all, [[2]]);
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
fn a_hint_for_a_returned_closure_never_names_a_generic() {
    struct All<T>(T);
    impl<T> All<T> {
        decorate!(pass => fn count() -> impl Fn(&[&T]) -> usize { return |all: &[&T]| all.len(); });
    }
    assert_eq!(All::count()(&[&All(1).0]), 1);
}

#[test]
fn skipped_types_from_another_macro_can_be_rerun() {
    macro_rules! adding {
        ($number:ty, $owned:ty, $shared:ty, $unique:ty) => {
            decorate!(twice =>
                fn add(n: $number, #[skip] own: $owned, #[skip] by: $shared, #[skip] to: $unique) {
                    *to += n + own[0] + by;
                }
                async fn later(_text: String, #[skip] by: $shared, #[skip] to: $unique) {
                    pause().await;
                    *to += by;
                }
            );
        };
    }
    adding!(u8, Vec<u8>, &u8, &mut u8);
    let mut sum = 0;
    add(1, vec![2], &3, &mut sum);
    block_on(send(later(String::new(), &10, &mut sum)));
    assert_eq!(sum, 32);
}

#[test]
fn a_rerun_future_that_owns_what_is_not_sync_is_send() {
    struct Counter(Cell<u8>);
    impl Counter {
        decorate!(twice => async fn bump(self, #[skip] by: Cell<u8>) -> u8 {
            pause().await;
            self.0.replace(self.0.get() + by.get())
        });
    }
    assert_eq!(block_on(send(Counter(1.into()).bump(2.into()))), 3);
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
