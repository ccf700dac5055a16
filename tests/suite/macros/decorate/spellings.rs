//! The rarer ways to spell a function or a layer.

use crate::common::{block_on, notes, pass, tagged};
use decorum::{build, decorate, decorator};
use std::fmt::Debug;

#[test]
fn generics_may_end_after_any_number_of_tokens() {
    // Each line has one token more than the one before, and a step takes nine.
    decorate!(tagged("t") =>
        fn a<T: Copy>(t: T) -> T { t }
        fn b<T: Copy +>(t: T) -> T { t }
        fn c<T: Copy + Eq>(t: T) -> T { t }
        fn d<T: Copy + Eq +>(t: T) -> T { t }
        fn e<T: Copy + Eq + Ord>(t: T) -> T { t }
        fn f<T: Copy + Eq + Ord +>(t: T) -> T { t }
        fn g<T: Copy + Eq + Ord + Send>(t: T) -> T { t }
        fn h<T: Copy + Eq + Ord + Send +>(t: T) -> T { t }
        fn i<T: Copy + Eq + Ord + Send + Sync>(t: T) -> T { t }
    );
    assert_eq!([a, b, c, d, e, f, g, h, i].map(|function| function(1)), [1; 9]);
    assert_eq!(notes().len(), 9);
}

#[test]
fn generics_may_end_in_two_brackets_after_any_number_of_tokens() {
    use std::convert;
    decorate!(tagged("t") =>
        fn a<T: Into<u8>>(t: T) -> u8 { t.into() }
        fn b<T: Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn c<T: convert::Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn d<T: std::convert::Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn e<T: Eq + std::convert::Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn f<T: Eq + Ord + std::convert::Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn g<T: Eq + Ord + Send + std::convert::Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn h<T: Eq + Ord + Send + Sync + std::convert::Into<&'static u8>>(t: T) -> u8 { *t.into() }
        fn i<T: Eq + Ord + Send + Sync + Copy + std::convert::Into<&'static u8>>(t: T) -> u8 {
            *t.into()
        }
    );
    assert_eq!((a(1), [b, c, d, e, f, g, h, i].map(|function| function(&1))), (1, [1; 8]));
    assert_eq!(notes().len(), 9);
}

#[test]
fn an_async_function_may_follow_many_attributes_and_a_vis_fragment() {
    macro_rules! declare {
        ($visibility:vis $name:ident $($line:literal)*) => {
            decorate!(tagged("t") => $(#[doc = $line])* $visibility async fn $name() -> u8 { 1 });
        };
    }
    declare!(pub(crate) long "a" "b" "c" "d" "e" "f" "g" "h" "i" "j" "k" "l" "m" "n" "o" "p" "q");
    declare!(short "a" "b" "c" "d" "e");
    assert_eq!((block_on(long()), block_on(short()), notes().len()), (1, 1, 2));
}

#[test]
fn a_body_may_start_with_many_inner_attributes() {
    decorate!(tagged("t") => fn quiet() -> u8 {
        #![doc = "a"] #![doc = "b"] #![doc = "c"] #![doc = "d"] #![doc = "e"] #![doc = "f"]
        #![doc = "g"] #![doc = "h"] #![doc = "i"] #![expect(unused_variables)]
        let unread = 0;
        1
    });
    assert_eq!((quiet(), notes()), (1, vec!["t".to_owned()]));
}

#[test]
fn a_handle_takes_over_the_functions_allows() {
    #[deny(non_upper_case_globals)]
    mod strict {
        use super::{decorate, tagged};
        macro_rules! declare {
            ($(#[$attribute:meta])* $name:ident) => {
                decorate!(tagged("t") as pub HANDLE => $(#[$attribute])* pub fn $name() {});
            };
        }
        decorate!(tagged("t") as pub lower => #[allow(non_upper_case_globals)] pub fn first() {});
        declare!(
            #[::tracing::instrument]
            #[rustfmt::note[]]
            #[cfg(test)]
            second
        );
        declare!(
            #[::tracing::instrument]
            #[cfg(not(test))]
            second
        );
    }
    strict::first();
    strict::second();
    assert_eq!((strict::lower.tag, strict::HANDLE.tag, notes().len()), ("t", "t", 2));
}

#[test]
fn a_shared_instance_may_be_any_expression_at_any_place_in_the_stack() {
    static FIRST: std::sync::LazyLock<tagged> = std::sync::LazyLock::new(|| build!(tagged("a")));
    fn pick(_: u8) -> &'static tagged {
        &FIRST
    }
    const KIND: u8 = 0;
    decorate!(&*FIRST, &pick(1), &pick(KIND), tagged("b") => fn run(text: String) -> String { text });
    assert_eq!((run("x".into()), notes().concat()), ("x".into(), "aaab".into()));

    // A parameter that no layer sees makes each instance say whether it reruns.
    decorate!((&pick(1)) {} => fn plain(text: String) -> String { text });
    decorate!((&pick(KIND)) {} => fn unsure(text: &str, _: String) -> usize { text.len() });
    assert_eq!((plain("x".into()), unsure("x", String::new())), ("x".into(), 1));
    assert_eq!(notes(), ["a", "a"]);
}

static OF_THE_CRATE: std::sync::LazyLock<tagged> = std::sync::LazyLock::new(|| build!(tagged("a")));

#[test]
fn layers_may_be_another_macros_fragments() {
    macro_rules! declare {
        ($path:path, $layer:meta) => {
            decorate!(#[cfg(test)] $path("b") => fn by_path() {});
            decorate!($layer => fn by_meta() {});
            decorate!(
                (&$crate::macros::decorate::spellings::OF_THE_CRATE) {} => fn shared(_: String) {}
            );
            let built = build!($path("d"));
            assert_eq!(built.tag, "d");
        };
    }
    declare!(crate::common::tagged, tagged("c"));
    by_path();
    by_meta();
    shared(String::new());
    assert_eq!(notes(), ["b", "c", "a"]);
}

#[test]
fn a_pattern_may_have_paths_arrays_and_fragments() {
    mod shapes {
        pub struct Pair<T>(pub T, pub T);
    }
    decorator! {
        struct counted;
        call<A: Debug>(&self, f, args: A) { crate::common::note(format!("{args:?}")); f(args) }
    }
    macro_rules! declare {
        ($inner:pat => $value:expr) => {
            decorate!(pass => fn fragment(($inner, b): (u8, u8)) -> u8 { $value + b });
        };
    }
    declare!(a => a);
    decorate!(counted { a } => fn path(shapes::Pair(a, b): shapes::Pair<u8>) -> u8 { a + b });
    decorate!(counted { a } => fn array(([a, b], c): ([u8; 2], u8)) -> u8 { a + b + c });
    decorate!(counted { a } => fn opaque((a, b): (u8, impl Into<u8>)) -> u8 { a + b.into() });
    decorate!(counted { a } => fn either((true | false, a): (bool, u8)) -> u8 { a });
    decorate!(pass => #[tracing::instrument(skip_all)]
        fn beside((a, b): (u8, impl Into<u8>)) -> u8 { a + b.into() }
    );
    assert_eq!([beside((1, 2)), either((true, 3))], [3; 2]);
    assert_eq!(notes(), ["(3,)"]);
    assert_eq!([fragment((1, 2)), path(shapes::Pair(1, 2)), array(([2, 1], 0))], [3; 3]);
    assert_eq!((opaque((3, 0)), notes().concat()), (3, "(1,)(2,)(3,)".to_owned()));
}

#[test]
fn a_member_may_end_at_any_token() {
    struct Holder<const LENGTH: usize>;
    macro_rules! blocks {
        ([$($terms:tt)*]) => {};
        ([$($terms:tt)*] $length:literal $($more:literal)*) => {
            decorate!(tagged("t") => impl Holder<$length> {
                const FIRST: i8 = 0;
                const EVEN: i8 = Self::FIRST $($terms)*;
                const ODD: i8 = -Self::EVEN $($terms)*;
                fn sum() -> i8 { Self::ODD + 1 }
            });
            assert_eq!((Holder::<$length>::sum(), notes().len()), (1, 1));
            blocks!([$($terms)* + Self::FIRST] $($more)*);
        };
    }
    blocks!([] 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
}
