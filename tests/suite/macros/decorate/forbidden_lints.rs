//! An `allow` in an expansion would be an error in a crate that forbids its lint.
#![forbid(unused_mut, unused_assignments, unreachable_code, unused_variables, unused_macros)]
#![forbid(non_snake_case, non_camel_case_types, unused_parens, unused_braces, unused_imports)]
#![forbid(clippy::diverging_sub_expression, clippy::no_effect_underscore_binding)]
#![forbid(clippy::used_underscore_binding)]

use decorum::{build, decorate, decorator};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

decorator! {
    struct again { times: u8 = 1 }
    async? call<A: Clone>(&self, mut f, args: A) { f!(args.clone()); f!(args) }
}
decorator! {
    struct child: again(2);
    async? call<A: Clone>(&self, mut f, args: A, cx) { f!(self.parent => args, cx) }
}
decorator! {
    struct never;
    async? call(&self, _f, _args) -> u8 { 0 }
}

struct Latch(bool);

decorate!(again(3) => impl Latch {
    #[with(child { a, listed } as Self::CHILD if b > 0)]
    fn sum((a, b): (u8, u8), _idle: u8, listed: u8, #[skip] by: &mut u8) -> u8 { *by += a + b; *by }

    fn open(mut self) -> bool { self.0 = true; self.0 }

    #[with(never)]
    async fn read(self, #[skip] _text: String) -> u8 { self.0.into() }

    #[rustfmt::skip]
    fn halt(_why: u8, (mut n,): (u8,)) -> ! { n += 1; panic!("{n}") }
});

#[test]
fn every_kind_of_expansion_compiles() {
    let read = pin!(Latch(true).read(String::new())).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(
        (Latch::sum((1, 1), 0, 0, &mut 0), Latch(false).open(), read),
        (8, true, Poll::Ready(0))
    );
    assert!(std::panic::catch_unwind(|| Latch::halt(0, (0,))).is_err());
    let shared = build!(again);
    assert_eq!((decorate!(&shared => |n: u8| n)(1), Latch::CHILD.times), (1, 2));
}

#[test]
fn a_parameter_that_only_a_layer_reads_is_not_unused() {
    use crate::common::{block_on, pass};
    use std::{fmt::Debug, marker::PhantomData};
    struct Tagged<T>(u8, PhantomData<T>, Option<u8>);
    decorum::decorate!(pass { user } =>
        fn coerced(n: u8, user: &str) -> Box<dyn Debug> { Box::new(n) }
        fn early(mut user: u8) -> u8 { if true { return 1; } user += 1; user }
        fn owned(user: String, kept: String) -> String { kept }
        async fn later(user: &str) -> u8 { 1 }
        fn pattern(Tagged(user, PhantomData, ref r#type): Tagged<u8>) -> u8 { r#type.unwrap() }
    );
    assert_eq!(
        (format!("{:?}", coerced(1, "")), owned("a".into(), "b".into())),
        ("1".into(), "b".into())
    );
    assert_eq!([early(0), block_on(later("")), pattern(Tagged(0, PhantomData, Some(1)))], [1; 3]);
}
