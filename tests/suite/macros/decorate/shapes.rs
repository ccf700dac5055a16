//! Functions whose types or borrows are hard to carry into a closure.

use crate::common::{block_on, pass, pause, send, twice};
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
