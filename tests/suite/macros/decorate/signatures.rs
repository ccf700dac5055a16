//! Every shape of function that Rust has.
#![allow(
    clippy::needless_lifetimes,
    clippy::needless_arbitrary_self_type,
    clippy::toplevel_ref_arg,
    clippy::boxed_local,
    clippy::too_many_arguments,
    clippy::needless_return,
    reason = "the unusual spellings are what is tested"
)]

use crate::common;
use crate::common::{block_on, panic_message, pass, twice};
use decorum::{Decorum, decorate};
use macro_rules_attribute::apply;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
struct Bag(Vec<u8>);

impl Bag {
    decorate!(pass => fn new() -> Self { Self(vec![1]) });
    decorate!(pass => fn shared<'a>(&'a self) -> &'a u8 { &self.0[0] });
    decorate!(twice, pass => fn unique(&mut self,) { self.0.push(2) });
    decorate!(twice, pass =>
        fn typed_unique(self: &mut Self) -> &'static str { self.0.push(3); "" }
    );
    decorate!(pass => fn boxed(mut self: Box<Self>) -> Box<Self> { self.0.clear(); self });
    decorate!(twice, pass => fn counted(self: Rc<Self>) -> usize { Rc::strong_count(&self) });
    decorate!(twice, pass => fn lent(self: &Arc<Self>) -> Arc<Self> { Arc::clone(self) });
    decorate!(pass, pass =>
        fn pinned(self: Pin<&mut Self>) -> &mut u8 { &mut self.get_mut().0[0] }
    );
    decorate!(pass, pass => fn shown(&mut self) -> Option<(&mut Self, String)> {
        let text = format!("{self:?}");
        Some((self, text))
    });
    decorate!(pass, twice, pass =>
        fn grown(mut self, #[skip] runs: &mut u8) -> Result<usize, &'static str> {
            *runs += 1;
            self.0.push(*runs);
            Ok(self.0.len())
        }
    );
    decorate!(pass, pass => fn opaque(&mut self) -> impl Debug {
        let _text = format!("{self:?}");
        &mut self.0
    });
    decorate!(pass, pass => fn drained(&mut self) -> std::vec::Drain<'_, u8> {
        let _text = format!("{self:?}");
        self.0.drain(..)
    });
}

#[test]
fn receivers() {
    let mut bag = Bag::new();
    bag.unique();
    bag.typed_unique();
    *Pin::new(&mut bag).pinned() += 1;
    assert_eq!((*bag.shared(), &*bag.shown().unwrap().1), (2, "Bag([2, 2, 2, 3, 3])"));
    assert_eq!(Rc::new(bag.clone()).counted(), 1);
    assert_eq!(Arc::new(bag.clone()).lent().0.len(), 5);
    assert_eq!(*Box::new(bag.clone()).boxed(), Bag(vec![]));
    assert_eq!(
        (Bag::new().grown(&mut 0), format!("{:?}", Bag::new().opaque())),
        (Ok(3), "[1]".into())
    );
    assert_eq!(bag.drained().count(), 5);
}

impl<'a> IntoIterator for &'a mut Bag {
    type Item = &'a mut u8;
    type IntoIter = std::slice::IterMut<'a, u8>;
    decorate!(pass, pass => fn into_iter(self) -> Self::IntoIter { self.0.iter_mut() });
}

#[test]
fn a_consumed_receiver_can_return_what_it_borrowed() {
    struct Cursor<'a>(&'a mut Bag);
    impl<'a> Cursor<'a> {
        decorate!(pass, pass => fn first(self) -> &'a mut u8 { &mut self.0.0[0] });
    }
    let mut bag = Bag::new();
    *Cursor(&mut bag).first() += 1;
    (&mut bag).into_iter().for_each(|n| *n *= 2);
    assert_eq!(bag, Bag(vec![4]));
}

#[test]
fn a_trait_with_default_methods_stays_dyn_compatible() {
    trait Shape {
        fn sides(&self) -> u8;
        decorate!(pass => fn corners(&self) -> u8 { self.sides() });
        decorate!(pass => fn grow(&mut self) -> u8 { self.sides() + 1 });
        decorate!(pass => fn unbox(self: Box<Self>) -> u8 { self.sides() });
        decorate!(pass =>
            fn pair<T>(self, other: T) -> (Self, T) where Self: Sized { (self, other) }
        );
    }
    impl Shape for u8 {
        decorate!(pass => fn sides(&self) -> u8 { *self });
    }
    let mut shape: Box<dyn Shape> = Box::new(3);
    assert_eq!((shape.corners(), shape.grow(), shape.unbox(), 4.pair('x')), (3, 4, 3, (4, 'x')));
}

#[test]
fn generics_and_bounds() {
    decorate!(pass => fn all<'a, 'b: 'a, T: ?Sized + Debug + 'b, F, const N: usize,>(
        value: &'b T, _other: &'a u8, show: F,
    ) -> [String; N]
    where
        F: for<'c> Fn(&'c T) -> String + Copy,
        for<'c> &'c T: Debug,
        std::array::IntoIter<u8, { 1 + 1 }>: Iterator,
    {
        std::array::from_fn(|_| show(value))
    });
    decorate!(pass => fn nested<F: Fn(u8) -> (u8, u8), I: Into<Option<Vec<u8>>>>(f: F, i: I) -> u8 {
        f(i.into().unwrap()[0]).1
    });
    decorate!(pass =>
        fn project<T: Into<<Vec<u8> as IntoIterator>::Item>>(n: T) -> u8 { n.into() }
    );
    decorate!(pass => fn empty<>() -> u8 where { 1 });
    assert_eq!(all::<str, _, 1>("a", &0, |text| format!("{text:?}")), ["\"a\""]);
    assert_eq!((nested(|n| (0, n), vec![5]), project(true), empty()), (5, 1, 1));
}

#[test]
fn impl_trait_anywhere() {
    decorate!(pass => fn texts(
        items: &[impl Display], more: Option<impl IntoIterator<Item = impl Display>>,
    ) -> (impl Iterator<Item = impl Display>, Vec<impl Display>) {
        (items.iter(), more.into_iter().flatten().collect())
    });
    decorate!(pass => fn length<T: Debug>(text: &str, _: T) -> impl Debug + use<T> { text.len() });
    decorate!(pass => fn later(n: u8) -> impl Future<Output = u8> { async move { n } });
    let (mut first, second) = texts(&[1], Some(["a"]));
    assert_eq!(format!("{}{}", first.next().unwrap(), second[0]), "1a");
    let outlives_its_text = length(&String::from("ab"), ());
    assert_eq!((format!("{outlives_its_text:?}"), block_on(later(3))), ("2".into(), 3));
}

#[test]
fn never_returning() {
    decorate!(pass, pass => fn fail(why: &str) -> ! { panic!("{why}") });
    decorate!(pass => async fn fail_later(#[skip] _unique: &mut u8) -> ! { panic!("later") });
    decorate!(pass => async fn spin() -> ! { loop { common::pause().await } });
    decorate!(pass =>
        #[allow(unreachable_code, reason = "Rust 1.85 sees that the argument cannot be passed on")]
        fn absurd(never: std::convert::Infallible) -> u8 { match never {} }
    );
    assert_eq!(panic_message(|| fail("now")), "now");
    assert_eq!(panic_message(|| block_on(fail_later(&mut 0))), "later");
    assert!(common::poll_once(std::pin::pin!(spin())).is_pending());
    assert_eq!("a".parse::<String>().map(|_| 1).unwrap_or_else(absurd), 1);
}

struct Point {
    x: u8,
    y: u8,
}
struct Unit;

#[test]
fn patterns_and_attributes_on_parameters() {
    decorate!(pass => fn sum(
        self::Point { x, y: mut z }: Point, ref a: u8, ref mut b: u8, whole @ [c, ..]: [u8; 2],
        &(d, _): &(u8, u8), (Ok(e) | Err(e)): Result<u8, u8>, Unit: Unit, r#fn: u8,
    ) -> u8 {
        z += 1;
        *b += 1;
        x + z + a + *b + whole[1] + c + d + e + r#fn
    });
    decorate!(pass => fn some(
        #[cfg(any())] (gone, _): Missing<u8, u8>, #[cfg(all())] kept: u8,
        #[allow(non_snake_case)] LOUD: u8, #[expect(unused_variables)] idle: u8,
        #[cfg(all())] #[skip] mut skipped: u8, #[skip] #[cfg(any())] last: Missing
    ) -> u8 {
        skipped += 1;
        kept + LOUD + skipped
    });
    assert_eq!(sum(Point { x: 1, y: 1 }, 1, 1, [1, 1], &(1, 0), Err(1), Unit, 1), 11);
    assert_eq!(some(1, 2, 0, 3), 7);
}

#[test]
fn a_rerun_can_use_a_skipped_value_that_cannot_be_cloned() {
    struct Log(Vec<u8>);
    decorate!(twice, pass => fn add(_text: &str, n: u8, #[skip] mut log: Log) -> usize {
        log.0.push(n);
        log.0.len()
    });
    decorate!(twice, pass => async fn add_later(#[skip] mut log: Log, text: String) -> usize {
        log.0.extend(text.bytes());
        log.0.len()
    });
    assert_eq!((add("", 1, Log(vec![])), block_on(add_later(Log(vec![]), "ab".into()))), (2, 4));
}

#[test]
fn extern_functions() {
    decorate!(pass => pub(crate) extern "C" fn add(a: u8, b: u8) -> u8 { a + b });
    let pointer: extern "C" fn(u8, u8) -> u8 = add;
    assert_eq!(pointer(1, 2), 3);
}

#[test]
fn inner_attributes() {
    decorate!(pass => fn lints(Unused: u8) -> u8 {
        #![allow(unused_variables)]
        #![allow(non_snake_case)]
        1
    });
    decorate!(pass => async fn others(unused: u8) -> u8 {
        //! A doc.
        #![inline]
        #![expect(unused_variables)]
        2
    });
    decorate!(pass => fn absent() { #![cfg(any())] missing() });
    assert_eq!((lints(0), block_on(others(0))), (1, 2));
}

decorate!(pass => #[test] #[should_panic = "ran"] fn a_test_function() { panic!("ran") });
decorate!(pass => #[tokio::test] async fn under_an_attribute_macro() {
    assert!(tokio::runtime::Handle::try_current().is_ok());
});
decorate!(pass => #[cfg(any())] fn absent(_: Missing) {});

#[test]
fn results_are_coerced_and_inferred_as_ever() {
    decorate!(pass => fn slice(long: bool) -> &'static [u8] { if long { return &[1, 2]; } &[1] });
    decorate!(pass => async fn boxed(text: &str) -> Result<Box<dyn Debug>, Box<dyn Error>> {
        if text.is_empty() { return Ok(Box::new(())); }
        Ok(Box::new(text.parse::<u8>()?))
    });
    decorate!(pass => fn collected() -> Vec<u8> { (0..2).collect() });
    decorate!(pass => fn pointer() -> fn(u8) -> u8 { |n| n.pow(2) });
    assert_eq!(
        (slice(true).len(), slice(false).len(), collected(), pointer()(3)),
        (2, 1, vec![0, 1], 9)
    );
    assert_eq!(format!("{:?}", block_on(boxed("7"))), "Ok(7)");
    assert!(block_on(boxed("x")).is_err());
}

#[test]
fn a_panic_has_the_users_location() {
    decorate!(pass, pass => fn here() -> (&'static str, u32, u32) {
        let location = std::panic::Location::caller();
        (location.file(), location.line(), line!() - 1)
    });
    let (file, reported, expected) = here();
    assert_eq!((file, reported), (file!(), expected));
}

#[test]
fn fragments_from_another_macro() {
    macro_rules! parts {
        (
            $decorator:path, $other:ty, $option:expr,
            $(#[$meta:meta])* $visibility:vis fn $name:ident
            <$lifetime:lifetime>($pattern:pat, $type:ty) -> $output:ty $body:block
        ) => {
            decorate!($decorator as PARTS, $other(assigned = $option) =>
                $(#[$meta])* $visibility fn $name<$lifetime>($pattern: $type) -> $output $body
            );
        };
    }
    macro_rules! whole {
        ($item:item) => { decorate!(pass => $item); };
    }
    macro_rules! whole_with {
        ($item:item) => {
            decorate!(
                #[with(pass)]
                $item
            );
        };
    }
    macro_rules! closure {
        ($closure:expr) => { decorate!(pass => $closure) };
    }
    macro_rules! method {
        ($self:ident: $type:ty, $factor:expr) => {
            decorate!(pass => fn scaled($self: $type) -> usize { $self.0.len() * $factor });
        };
    }
    parts!(common::pass, Decorum, false,
        /** Gone. */ #[cfg(any())] fn first<'a>(_, &'a u8) -> u8 {}
    );
    parts!(common::pass, Decorum, false,
        /** Kept. */ #[inline] pub fn first<'a>((a, _), &'a (u8, u8)) -> &'a u8 { a }
    );
    whole!(
        #[inline]
        async fn second(n: u8) -> u8 {
            n
        }
    );
    whole_with!(
        fn third() -> u8 {
            [<u8>::MAX, 3][1]
        }
    );
    struct Local(Vec<u8>);
    impl Local {
        method!(self: &Self, 1 + 1);
    }
    assert_eq!((*first(&(1, 0)), PARTS.doc(), block_on(second(2)), third()), (1, "Kept.", 2, 3));
    assert_eq!((closure!(|n: u8| n + 1)(3), Local(vec![0; 3]).scaled()), (4, 6));
}

#[test]
fn with_may_stand_anywhere_among_the_attributes() {
    /// Before.
    #[inline]
    #[apply(decorate!)]
    #[with(pass as FIRST)]
    /// Between.
    #[with(twice)]
    #[must_use]
    fn count(#[skip] runs: &mut u8) -> u8 {
        *runs += 1;
        *runs
    }
    assert_eq!((count(&mut 0), FIRST.doc()), (2, "Before.\nBetween."));
    assert!(FIRST.function().decorators().eq(["pass", "twice"]));
}
