//! Async functions.

use crate::common::{Noisy, block_on, note, notes, panic_message, pass, pause, poll_once, twice};
use decorum::{decorate, decorator};
use std::cell::Cell;
use std::pin::{Pin, pin};
use std::rc::Rc;
use std::sync::Arc;

decorator! {
    struct guarded;
    init(&mut self) { note("init"); }
    async call(&self, f, args) {
        note("hook");
        let _guard = Noisy("guard");
        f(args).await
    }
}

/// `Send` but not `Sync`: a future that wrongly shares it cannot be spawned.
#[derive(Debug, Default)]
struct Journal {
    lines: Vec<String>,
    reads: Cell<usize>,
}

impl Journal {
    decorate!(twice, pass => async fn write(&mut self, line: &str) -> usize {
        pause().await;
        self.lines.push(line.to_owned());
        self.lines.len()
    });
    decorate!(pass, twice => async fn read(&mut self) -> usize {
        pause().await;
        self.reads.replace(self.reads.get() + 1)
    });
    decorate!(pass, pass => async fn last<'a>(&'a mut self, or: &'a mut String) -> &'a mut String {
        let _shown = format!("{self:?}");
        pause().await;
        self.lines.last_mut().unwrap_or(or)
    });
    decorate!(pass =>
        async fn pinned(self: Pin<&mut Self>) -> usize { pause().await; self.lines.len() }
    );
    decorate!(pass, pass => async fn close(self) -> usize { pause().await; self.lines.len() });
}

trait Source {
    fn fetch(&self, key: &str) -> impl Future<Output = usize> + Send;

    decorate!(pass => async fn fetch_twice(&self, key: &str) -> usize {
        self.fetch(key).await + self.fetch(key).await
    });
}

struct Fixed(usize);

impl Source for Fixed {
    decorate!(twice, pass => async fn fetch(&self, key: &str) -> usize {
        pause().await;
        self.0 + key.len()
    });
}

impl Fixed {
    decorate!(twice, pass => async fn shared(self: Arc<Self>, #[skip] log: &mut Vec<usize>) {
        pause().await;
        log.push(self.0);
    });
}

async fn use_everything() -> Vec<usize> {
    decorate!(pass, twice => async fn longer<'a>(a: &'a str, b: &'a str) -> &'a str {
        pause().await;
        if a.len() > b.len() { a } else { b }
    });
    let (text, mut journal) = (String::from("abc"), Journal::default());
    let mut found = vec![journal.write(longer(&text, "a").await).await, journal.read().await];
    found.push(journal.last(&mut String::new()).await.len());
    found.push(Pin::new(&mut journal).pinned().await + journal.close().await);
    found.push(Fixed(1).fetch_twice(&text).await);
    Arc::new(Fixed(9)).shared(&mut found).await;
    found
}

#[tokio::test(flavor = "multi_thread")]
async fn futures_that_borrow_can_be_spawned_even_when_rerun() {
    assert_eq!(tokio::spawn(use_everything()).await.unwrap(), [2, 1, 3, 4, 8, 9, 9]);
}

#[test]
fn they_need_no_runtime() {
    assert_eq!(block_on(use_everything()), [2, 1, 3, 4, 8, 9, 9]);
}

#[test]
fn a_future_that_is_not_send_still_compiles() {
    decorate!(twice, pass => async fn local(n: Rc<u8>, #[skip] sum: &mut Rc<u8>) {
        pause().await;
        *sum = Rc::new(**sum + *n);
    });
    let mut sum = Rc::new(0);
    block_on(local(Rc::new(2), &mut sum));
    assert_eq!(*sum, 4);
}

#[test]
fn nothing_runs_before_the_first_poll() {
    decorate!(guarded => async fn work(_argument: Noisy) { note("body") });
    drop(work(Noisy("argument")));
    assert_eq!(notes(), ["argument"]);
    block_on(work(Noisy("argument")));
    assert_eq!(notes(), ["init", "hook", "body", "argument", "guard"]);
}

#[test]
fn dropping_the_future_drops_the_body_and_then_the_hooks_guards() {
    decorate!(guarded => async fn stall(_argument: Noisy) {
        let _local = Noisy("local");
        pause().await;
    });
    assert!(poll_once(pin!(stall(Noisy("argument")))).is_pending());
    assert_eq!(notes(), ["init", "hook", "local", "argument", "guard"]);
}

#[test]
fn a_cancelled_run_gives_the_receiver_back_for_the_next() {
    decorator! {
        struct impatient;
        async call(&self, mut f, (): ()) {
            assert!(poll_once(pin!(f(()))).is_pending());
            f(()).await
        }
    }
    decorate!(impatient => async fn count(#[skip] runs: &mut u8) { *runs += 1; pause().await });
    let mut runs = 0;
    block_on(count(&mut runs));
    assert_eq!(runs, 2);
}

#[test]
fn runs_may_overlap_only_if_they_share_nothing_unique() {
    decorator! {
        struct overlapped;
        async call(&self, mut f, (): ()) -> u8 { let (a, b) = tokio::join!(f(()), f(())); a + b }
    }
    decorate!(overlapped => async fn read(#[skip] n: &u8) -> u8 { pause().await; *n });
    decorate!(overlapped => async fn write(#[skip] n: &mut u8) -> u8 { pause().await; *n = 1; *n });
    assert_eq!(block_on(read(&2)), 4);
    assert!(panic_message(|| block_on(write(&mut 0))).contains("twice at the same time"));
}

#[test]
fn each_layer_adds_a_constant_to_the_futures_size() {
    struct Holder(u8);
    macro_rules! sizes {
        ($($layer:ident)*) => {{
            const LAYERS: usize = [$(stringify!($layer)),*].len();
            decorate!($($layer),* => async fn free(seed: [u8; 32]) -> u8 { work(seed).await });
            trait Method { async fn method(&mut self, seed: [u8; 32]) -> u8; }
            impl Method for Holder {
                decorate!($($layer),* => async fn method(&mut self, seed: [u8; 32]) -> u8 {
                    work(seed).await + self.0
                });
            }
            (LAYERS, size_of_val(&free([0; 32])), size_of_val(&Holder(0).method([0; 32])))
        }};
    }
    async fn work(seed: [u8; 32]) -> u8 {
        let buffer = [seed[0]; 4096];
        pause().await;
        std::hint::black_box(&buffer)[0]
    }
    async fn undecorated(seed: [u8; 32]) -> u8 {
        work(seed).await
    }
    let plain = size_of_val(&undecorated([0; 32]));
    #[allow(non_local_definitions, reason = "each size needs its own method")]
    let measured = [
        sizes!(pass),
        sizes!(pass pass),
        sizes!(pass pass pass pass pass pass pass pass pass pass pass pass pass pass pass pass),
    ];
    for (layers, free, method) in measured {
        assert!(free.max(method) <= plain + layers * (128 + 32), "{plain} {measured:?}");
    }
}
