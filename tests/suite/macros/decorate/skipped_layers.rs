//! `#[skip(layer)]` on a member of a block.
#![deny(warnings)]

use crate::common;
use crate::common::{block_on, note, notes, pass, send, tagged, twice};
use async_trait::async_trait;
use decorum::{build, decorate, decorator};
use macro_rules_attribute::apply;
use std::sync::LazyLock;

decorator! {
    struct stack;
    async? call(&self, f, args, cx) {
        note(cx.function().decorators().collect::<Vec<_>>().join(" "));
        f!(args)
    }
}

static SHARED: LazyLock<pass> = LazyLock::new(|| build!(pass));

struct Card;

struct Bank {
    layer: pass,
}

decorate!(
    #[with(stack, twice, &SHARED, common::tagged("a"), pass in self.layer, #[cfg(any())] gone)]
    impl Bank {
        #[skip(pass, twice)]
        #[skip(common::tagged)]
        fn new() -> Self {
            Self { layer: build!(pass) }
        }

        #[skip(twice, &SHARED, gone)]
        async fn charge(&self, card: Card) -> Card {
            card
        }

        #[with(tagged("own") as Self::OWN)]
        #[cfg_attr(all(), skip(common::tagged, SHARED))]
        #[cfg_attr(any(), skip(stack))]
        #[skip(twice)]
        fn replaced(&self) {}

        #[skip(stack, twice, SHARED, common::tagged, pass)]
        fn bare(#[skip] card: Card) -> Card {
            card
        }

        const LIMIT: u8 = 1;
    }
);

#[test]
fn each_member_has_the_layers_that_are_left() {
    let bank = Bank::new();
    assert_eq!(notes(), ["stack SHARED"]);
    block_on(send(bank.charge(Card)));
    assert_eq!(notes(), ["stack tagged pass", "a"]);
    bank.replaced();
    assert_eq!(notes(), ["stack pass tagged", "own"]);
    assert!(Bank::OWN.function().decorators().eq(["stack", "pass", "tagged"]));
    Bank::bare(Card);
    assert_eq!((notes().len(), Bank::LIMIT), (0, 1));
}

#[test]
fn every_layer_of_that_name_goes_with_its_list_and_guard() {
    decorate!(tagged("a") { id } if id > 0, stack, tagged("b") =>
        #[skip(tagged)]
        fn without_id() {}

        #[skip(stack)]
        fn with_id(id: u8) {}
    );
    without_id();
    with_id(1);
    assert_eq!(notes(), ["stack", "a", "b"]);
}

#[test]
fn it_works_under_async_trait() {
    #[async_trait]
    trait Pay {
        async fn read(&mut self);
        async fn write(&mut self, card: Card) -> Card;
        async fn own_macro(&mut self);
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(twice, tagged("a") { .. })]
    impl Pay for u8 {
        async fn read(&mut self) {
            *self += 1
        }

        #[skip(twice)]
        #[tracing::instrument(skip_all)]
        async fn write(&mut self, card: Card) -> Card {
            *self += 10;
            card
        }

        #[apply(decorate!)]
        #[skip(twice)]
        #[with(pass)]
        async fn own_macro(&mut self) {
            *self += 100
        }
    }
    let mut runs = 0_u8;
    block_on(send(async { (runs.read().await, runs.write(Card).await, runs.own_macro().await) }));
    assert_eq!((runs, notes().len()), (112, 4));
}
