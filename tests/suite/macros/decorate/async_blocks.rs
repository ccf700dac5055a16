//! `decorate!` on an async block. The generated twins check the order of its drops.

use crate::common::{Noisy, block_on, note, notes, pass, pause, poll_once, send, tagged, twice};
use decorum::{DebugArgs, build, decorate, decorator};
use std::pin::Pin;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};

decorator! {
    struct shown;
    async call<A: DebugArgs>(&self, f, args: A, cx) {
        let entries = cx.named(&args).map(|(name, value)| format!(" {name}={value:?}"));
        note(cx.function().name().to_owned() + &entries.collect::<String>());
        assert!(cx.function().is_async());
        f(args).await
    }
}

static SHARED: LazyLock<tagged> = LazyLock::new(|| build!(tagged("shared")));

struct Service {
    layer: Arc<twice>,
    calls: u8,
}

impl Service {
    fn call(&mut self, mut text: String) -> Pin<Box<dyn Future<Output = String> + Send>> {
        self.calls += 1;
        let (id, layer) = (self.calls, Arc::clone(&self.layer));
        Box::pin(decorate!(shown { id, size: text.len() }, &SHARED, twice in layer if id > 1 =>
            async move {
                pause().await;
                text.push('+');
                text.clone()
            }
        ))
    }

    fn borrowing(&mut self) -> impl Future<Output = u8> + Send {
        note("made");
        decorate!(twice in self.layer, shown { calls: self.calls } => async move {
            self.calls += 1;
            self.calls
        })
    }
}

#[tokio::test]
async fn the_layers_run_when_the_future_is_polled_and_it_outlives_its_maker() {
    let mut service = Service { layer: Arc::new(build!(twice)), calls: 0 };
    let futures = [service.call("a".into()), service.call("bc".into())];
    assert_eq!(notes(), [""; 0]);
    assert_eq!(
        (service.borrowing().await, notes()),
        (4, ["made", "borrowing calls=2", "borrowing calls=2"].map(String::from).to_vec())
    );
    drop(service);
    let [first, second] = futures.map(tokio::spawn);
    assert_eq!([first.await.unwrap(), second.await.unwrap()], ["a+", "bc++"]);
    assert_eq!(notes(), ["call id=1 size=1", "shared", "call id=2 size=2", "shared"]);
}

#[tokio::test]
async fn a_block_that_borrows_locals_is_rerun_in_a_spawned_task() {
    let task = tokio::spawn(async {
        let (mut runs, mut log, word) = (0, Vec::new(), String::from("a"));
        decorate!(
            #[with(pass, twice, pass, pass, pass, pass {})]
            async {
                runs += 1;
                pause().await;
                log.push(word.as_str());
            }
        )
        .await;
        (runs, log.concat())
    });
    assert_eq!(task.await.unwrap(), (2, "aa".into()));
}

#[test]
fn return_and_the_question_mark_leave_the_block_through_its_layers() {
    decorator! {
        struct or_zero;
        async call<A, E, Run>(&self, f: impl FnOnce(A) -> Run, args: A) -> u8
        where
            Run: Future<Output = Result<u8, E>>,
        {
            f(args).await.unwrap_or(0)
        }
    }
    let parse = |text: &'static str| {
        block_on(decorate!(or_zero -> Result<u8, Box<dyn std::error::Error>>, twice => async move {
            if text.is_empty() {
                return Ok(1);
            }
            Ok(text.parse::<u8>()?)
        }))
    };
    assert_eq!(["", "x", "7"].map(parse), [1, 0, 7]);
}

#[test]
fn each_place_in_the_source_has_its_own_instance() {
    decorator! {
        struct numbered;
        state { calls: AtomicU8 = AtomicU8::new(0) }
        async call(&self, _f, _args) -> u8 { self.calls.fetch_add(1, Relaxed) }
    }
    let both = async || {
        [decorate!(numbered => async { 9 }).await, decorate!(numbered => async { 9 }).await]
    };
    assert_eq!([block_on(both()), block_on(both())], [[0, 0], [1, 1]]);
}

#[test]
fn a_block_consumes_its_locals_or_drops_them_when_it_is_cancelled() {
    let (kept, lost) = (Noisy("kept"), Noisy("lost"));
    let kept = block_on(send(decorate!(pass => async { kept })));
    let mut cancelled =
        Box::pin(decorate!(twice => async move { let _held = &lost; pause().await }));
    assert!(poll_once(cancelled.as_mut()).is_pending() && notes().is_empty());
    drop((cancelled, kept));
    assert_eq!(notes(), ["lost", "kept"]);
}

#[test]
fn another_macro_may_hand_over_the_block_and_cfg_may_take_all_layers() {
    macro_rules! block {
        ($block:block) => { decorate!(tagged("block") => async move $block) };
    }
    macro_rules! whole {
        ($future:expr) => { decorate!(tagged("expr") => $future) };
    }
    let n = 1;
    let sum = block_on(block!({ n })) + block_on(whole!(async { n }));
    assert_eq!(sum + block_on(decorate!(#[cfg(any())] gone => async { #![allow(unused)] n })), 3);
    assert_eq!(notes(), ["block", "expr"]);
}

#[test]
#[cfg(all(feature = "memoize", feature = "retry", feature = "tracing"))]
fn the_built_ins_work_on_a_block() {
    use decorum::builtin::{log_err, memoize_ok, retry, span};
    fn fetch(id: u8, runs: &AtomicU8) -> impl Future<Output = Result<u8, &'static str>> + Send {
        let name = String::from("n");
        decorate!(span { id, %name }, memoize_ok { id }, retry(delay = Default::default()), log_err { id = id } =>
            async move { if runs.fetch_add(1, Relaxed) == 0 { Err("down") } else { Ok(id) } }
        )
    }
    let runs = AtomicU8::new(0);
    let lines = crate::common::logs::json_of(|| {
        assert_eq!([1, 1, 2].map(|id| block_on(fetch(id, &runs))), [Ok(1), Ok(1), Ok(2)]);
    });
    assert!(
        lines[0].contains(r#""fields":{"error":"down","id":1},"span":{"id":1,"name":"#),
        "{lines:?}"
    );
    assert_eq!(runs.into_inner(), 3);
}
