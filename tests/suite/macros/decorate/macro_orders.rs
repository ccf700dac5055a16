//! The orders of attribute macros that `docs/limits.md` advises.

use decorum::{builtin::timed, decorate};
use macro_rules_attribute::apply;

struct Clock;

#[cfg_attr(not(test), mockall::automock)]
#[cfg_attr(test, apply(decorate!), with(timed))]
impl Clock {
    fn hour(&self) -> u8 {
        9
    }
}

#[mockall::automock]
trait Calendar {
    fn day(&self) -> u8;
}

#[apply(decorate!)]
#[with(timed)]
impl Calendar for Clock {
    fn day(&self) -> u8 {
        1
    }
}

#[apply(decorate!)]
#[with(timed as DEPTH)]
#[async_recursion::async_recursion]
async fn depth(n: u8) -> usize {
    if n == 0 { DEPTH.count() as usize } else { depth(n - 1).await }
}

#[maybe_async::must_be_sync]
#[apply(decorate!)]
#[with(timed)]
async fn minute() -> u8 {
    30
}

#[trait_variant::make(Send)]
#[apply(decorate!)]
#[with(timed)]
#[allow(dead_code, reason = "it only has to compile")]
trait Alarm {
    async fn ring(&self) -> bool;

    fn is_loud(&self) -> bool {
        true
    }
}

#[tokio::test]
async fn each_macro_works_in_its_order() {
    let mut mock = MockCalendar::new();
    mock.expect_day().return_const(2);
    assert_eq!([Clock.hour(), Clock.day(), mock.day(), minute()], [9, 1, 2, 30]);
    // No hook has ended when the innermost body runs.
    assert_eq!((depth(2).await, DEPTH.count()), (0, 3));
}
