//! Methods that `#[async_trait]` has rewritten.

use crate::common::{Noisy, block_on, note, notes, pass, pause, poll_once, send, tagged, twice};
use async_trait::async_trait;
use decorum::{decorate, decorator};
use macro_rules_attribute::apply;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

decorator! {
    struct bracketed;
    async call(&self, f, args, cx) {
        assert!(cx.function().is_async());
        note("(");
        let result = f(args).await;
        note(")");
        result
    }
}

#[async_trait]
#[apply(decorate!)]
trait Log: Send + Sync {
    async fn write(&mut self, line: String, mut copies: u8) -> Result<usize, Box<dyn Send>>;

    async fn last<'a>(&'a self, or: &'a str) -> &'a str;

    #[with(bracketed)]
    async fn greet(&self, (name, _): (&str, u8)) {
        pause().await;
        note(name);
    }
}

struct Lines(Vec<String>);

#[async_trait]
#[apply(decorate!)]
#[with(bracketed)]
impl Log for Lines {
    #[with(twice if self.0.is_empty())]
    async fn write(&mut self, line: String, mut copies: u8) -> Result<usize, Box<dyn Send>> {
        pause().await;
        copies += 1;
        if line.is_empty() {
            return Err(Box::new(()));
        }
        self.0.push(line.repeat(copies.into()));
        Ok(self.0.len())
    }

    #[with(twice { self })]
    async fn last<'a>(&'a self, or: &'a str) -> &'a str {
        self.0.last().map_or(or, String::as_str)
    }
}

#[test]
fn hooks_wrap_and_rerun_the_body_from_the_first_poll() {
    let mut log: Box<dyn Log> = Box::new(Lines(Vec::new()));
    let write = log.write("a".into(), 1);
    assert_eq!(notes(), [""; 0]);
    assert_eq!(block_on(send(write)).ok(), Some(2));
    assert_eq!(block_on(log.last("none")), "aa");
    block_on(log.greet(("ada", 0)));
    assert_eq!(notes(), ["(", ")", "(", ")", "(", "ada", ")"]);
}

#[test]
fn generic_and_local_methods_and_owned_receivers() {
    #[async_trait(?Send)]
    trait Local {
        async fn size<T: Clone + AsRef<str>>(self: Arc<Self>, text: T, extra: Rc<usize>) -> usize;
        async fn make() -> Self;
    }
    #[async_trait(?Send)]
    impl Local for u8 {
        #[apply(decorate!)]
        #[with(bracketed, twice)]
        async fn size<T: Clone + AsRef<str>>(self: Arc<Self>, text: T, extra: Rc<usize>) -> usize {
            pause().await;
            note("size");
            usize::from(*self) + text.as_ref().len() + *extra
        }

        #[apply(decorate!)]
        #[with(bracketed)]
        async fn make() -> Self {
            1
        }
    }
    assert_eq!(block_on(Arc::new(block_on(u8::make())).size("ab", Rc::new(3))), 6);
    assert_eq!(notes(), ["(", ")", "(", "size", "size", ")"]);
}

#[test]
fn parameters_drop_as_they_do_undecorated() {
    #[async_trait]
    trait Drops {
        async fn run(self, a: Noisy, pair: (Noisy, Noisy), _: Noisy, d: Noisy);
    }
    struct Plain(#[allow(dead_code, reason = "it is dropped")] Noisy);
    struct Decorated(#[allow(dead_code, reason = "it is dropped")] Noisy);
    #[async_trait]
    impl Drops for Plain {
        async fn run(self, _a: Noisy, (_b, _): (Noisy, Noisy), _: Noisy, _d: Noisy) {
            let _local = Noisy("local");
            pause().await;
        }
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(pass, pass { _d })]
    impl Drops for Decorated {
        async fn run(self, _a: Noisy, (_b, _): (Noisy, Noisy), _: Noisy, _d: Noisy) {
            let _local = Noisy("local");
            pause().await;
        }
    }
    fn drops(subject: impl Drops, polls: usize) -> Vec<String> {
        let mut run = subject.run(Noisy("a"), (Noisy("b"), Noisy("b2")), Noisy("c"), Noisy("d"));
        (0..polls).for_each(|_| _ = poll_once(run.as_mut()));
        drop(run);
        notes()
    }
    for polls in 0..3 {
        assert_eq!(drops(Decorated(Noisy("self")), polls), drops(Plain(Noisy("self")), polls));
    }
}

#[test]
fn any_other_function_that_boxes_a_future_stays_sync() {
    decorate!(pass as LATER => fn later<'a>(n: &'a u8) -> Pin<Box<dyn Future<Output = u8> + 'a>> {
        Box::pin(async move { *n })
    });
    assert_eq!((block_on(later(&1)), LATER.function().is_async()), (1, false));
}

#[test]
#[deny(unused_braces)]
fn a_body_of_one_line_draws_no_warning() {
    #[async_trait]
    trait Sums {
        async fn plain(&self, a: u8) -> u8;
        async fn pattern(&self, pair: (u8, u8)) -> u8;
        async fn changed(&self, a: Option<u8>) -> u8;
    }

    #[async_trait]
    #[apply(decorate!)]
    #[with(decorum::Decorum)]
    #[rustfmt::skip]
    impl Sums for () {
        async fn plain(&self, a: u8) -> u8 { a }
        async fn pattern(&self, (a, b): (u8, u8)) -> u8 { a + b }
        async fn changed(&self, mut a: Option<u8>) -> u8 { a.take().unwrap_or(0) }
    }

    assert_eq!([().plain(1), ().pattern((1, 1)), ().changed(Some(3))].map(block_on), [1, 2, 3]);
}

#[test]
fn patterns_and_references_may_stand_side_by_side() {
    mod shapes {
        pub struct Pair(pub u8, pub u8);
    }
    #[async_trait]
    trait Adds {
        async fn add(&self, to: &mut u8, step: &u8, pair: shapes::Pair);
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(tagged("t"))]
    impl Adds for () {
        async fn add(&self, to: &mut u8, step: &u8, shapes::Pair(a, b): shapes::Pair) {
            *to += step + a + b;
        }
    }
    let mut total = 0;
    block_on(().add(&mut total, &1, shapes::Pair(2, 3)));
    assert_eq!((total, notes()), (6, vec!["t".to_owned()]));
}

#[test]
fn a_body_that_only_looks_like_one_of_async_traits_is_awaited_whole() {
    type Boxed<'a> = Pin<Box<dyn Future<Output = u8> + 'a>>;
    decorate!(tagged("t") =>
        fn no_lets<'async_trait>(n: u8) -> Boxed<'async_trait> { Box::pin(async move { n + 1 }) }
        fn spare_let<'async_trait>() -> Boxed<'async_trait> {
            Box::pin(async move {
                let (a, b) = PAIR;
                let __ret: u8 = { a + b };
                #[allow(clippy::let_and_return, reason = "`#[async_trait]` writes this")]
                __ret
            })
        }
    );
    const PAIR: (u8, u8) = (1, 1);
    assert_eq!((block_on(no_lets(1)), block_on(spare_let()), notes().len()), (2, 2, 2));
}
