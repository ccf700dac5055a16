//! Layers that change the result's type. The generated twins check many more mixtures.

use crate::common::{block_on, notes, pass, pause, send, tagged, twice};
use async_trait::async_trait;
use decorum::{build, decorate, decorator};
use futures_util::{FutureExt, Stream, StreamExt, stream};
use macro_rules_attribute::apply;
use std::error::Error;
use std::sync::LazyLock;

decorator! {
    struct status;
    call<A, E>(&self, f: impl FnOnce(A) -> Result<(), E>, args: A) -> i32 {
        f(args).map_or(-1, |()| 0)
    }
    async call<A, E, Run>(&self, f: impl FnOnce(A) -> Run, args: A) -> i32
    where
        Run: Future<Output = Result<(), E>>,
    {
        f(args).await.map_or(-1, |()| 0)
    }
}

decorator! {
    struct some;
    call<A, R>(&self, f: impl FnOnce(A) -> R, args: A) -> Option<R> { Some(f(args)) }
}

type Failing = Result<(), Box<dyn Error>>;

#[test]
fn the_marker_says_what_the_inner_layers_and_the_body_return() {
    static STATUS: LazyLock<status> = LazyLock::new(|| build!(status));
    decorate!(pass, status { n } as OPEN -> Failing, twice =>
        extern "C" fn open(n: i32) -> i32 { u8::try_from(n)?; Ok(()) }
    );
    decorate!(some -> i32, (&STATUS) -> Failing, pass {} if n > 0 =>
        fn two(n: i32) -> Option<i32> { if n < 0 { return Err("negative".into()); } Ok(()) }
    );
    decorate!(some -> Box<dyn Fn() -> T> => fn boxed<T: Copy + 'static>(n: T) -> Option<Box<dyn Fn() -> T>> {
        Box::new(move || n)
    });
    assert_eq!((open(1), open(-1), OPEN.name()), (0, -1, "open"));
    assert_eq!([two(1), two(-1), boxed(3).map(|get| get())], [Some(0), Some(-1), Some(3)]);
}

#[test]
fn a_sync_hook_needs_no_marker_where_it_needed_none() {
    decorate!(some => fn one() -> Option<u8> { 1 });
    assert_eq!(one(), Some(1));
}

#[test]
fn an_underscore_leaves_the_type_to_the_body_which_may_borrow() {
    struct Shelf(Vec<u8>);
    decorate!(pass, some {} -> _, tagged("inner") => impl Shelf {
        fn first(&mut self) -> Option<&mut u8> { &mut self.0[0] }

        #[skip(some)]
        fn size(&self) -> usize { self.0.len() }
    });
    let mut shelf = Shelf(vec![1]);
    *shelf.first().unwrap() += 1;
    assert_eq!((shelf.size(), &shelf.0, notes().len()), (1, &vec![2], 2));
}

#[tokio::test]
async fn it_works_under_async_trait_in_a_spawned_task() {
    #[async_trait]
    trait Door {
        async fn open(&mut self, code: &str) -> i32;
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(status {} in (std::sync::Arc::new(build!(status))) -> Result<(), std::num::ParseIntError>, twice)]
    impl Door for u8 {
        async fn open(&mut self, code: &str) -> i32 {
            pause().await;
            *self += code.parse::<u8>()?;
            Ok(())
        }
    }
    let task = async {
        let mut door = 0_u8;
        (door.open("2").await, door.open("x").await, door)
    };
    assert_eq!(tokio::spawn(task).await.unwrap(), (0, -1, 4));
}

#[test]
fn a_hook_may_return_impl_trait() {
    decorator! {
        struct evens;
        call<A, I: Iterator<Item = u8>>(&self, f: impl FnOnce(A) -> I, args: A) -> impl Iterator<Item = u8> {
            f(args).filter(|n| n % 2 == 0)
        }
    }
    decorator! {
        struct doubled;
        call<A, Run: Future<Output = u8>>(&self, f: impl FnOnce(A) -> Run, args: A) -> impl Future<Output = u8> {
            f(args).map(|n| n * 2)
        }
    }
    decorator! {
        struct first_two;
        async call<A, S: Stream, Run>(&self, f: impl FnOnce(A) -> Run, args: A) -> Option<impl Stream<Item = S::Item>>
        where
            Run: Future<Output = S>,
        {
            Some(f(args).await.take(2))
        }
    }
    struct Shelf(Vec<u8>);
    impl Shelf {
        decorate!(pass, evens -> _, pass => fn even(&self) -> impl Iterator<Item = u8> { self.0.iter().copied() });
    }
    decorate!(doubled -> _ => fn later(n: u8) -> impl Future<Output = u8> + Send + 'static { async move { n } });
    decorate!(first_two -> _ => async fn few(all: &[u8]) -> Option<impl Stream<Item = u8>> {
        stream::iter(all.iter().copied())
    });
    assert!(Shelf(vec![1, 2, 4]).even().eq([2, 4]));
    assert_eq!(block_on(later(2)), 4);
    assert_eq!(
        block_on(send(async { few(&[1, 2, 3]).await.unwrap().collect::<Vec<_>>().await })),
        [1, 2]
    );
}

#[test]
fn markers_in_a_row_each_say_what_the_next_layer_returns() {
    decorator! {
        struct doubled;
        call<A, I: Iterator<Item = u8>>(&self, f: impl FnOnce(A) -> I, args: A) -> impl Iterator<Item = u8> {
            f(args).map(|n| n * 2)
        }
    }
    decorator! {
        struct listed;
        async call<A, Run: Future>(&self, f: impl FnOnce(A) -> Run, args: A) -> Vec<Run::Output> {
            vec![f(args).await]
        }
    }
    decorate!(doubled -> _, doubled {} -> _, doubled { last } -> _, pass =>
        fn numbers(last: u8, #[skip] _kept: String) -> impl Iterator<Item = u8> { 1..=last }
    );
    decorate!(listed -> _, decorum::Decorum, listed { n } -> _, listed -> _, twice =>
        async fn deep(n: u8, text: String) -> Vec<Vec<Vec<usize>>> { usize::from(n) + text.len() }
    );
    assert!(numbers(2, String::new()).eq([8, 16]));
    assert_eq!(block_on(send(deep(1, "a".into()))), [[[2]]]);
}

#[test]
fn a_marker_tells_an_async_block_its_type() {
    let open = decorate!(pass, status -> Failing => async { Err(Box::new(std::fmt::Error)) });
    assert_eq!(block_on(open), -1);
}
