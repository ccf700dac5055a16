//! One `decorate!` around several functions, an `impl` or a trait.

use crate::common::{block_on, note, notes, pass, tagged};
use decorum::{build, decorate, decorator};
use macro_rules_attribute::apply;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

decorator! {
    struct numbered;
    state { calls: AtomicU8 = AtomicU8::new(0) }
    async? call(&self, f, args, cx) {
        note(format!("{} {}", cx.function().name(), self.calls.fetch_add(1, Relaxed) + 1));
        f!(args)
    }
}

#[test]
fn every_function_gets_instances_of_its_own() {
    decorate!(numbered =>
        fn left() {}
        struct Between;
        pub(crate) async unsafe fn right<T: Send>(_: T) {}
        extern "C" fn foreign() {}
    );
    let _ = right::<Between>;
    left();
    foreign();
    left();
    assert_eq!(notes(), ["left 1", "foreign 1", "left 2"]);
}

#[test]
#[expect(deprecated, reason = "it warns of `second`")]
fn a_with_before_several_functions_belongs_to_the_first() {
    decorate!(
        #[with(numbered)]
        fn first() {}

        fn second() {}

        #[with(tagged("own"))]
        fn third() {}
    );
    first();
    second();
    third();
    assert_eq!(notes(), ["first 1", "own"]);
}

#[test]
fn own_layers_go_inside_the_blocks_and_skip_takes_those_away() {
    struct Till<const N: usize>;
    decorate!(
        #[with(tagged("block"), #[cfg(any())] missing)]
        impl<const N: usize> Till<N> {
            #![allow(clippy::unused_self)]

            #[inline]
            #[with(tagged("own"), numbered as Self::SALES)]
            fn sell(&self) {}

            #[skip]
            #[track_caller]
            const fn size() -> usize {
                N
            }

            #[skip]
            #[with(tagged("alone"))]
            fn count(&self) {}

            #[cfg(any())]
            fn absent() -> Missing {}
        }
    );
    Till::<2>.sell();
    Till::<2>.count();
    assert_eq!((Till::<2>::size(), Till::<2>::SALES.calls.load(Relaxed)), (2, 1));
    assert_eq!(notes(), ["block", "own", "sell 1", "alone"]);
}

#[test]
fn other_members_and_braces_that_end_nothing_pass_through() {
    struct Wide<const N: usize> {
        n: u8,
    }
    macro_rules! member {
        ($name:ident) => {
            const $name: u8 = 4;
        };
    }
    decorate!(numbered =>
        trait Sizes: Sized {
            type Unit;
            const ONE: Wide<{ 2 - 1 }> = Wide { n: 1 };
            const TWO: u8 = if true { 2 } else { 0 } as u8;
            member!(A);
            member! { B }
            fn required(&self) -> Wide<{ 1 + 2 }>;
            fn provided(&self) -> u8 where Wide<{ 2 + 2 }>: Sized, { self.required().n }
        }
    );
    decorate!(numbered => impl Sizes for Wide<{ 2 * 4 }> {
        type Unit = ();
        fn required(&self) -> Wide<{ 1 + 2 }> { Wide { n: 3 } }
    });
    decorate!(numbered => impl Wide<1> {});
    type Eight = Wide<8>;
    assert_eq!(
        [Eight::ONE.n, Eight::TWO, Eight { n: 0 }.provided(), Eight::A, Eight::B],
        [1, 2, 3, 4, 4]
    );
    assert_eq!(notes(), ["provided 1", "required 1"]);
}

#[test]
fn a_block_without_layers_touches_only_what_is_marked() {
    struct Lamp;
    #[apply(decorate!)]
    impl Lamp {
        const fn watts() -> u8 {
            9
        }

        #[with(numbered)]
        async fn light(&self) -> u8 {
            Self::watts()
        }
    }
    assert_eq!((block_on(Lamp.light()), notes()), (9, vec!["light 1".to_owned()]));
}

#[test]
fn a_block_can_share_an_instance_and_have_lists_and_guards() {
    static SHARED: LazyLock<numbered> = LazyLock::new(|| build!(numbered));
    struct Door(bool);
    decorate!((&SHARED) { code } if self.0, &SHARED => impl Door {
        fn open(&self, code: u8) -> u8 { code }
        fn shut(&mut self, _by: &str, code: u8) -> u8 { code }
    });
    assert_eq!((Door(true).open(1), Door(false).shut("", 2)), (1, 2));
    assert_eq!(notes(), ["open 1", "open 2", "shut 3"]);
}

#[test]
fn bodies_stay_as_they_were_written() {
    macro_rules! generated {
        ($name:ident, $sum:expr, $visibility:vis) => {
            decorate!(pass => impl Maths {
                fn lists() -> [Vec<u8>; 1] { [<Vec<u8>>::new()] }
                $visibility fn $name() -> u8 { let $name = 2; $sum * $name }
            });
        };
    }
    struct Maths;
    generated!(doubled, 1 + 2, pub);
    assert_eq!((Maths::lists(), Maths::doubled()), ([vec![]], 6));
}

#[test]
fn members_and_blocks_may_be_another_macros_fragments() {
    macro_rules! members {
        ($($member:item)*) => { decorate!(numbered => impl Parts { $($member)* }); };
    }
    macro_rules! whole {
        ($block:item) => {
            decorate!($block);
        };
    }
    struct Parts;
    members! {
        const N: u8 = 1;
        fn one() -> u8 { Self::N }
        #[skip]
        const fn two() -> u8 { 2 }
    }
    whole! {
        #[with(numbered)]
        impl Parts {
            fn three() -> u8 { 3 }
        }
    }
    assert_eq!([Parts::one(), Parts::two(), Parts::three()], [1, 2, 3]);
    assert_eq!(notes(), ["one 1", "three 1"]);
}

#[test]
fn with_and_skip_may_follow_other_attributes() {
    struct Parts;
    decorate!(pass => impl Parts {
        #[inline]
        #[must_use]
        #[with(numbered)]
        fn one() -> u8 { 1 }

        #[inline]
        #[skip]
        const fn two() -> u8 { 2 }
    });
    assert_eq!([Parts::one(), Parts::two()], [1, 2]);
    assert_eq!(notes(), ["one 1"]);
}

#[test]
fn the_first_member_may_be_a_macro_with_an_absolute_path() {
    struct Parts;
    decorate!(numbered => impl Parts {
        ::decorum::decorate!(pass => fn one() -> u8 { 1 });
        fn two() -> u8 { 2 }
    });
    assert_eq!([Parts::one(), Parts::two()], [1, 2]);
    assert_eq!(notes(), ["one 1", "two 1"]);
}

#[test]
fn a_block_can_stand_in_a_method_of_another() {
    struct Outer;
    decorate!(numbered => impl Outer {
        fn first(&self) {}
        fn run(&mut self) {
            struct Guard;
            decorate!(numbered => impl Drop for Guard { fn drop(&mut self) {} });
            let _guard = Guard;
        }
    });
    Outer.first();
    Outer.run();
    assert_eq!(notes(), ["first 1", "run 1", "drop 1"]);
}
