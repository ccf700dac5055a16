//! Decorating closures.

use crate::common::{Noisy, block_on, note, notes, pass, pause, twice};
use decorum::{decorate, decorator};
use std::cell::Cell;

#[test]
fn a_closure_keeps_its_kind() {
    fn is_fn(f: impl Fn(&str) -> usize) -> usize {
        f("a") + f(&String::from("bc"))
    }
    assert_eq!(is_fn(decorate!(pass, twice => |text: &str| text.len())), 3);

    let mut total = 0;
    let mut add = decorate!(twice, pass => |n: u8| total += n);
    add(1);
    add(2);
    assert_eq!(total, 6);

    let owned = String::from("once");
    assert_eq!(decorate!(pass => || owned)(), "once");
}

#[test]
fn a_closure_borrows_unless_it_is_move() {
    let borrowed = Noisy("borrowed");
    let moved = Noisy("moved");
    {
        let _borrows = decorate!(pass => || note(format!("{:p}", &borrowed)));
        let _owns = decorate!(pass => move || note(format!("{:p}", &moved)));
    }
    assert_eq!((notes(), borrowed.0), (vec!["moved".to_owned()], "borrowed"));
}

#[test]
fn parameters_may_be_patterns_untyped_or_skipped() {
    let sum = decorate!(pass => |(a, b): (u8, u8), mut c: u8, _, &d: &u8,| -> u8 {
        c += a + b + d;
        c
    });
    assert_eq!(sum((1, 2), 3, "unused", &4), 10);

    let push = decorate!(
        #[with(twice)]
        |#[skip] list: &mut Vec<u8>, n: u8| list.push(n)
    );
    let mut list = Vec::new();
    push(&mut list, 5);
    assert_eq!(list, [5, 5]);
}

#[test]
fn options_may_use_locals_and_state_need_not_be_sync() {
    decorator! {
        struct tally<'a> { calls: &'a Cell<u8> }
        call(&self, f, args) { self.calls.set(self.calls.get() + 1); f(args) }
    }
    let calls = Cell::new(0);
    let squares: Vec<u8> = (1..4).map(decorate!(tally(&calls) => |n: u8| n * n)).collect();
    assert_eq!((squares, calls.get()), (vec![1, 4, 9], 3));
}

#[test]
fn an_async_closure_uses_the_async_hook() {
    let suffix = String::from("!");
    let shout = decorate!(pass, twice => async |word: &str| {
        pause().await;
        note(word);
        format!("{word}{suffix}")
    });
    assert_eq!((block_on(shout("a")), notes()), ("a!".to_owned(), vec!["a".to_owned(); 2]));
    assert_eq!(block_on(decorate!(pass => async move || suffix)()), "!");
}
