//! A child of a log layer that calls its parent.

use crate::common::logs::json_of;
use crate::common::{block_on, send};
use decorum::builtin::{log_err, log_ret};
use decorum::{Context, Field, build, decorate, decorator};
use std::fmt::{Debug, Display};

decorator! {
    struct counted: log_err;
    async? call<T, E: Display>(&self, f, args, cx) -> Result<T, E> { f!(self.parent => args, cx) }
}

decorator! {
    struct grandchild: counted;
    async? call<A, S: Copy, H, T, E>(&self, f, args: A, cx: Context<S, H>) -> Result<T, E>
    where
        E: Display,
    {
        f!(self.parent => args, cx)
    }
}

decorator! {
    struct shouted: log_ret;
    call<R: Debug>(&self, f, (text, field): (&str, Field), cx) -> R {
        self.parent.call(f, (&text.to_uppercase(), field), cx)
    }
}

#[test]
#[allow(deprecated, reason = "`shouted` reads its bare name")]
fn the_event_has_the_lists_fields() {
    decorate!(counted { %path } => fn a(path: &str) -> Result<(), u8> { Err(1) });
    decorate!(counted { n: 1, %path } => async fn b(path: &str) -> Result<(), u8> { Err(1) });
    decorate!(grandchild { %path, n = 1 } => async fn c(path: &str) -> Result<(), u8> { Err(1) });
    decorate!(shouted { text, path = text } => fn d(text: &str) -> String { text.into() });
    let events = json_of(|| {
        _ = (a("/a"), block_on(send(b("/a"))), block_on(send(c("/a"))));
        assert_eq!(d("/a"), "/A");
    });
    assert_eq!(events.len(), 4);
    assert!(events.iter().all(|event| event.contains(r#""path":"/a""#)), "{events:?}");
}

#[test]
fn a_child_needs_no_fields_and_can_be_called_by_hand() {
    decorate!(grandchild => fn open(_path: &str, _mode: u8) -> Result<(), u8> { Err(1) });
    let events = json_of(|| {
        _ = open("/a", 1);
        _ = build!(grandchild).call(|(n, _)| Err::<(), u8>(n), (1, "a"), Context::default());
        _ = build!(log_err).call(|(n,)| Err::<(), u8>(n), (1,), Context::default());
    });
    assert_eq!(events, [r#"{"level":"ERROR","fields":{"error":"1"}}"#; 3]);
}
