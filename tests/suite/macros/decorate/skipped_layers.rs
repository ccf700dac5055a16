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

mod spellings {
    use crate::common::{note, notes, tagged};
    use decorum::{decorate, decorator};
    use std::any::type_name;
    use std::marker::PhantomData;

    decorator! {
        struct require<Role, const LEVEL: u8 = 0> { role: PhantomData<fn(Role)> = PhantomData }
        call(&self, f, args) {
            note(format!("{}{LEVEL}", type_name::<Role>().rsplit("::").next().unwrap()));
            f(args)
        }
    }

    fn checks<const COUNT: usize>(functions: [fn(); COUNT]) -> [String; COUNT] {
        functions.map(|function| (function(), notes().join(" ")).1)
    }

    #[test]
    fn type_arguments_tell_layers_apart() {
        decorate!(require::<u8>, require<u8, 1>, require::<Option<Option<i8>>> =>
            #[skip(require::<u8>)] fn a() {}
            #[skip(require::<u8, 1>, require<Option<Option<i8>>>,)] fn b() {}
            #[skip(require)] fn c() {}
        );
        assert_eq!(checks([a, b, c]), ["u81 Option<i8>>0", "u80", ""]);
    }

    #[test]
    fn another_macro_may_hand_in_a_layer_a_name_or_a_type() {
        macro_rules! make {
            ($layer:path, $role:ty, $sum:expr) => {
                decorate!($layer, require::<$role>, self::tagged("tag") =>
                    #[skip(require::<u8>)] fn a() { assert_eq!($sum * 2, <$role>::from(6_u8) + u16::MIN) }
                    #[skip($layer, self::tagged)] fn b() {}
                    #[skip(require::<u16>)] fn c() {}
                    #[skip(require)] fn d() {}
                );
            };
        }
        macro_rules! hand_on {
            ($layer:path, $role:ty) => {
                make!($layer, $role, 1 + 2);
            };
        }
        hand_on!(require<u8>, u16);
        assert_eq!(checks([a, b, c, d]), ["u160 tag", "u160", "u80 tag", "tag"]);
    }

    #[test]
    fn a_skip_on_the_first_of_several_functions_is_its_own() {
        macro_rules! several {
            ($($item:item)*) => {
                decorate!(tagged("block") =>
                    fn first() {}
                    decorate!(#[skip] $($item)*);
                );
            };
        }
        decorate!(tagged("block") =>
            decorate!(#[skip] fn a() {} fn b() {});
            decorate!(#[skip(tagged)] fn c() {} fn d() {});
            decorate!(#[cfg_attr(all(), skip)] fn e() {} fn f() {});
        );
        several!(
            #[inline]
            fn g() {}
            fn h() {}
        );
        let expected = ["", "block", "", "block", "", "block", "", "block", "block"];
        assert_eq!(checks([a, b, c, d, e, f, g, h, first]), expected);
    }

    #[test]
    fn functions_that_skip_nest() {
        decorate!(tagged("a"), require::<u8> { .. } =>
            #[skip(tagged)]
            fn outer() {
                decorate!(tagged("b") { .. }, require::<u16> => #[skip(require)] fn inner() {} fn other() {});
                inner();
                other();
            }
            fn last() {}
        );
        assert_eq!(checks([outer, last]), ["u80 b b u160", "a u80"]);
    }
}
