//! `#[instrument]` beside `decorate!`, as an example of a macro that reads a function's parameters.

use crate::common::logs::json_of;
use crate::common::{block_on, note, notes, pass, pause};
use async_trait::async_trait;
use decorum::{decorate, decorator};
use macro_rules_attribute::apply;
use std::{pin::Pin, sync::Arc};
use tracing::instrument;

#[derive(Debug)]
struct Shop(u8);

#[test]
fn it_reads_each_kind_of_receiver() {
    macro_rules! each {
        ($($this:ident [$($receiver:tt)*] $value:expr;)*) => {$({
            trait Plain {
                fn lone($($receiver)*) -> u8;
                async fn later($($receiver)*) -> u8;
            }
            trait InBlock {
                fn member($($receiver)*) -> u8;
            }
            #[async_trait]
            trait Boxed {
                async fn boxed($($receiver)*) -> u8;
            }
            impl Plain for Shop {
                decorate!(pass => #[instrument] fn lone($($receiver)*) -> u8 { $this.0 });
                decorate!(pass {} => #[instrument] async fn later($($receiver)*) -> u8 { $this.0 });
            }
            decorate!(pass => impl InBlock for Shop {
                #[instrument]
                fn member($($receiver)*) -> u8 { $this.0 }
            });
            #[async_trait]
            #[apply(decorate!)]
            #[with(pass)]
            impl Boxed for Shop {
                #[instrument]
                async fn boxed($($receiver)*) -> u8 { $this.0 }
            }
            let lines = json_of(|| {
                assert_eq!([Plain::lone($value), InBlock::member($value)], [5; 2]);
                assert_eq!([block_on(Plain::later($value)), block_on(Boxed::boxed($value))], [5; 2]);
            });
            assert_eq!(lines.iter().filter(|line| line.contains(r#""self":"Shop(5)""#)).count(), 4);
        })*};
    }
    each! {
        self [&self] &Shop(5);
        self [&mut self] &mut Shop(5);
        self [self] Shop(5);
        self [self: Box<Self>] Box::new(Shop(5));
        self [self: Arc<Self>] Arc::new(Shop(5));
        self [self: Pin<&mut Self>] Pin::new(&mut Shop(5));
    }
}

decorator! {
    struct around;
    async? call(&self, f, args) {
        note(">");
        let result = f!(args);
        note("<");
        result
    }
}

#[test]
fn a_boxed_future_is_wrapped_whatever_its_body_is() {
    #[async_trait]
    trait Job {
        async fn above(&self, n: u8);
        async fn inner_attribute(&self, n: u8);
        async fn by_hand(&self, n: u8);
    }
    #[async_trait]
    impl Job for Shop {
        #[instrument(level = "trace", target = "nobody")]
        #[apply(decorate!)]
        #[with(around)]
        async fn above(&self, n: u8) {
            pause().await;
            note(n.to_string());
        }

        #[apply(decorate!)]
        #[with(around)]
        async fn inner_attribute(&self, n: u8) {
            #![allow(unused)]
            note(n.to_string());
        }

        decorate!(around =>
            fn by_hand<'life0, 'async_trait>(&'life0 self, n: u8)
                -> ::core::pin::Pin<Box<
                    dyn ::core::future::Future<Output = ()> + ::core::marker::Send + 'async_trait
                >>
            where 'life0: 'async_trait, Self: 'async_trait
            {
                Box::pin(async move {
                    let n = n / 2;
                    let n = n * 2 + 1;
                    note(n.to_string());
                })
            }
        );
    }
    for future in [Shop(0).above(3), Shop(0).inner_attribute(3), Shop(0).by_hand(2)] {
        block_on(future);
        assert_eq!(notes(), [">", "3", "<"]);
    }
}

#[test]
fn thirty_two_parameters_of_mixed_kinds() {
    struct Flagged<const ON: bool>(u8);
    macro_rules! mixed {
        ($($plain:ident $changed:ident $skipped:ident $part:ident)*) => {
            decorate!(pass =>
                #[instrument(skip_all)]
                #[allow(clippy::too_many_arguments, reason = "their number is what is tested")]
                fn sum($(
                    $plain: u8, mut $changed: u8, #[skip] $skipped: &u8, Flagged($part): Flagged<true>,
                )*) -> u8 {
                    $($changed += $plain + $skipped + $part;)*
                    0 $(+ $changed)*
                }
            );
            assert_eq!(sum($(stringify!($plain).len() as u8, 1, &1, Flagged(1),)*), 32);
        };
    }
    mixed!(a a1 a2 a3 b b1 b2 b3 c c1 c2 c3 d d1 d2 d3 e e1 e2 e3 f f1 f2 f3 g g1 g2 g3 h h1 h2 h3);
}
