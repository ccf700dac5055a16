//! What a rerun gets. The generated twins check many more mixtures.

use crate::common::{Noisy, block_on, note, notes, pass, pause, send, twice};
use async_trait::async_trait;
use decorum::{build, decorate, decorator};
use macro_rules_attribute::apply;
use std::sync::LazyLock;

type Count = u32;

#[test]
fn a_copy_receiver_starts_afresh_however_the_result_is_spelled() {
    #[derive(Clone, Copy)]
    struct Counter(u32);
    decorate!(twice => impl Counter {
        fn own(mut self) -> Self { self.0 += 1; self }
        fn named(mut self) -> Counter { self.0 += 1; self }
        #[with(pass)]
        fn layered(mut self) -> Self { self.0 += 1; self }
    });
    assert_eq!([Counter::own, Counter::named, Counter::layered].map(|f| f(Counter(0)).0), [1; 3]);
}

#[test]
fn each_kind_of_parameter_follows_the_rule() {
    decorate!(twice { seen }, pass { inner } =>
        fn run(mut seen: String, mut inner: String, mut copy: Count, mut other: String) {
            [&mut seen, &mut inner, &mut other].into_iter().for_each(|text| text.push('+'));
            copy += 1;
            note(format!("{seen} {inner} {copy} {other}"));
        }
    );
    run("s".into(), "i".into(), 0, "o".into());
    assert_eq!(notes(), ["s+ i+ 1 o+", "s+ i+ 1 o++"]);
}

#[test]
fn runs_overlap_if_all_that_they_share_is_copy() {
    decorator! {
        struct both;
        async call(&self, mut f, args: ()) -> u32 {
            let (first, second) = tokio::join!(f(args), f(args));
            first + second
        }
    }
    decorate!(both {} => async fn add(mut n: Count, by: (u32,)) -> u32 {
        n += by.0;
        pause().await;
        n
    });
    assert_eq!(block_on(send(add(1, (2,)))), 6);
}

#[test]
fn a_unique_borrow_goes_round_a_rerun_under_async_trait() {
    #[async_trait]
    trait Fill {
        async fn fill(&mut self, into: &mut String, name: &str);
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(twice { name })]
    impl Fill for u8 {
        async fn fill(&mut self, into: &mut String, name: &str) {
            *self += 1;
            *into += &format!("{name}{}", self);
        }
    }
    let mut text = String::new();
    block_on(0.fill(&mut text, "a"));
    assert_eq!(text, "a1a2");
}

#[test]
fn each_binding_of_a_pattern_follows_the_rule() {
    decorate!(twice {} => fn run((mut copy, mut other): (u8, String)) -> (u8, usize) {
        copy += 1;
        other.push('+');
        (copy, other.len())
    });
    assert_eq!(run((0, String::new())), (1, 2));
}

#[test]
fn a_receiver_by_value_drops_last_under_async_trait() {
    #[async_trait]
    trait Upload {
        async fn upload(self: std::sync::Arc<Self>, id: u8, file: Noisy);
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(twice { id })]
    impl Upload for Noisy {
        async fn upload(self: std::sync::Arc<Self>, id: u8, _file: Noisy) {}
    }
    block_on(std::sync::Arc::new(Noisy("self")).upload(1, Noisy("file")));
    assert_eq!(notes(), ["file", "self"]);
}

#[test]
fn a_shared_instance_may_name_self_or_a_generic_beside_an_owned_parameter() {
    static PASS: LazyLock<pass> = LazyLock::new(|| build!(pass));
    static TWICE: LazyLock<twice> = LazyLock::new(|| build!(twice));
    struct Twice;
    impl std::ops::Deref for Twice {
        type Target = twice;

        fn deref(&self) -> &twice {
            &TWICE
        }
    }
    trait Layers {
        const TWICE: &Twice = &Twice;

        fn pass() -> &'static pass {
            &PASS
        }
    }
    struct Job;
    impl Layers for Job {}
    impl Job {
        decorate!(&Self::pass() => fn finish(self) -> Self { self });
        decorate!(&**Self::TWICE => async fn repeat(#[skip] mut text: String) { text.push('+'); note(&*text) });
    }
    decorate!(&L::pass() => fn same<L: Layers>(#[skip] text: String) -> String { text });
    block_on(send(Job::repeat(same::<Job>("a".into()))));
    Job.finish();
    assert_eq!(notes(), ["a+", "a++"]);
}

#[test]
#[cfg(all(feature = "retry", feature = "memoize"))]
#[allow(unused_variables, reason = "only the drops matter")]
fn self_drops_last_and_what_no_layer_sees_just_before() {
    use crate::common::{Noisy, notes};
    use decorum::builtin::{memoize, retry};

    /// Its clones drop in silence.
    #[derive(Hash, PartialEq, Eq)]
    struct Loud(&'static str);
    impl Clone for Loud {
        fn clone(&self) -> Self {
            Self("")
        }
    }
    impl Drop for Loud {
        fn drop(&mut self) {
            _ = (!self.0.is_empty()).then(|| Noisy(self.0));
        }
    }
    struct Job {
        _name: Noisy,
    }
    macro_rules! check {
        ($a:ident $c:ident: $([$($layers:tt)*])*) => {$({
            trait Run: Sized {
                decorate!($($layers)* =>
                    fn now(self, #[skip] b: Noisy, $a: Loud, $c: Loud) -> Result<(), ()> { Ok(()) }
                    async fn later(self, #[skip] b: Noisy, $a: Loud, $c: Loud) -> Result<(), ()> {
                        Ok(())
                    }
                );
            }
            impl Run for Job {}
            let job = || Job { _name: Noisy("self") };
            for _ in 0..2 {
                job().now(Noisy("b"), Loud("a"), Loud("c")).unwrap();
                assert_eq!(notes()[2..], ["b", "self"], "{}", stringify!($($layers)*));
                block_on(job().later(Noisy("b"), Loud("a"), Loud("c"))).unwrap();
                assert_eq!(notes()[2..], ["b", "self"], "async {}", stringify!($($layers)*));
            }
        })*};
    }
    check! { a c:
        [retry] [retry { c }, pass] [retry { c } if true, pass] [retry { c } if false, pass]
        [pass, retry { a }] [twice { c } if true, pass { a }] [retry { a }, retry { c } if true]
        [retry(1) { c }, pass] [memoize { n: 1 }, pass] [pass, memoize { n: a.0, c } if false]
    }
}
