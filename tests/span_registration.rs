//! A subscriber that calls decorated code. It is the global one, so it has a process of its own.
#![cfg(feature = "tracing")]

use decorum::{builtin::span, decorate};
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use tracing::{Metadata, Subscriber, subscriber::Interest};
use tracing_subscriber::{Layer, prelude::*};

static CALLS: AtomicU8 = AtomicU8::new(0);

decorate!(span => fn count() { CALLS.fetch_add(1, Relaxed); });

struct Counting;

impl<S: Subscriber> Layer<S> for Counting {
    fn register_callsite(&self, _: &'static Metadata<'static>) -> Interest {
        count();
        Interest::always()
    }
}

#[test]
fn register_callsite_may_call_the_function_that_is_being_registered() {
    tracing_subscriber::registry().with(Counting).init();
    count();
    assert_eq!(CALLS.load(Relaxed), 2);
}
