//! Programs that draw no warning, and that one changes nothing. `tests/mistakes` has their words.
#![deny(warnings)]

use crate::common::{Noisy, block_on, notes, pass, tagged};
use decorum::builtin::{log_err, log_ok, memoize, span};
use decorum::{decorate, decorator};

#[test]
fn a_mark_that_has_one_reading_is_quiet() {
    mod other {
        decorum::decorator! { pub struct memoize; }
    }
    struct Api;
    decorate!(
        #[with(span, memoize { token })]
        fn listed(#[skip] token: &str) -> usize {
            token.len()
        }

        #[with(span { n }, memoize)]
        fn only_cache(n: usize, #[skip] _pool: &Api) -> usize {
            n
        }

        #[with(span, other::memoize, #[cfg(any())] memoize)]
        fn no_cache(#[skip] token: &str) -> usize {
            token.len()
        }
    );
    decorate!(span, memoize => impl Api {
        fn receiver(#[skip] &self, n: usize) -> usize { n }

        #[skip(span)]
        fn alone(n: usize, #[skip] _pool: &Api) -> usize { n }
    });
    let results = [listed("a"), listed("ab"), only_cache(3, &Api), no_cache("abcd")];
    assert_eq!((results, Api.receiver(5), Api::alone(6, &Api)), ([1, 2, 3, 4], 5, 6));
}

#[test]
fn lists_that_mean_something_are_quiet() {
    decorator! { struct logs: span; }
    decorate!(log_err { %id, n: id }, log_ok { .. }, logs { id } =>
        fn open(id: u8) -> Result<u8, String> { Ok(id) }
    );
    let version = block_on(decorate!(span, memoize {} => async { 1 }));
    assert_eq!((open(2), version), (Ok(2), 1));
}

#[test]
fn a_function_with_a_skip_or_in_an_impl_needs_no_layer() {
    struct Api;
    decorate!(
        #[with(pass)]
        fn one() -> u8 {
            1
        }

        #[cfg_attr(all(), skip)]
        fn two() -> u8 {
            2
        }

        const fn three() -> u8 {
            3
        }

        impl Api {
            fn four() -> u8 {
                4
            }
        }
    );
    assert_eq!([one(), two(), three(), Api::four()], [1, 2, 3, 4]);
}

#[test]
fn a_function_that_gets_no_layer_stays_as_it_is() {
    trait Shelf {
        fn first(&self) -> u8;

        decorate!(
            #[with(tagged("layer"))]
            fn second(&self) {}

            #[allow(deprecated, reason = "the warning is not the point")]
            fn third(&self, _last: Noisy) -> usize {
                #![allow(clippy::let_unit_value)]
                Noisy("temporary").0.len()
            }
        );
    }
    impl Shelf for () {
        decorate!(
            #[allow(deprecated, reason = "the warning is not the point")]
            fn first(&self) -> u8 {
                main()
            }

            #[skip]
            fn second(&self) {}
        );
    }
    decorate!(
        fn main() -> u8 {
            1
        }

        #[allow(deprecated, reason = "the warning is not the point")]
        pub(crate) async fn generic<T>(value: T) -> impl Into<u8>
        where
            T: Into<u8>,
        {
            value
        }
    );
    let shelf: &dyn Shelf = &();
    shelf.second();
    assert_eq!((shelf.first(), shelf.third(Noisy("last"))), (1, 9));
    assert_eq!(notes(), ["temporary", "last"]);
    assert_eq!(block_on(generic(true)).into(), 1);
}

#[test]
fn a_layer_that_is_a_fragment_draws_its_warning_too() {
    macro_rules! declare {
        ($cache:path) => {
            #[expect(deprecated, reason = "it is what is tested")]
            async fn size(token: &str) -> usize {
                decorate!($cache => async { token.len() }).await
            }
        };
    }
    declare!(decorum::builtin::memoize);
    assert_eq!((block_on(size("a")), block_on(size("ab"))), (1, 1));
}
