//! Hooks that pass the body a borrow of their own local.

use crate::common::{block_on, notes, pass, pause, poll_once, send, tagged, twice};
use async_trait::async_trait;
use decorum::{build, decorate, decorator};
use macro_rules_attribute::apply;
use std::sync::Arc;

type Rows = Vec<u8>;

decorator! {
    /// Keeps what the body did only if it returns `true`.
    struct draft;
    call(&self, f, (rows,): (&mut Rows,)) -> bool {
        let mut copy = rows.clone();
        f((&mut copy,)).then(|| *rows = copy).is_some()
    }
    async call(&self, f: impl AsyncFnOnce((&mut Rows,)) -> bool, (rows,): (&mut Rows,)) -> bool {
        let mut copy = rows.clone();
        f((&mut copy,)).await.then(|| *rows = copy).is_some()
    }
}

decorator! {
    struct shouted;
    async call<R>(&self, f: impl AsyncFnOnce((u8, &str)) -> R, (n, text): (u8, &str)) -> R {
        f((n + 1, &text.to_uppercase())).await
    }
}

#[test]
fn a_sync_function_takes_the_marker_too() {
    decorate!(draft { &mut rows } => fn add(n: u8, rows: &mut Rows) -> bool { rows.push(n); n > 0 });
    let mut rows = vec![];
    assert_eq!(([add(0, &mut rows), add(1, &mut rows)], rows), ([false, true], vec![1]));
}

#[test]
fn other_layers_stand_on_either_side() {
    macro_rules! under {
        ($rows:ident $n:ident $by:ident: $([$($layers:tt)*] $expected:expr;)*) => {$({
            decorate!($($layers)* => async fn add($rows: &mut Rows, $n: u8, $by: String) -> bool {
                $rows.push($n);
                pause().await;
                $n > 0 && !$by.is_empty()
            });
            let mut rows = vec![];
            assert!(!block_on(send(add(&mut rows, 0, "a".into()))));
            assert!(block_on(send(add(&mut rows, 1, "a".into()))));
            assert_eq!(rows, $expected, "{}", stringify!($($layers)*));
        })*};
    }
    under! {
        rows n by:
        [draft { &mut rows }] [1];
        [pass, draft { &mut rows }, pass] [1];
        [twice { n }, draft { &mut rows }] [1, 1];
        [draft { &mut rows }, twice { n }] [1, 1];
        [twice { by }, draft { &mut rows }, pass { rows, size = by.len() }] [1, 1];
        [draft { &mut rows }, draft { &mut rows }] [1];
        [draft { &mut rows } if n == 0] [1];
        [draft { &mut rows } if n == 1] [0, 1];
    }
}

#[test]
fn a_shared_borrow_is_lent_beside_a_plain_argument() {
    decorate!(shouted { n, &text } => async fn echo(text: &str, n: u8) -> String {
        text.repeat(n.into())
    });
    assert_eq!(block_on(send(echo("a", 1))), "AA");
}

#[test]
fn a_cancelled_call_leaves_nothing() {
    decorate!(draft { &mut rows } => async fn add(rows: &mut Rows) -> bool {
        rows.push(1);
        pause().await;
        true
    });
    let mut rows = vec![];
    assert!(poll_once(std::pin::pin!(add(&mut rows))).is_pending());
    assert!(rows.is_empty());
}

#[tokio::test]
async fn it_works_from_a_field_under_async_trait_in_a_spawned_task() {
    struct Till {
        layer: Arc<draft>,
        runs: u8,
    }
    #[async_trait]
    trait Sell {
        async fn sell(&mut self, rows: &mut Rows, item: &str) -> bool;
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(twice { item }, draft { &mut rows } in self.layer, tagged("in") { %item })]
    impl Sell for Till {
        async fn sell(&mut self, rows: &mut Rows, item: &str) -> bool {
            self.runs += 1;
            rows.push(self.runs);
            pause().await;
            usize::from(self.runs) == item.len()
        }
    }
    let task = tokio::spawn(async {
        let (mut till, mut rows) = (Till { layer: Arc::new(build!(draft)), runs: 0 }, vec![]);
        (till.sell(&mut rows, "ab").await, rows)
    });
    assert_eq!((task.await.unwrap(), notes().len()), ((true, vec![2]), 2));
}
