//! What `memoize` keeps, and under which key.

use crate::common;
use crate::common::{FakeClock, block_on, note, notes, panic_message};
use decorum::builtin::{memoize, memoize_ok};
use decorum::{Context, build, decorate};
use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::path::Path;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

fn counts(cache: &memoize) -> (u64, u64, usize) {
    let stats = cache.stats();
    (stats.hits, stats.misses, stats.size)
}

#[test]
fn instantiations_never_share_an_answer() {
    decorate!(memoize => fn size<T>(times: usize) -> usize { size_of::<T>() * times });
    decorate!(memoize, common::pass => async fn number<const N: u8>() -> u8 { N });
    trait Named {
        decorate!(memoize => fn name() -> &'static str { std::any::type_name::<Self>() });
    }
    impl Named for u8 {}
    impl Named for i8 {}
    for _ in 0..2 {
        assert_eq!((size::<u8>(2), size::<u32>(2), size::<&u8>(0)), (2, 8, 0));
        assert_eq!((block_on(number::<1>()), block_on(number::<2>())), (1, 2));
        assert_eq!((u8::name(), i8::name()), ("u8", "i8"));
    }
}

#[test]
fn functions_that_share_a_cache_never_share_an_answer() {
    static CACHE: LazyLock<memoize> = LazyLock::new(|| build!(memoize));
    decorate!(&CACHE => fn double(n: u8) -> u8 { n * 2 });
    decorate!(&CACHE => fn triple(n: u8) -> u8 { n * 3 });
    assert_eq!([double(1), triple(1), double(1), triple(1)], [2, 3, 2, 3]);
    assert!(CACHE.remove((1_u8,)));
    assert_eq!(counts(&CACHE), (2, 2, 0));
}

#[test]
fn a_shared_receiver_is_in_the_key_unless_skipped() {
    #[derive(Clone, Hash, PartialEq, Eq)]
    struct Scale(u8);
    impl Scale {
        decorate!(memoize as Self::KEYED => fn keyed(&self, n: u8) -> u8 { self.0 * n });
        decorate!(memoize => fn skipped(#[skip] &self, n: u8) -> u8 { self.0 * n });
        decorate!(memoize => async fn grow(#[skip] &mut self, n: u8) -> u8 { self.0 += n; self.0 });
    }
    assert_eq!([Scale(2).keyed(1), Scale(3).keyed(1), Scale(2).keyed(1)], [2, 3, 2]);
    assert!(!Scale::KEYED.remove((1_u8,)) && Scale::KEYED.remove_for(&Scale(3), (1_u8,)));
    assert_eq!(counts(Scale::KEYED), (1, 2, 1));
    assert_eq!([Scale(2).skipped(1), Scale(3).skipped(1)], [2, 2]);
    assert_eq!([block_on(Scale(1).grow(1)), block_on(Scale(5).grow(1))], [2, 2]);
}

#[test]
fn keys_are_compared_by_equality() {
    #[derive(Clone, PartialEq, Eq)]
    struct Colliding(u8);
    impl Hash for Colliding {
        fn hash<H: Hasher>(&self, _: &mut H) {}
    }
    decorate!(memoize as BOTH => fn both(a: Colliding, b: &Colliding) -> (u8, u8) { (a.0, b.0) });
    for (a, b) in [(1, 1), (1, 2), (2, 1), (1, 2)] {
        assert_eq!(both(Colliding(a), &Colliding(b)), (a, b));
    }
    assert_eq!(counts(&BOTH), (1, 3, 3));
}

#[test]
fn borrowed_arguments_are_keys_and_a_hit_allocates_nothing() {
    decorate!(memoize(ttl = Duration::MAX) as SIZE =>
        fn size(text: &str, bytes: &[u8], path: &Path, more: Option<&str>) -> usize {
            text.len() + bytes.len() + path.as_os_str().len() + more.map_or(0, str::len)
        }
    );
    decorate!(memoize => async fn length(text: &str) -> usize { text.len() });
    let (text, bytes) = (String::from("ab"), vec![1]);
    let call = |more| size(&text, &bytes, Path::new(&text), more);
    let poll = || common::poll_once(std::pin::pin!(length(&text)));
    assert_eq!((call(None), call(Some(&text)), poll()), (5, 7, 2.into()));
    let allocated = allocation_counter::measure(|| {
        assert_eq!((call(None), call(Some(&text)), poll()), (5, 7, 2.into()));
    });
    assert_eq!((allocated.count_total, counts(&SIZE)), (0, (2, 2, 2)));
    assert!(SIZE.remove(("ab", &bytes[..], Path::new("ab"), Some("ab"))));
}

#[test]
fn generic_arguments_and_twelve_arguments_are_keys() {
    decorate!(memoize => fn pair<T>(owned: T, borrowed: &T) -> [T; 2]
    where T: Clone + Hash + Eq + Send + Sync + 'static {
        note("ran");
        [owned, borrowed.clone()]
    });
    let sum = decorate!(memoize => |
        a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g: u8, h: u8, i: u8, j: u8, k: u8, l: &u8
    | {
        note("ran");
        a + b + c + d + e + f + g + h + i + j + k + l
    });
    for _ in 0..2 {
        assert_eq!((pair("a", &"b"), sum(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, &1)), (["a", "b"], 12));
    }
    assert_eq!(notes().len(), 2);
}

#[test]
fn the_oldest_unused_answer_goes_first() {
    let letter = decorate!(memoize(2) => |letter: char| note(letter));
    "abacab".chars().for_each(letter);
    assert_eq!(notes(), ["a", "b", "c", "b"]);
}

#[test]
fn the_capacity_is_exact_or_absent() {
    for capacity in [Some(1), Some(127), Some(128), Some(5000), None] {
        let cache = build!(memoize(capacity));
        let id = decorate!(&cache => |n: usize| n);
        let fits = capacity.unwrap_or(20_000);
        for _ in 0..2 {
            cache.clear();
            (0..fits).chain(0..fits).for_each(|n| assert_eq!(id(n), n));
        }
        assert_eq!(counts(&cache), (2 * fits as u64, 2 * fits as u64, fits));
        (fits..2 * fits).for_each(|n| assert_eq!(id(n), n));
        assert_eq!(cache.stats().size, capacity.unwrap_or(2 * fits));
    }
    assert_eq!(build!(memoize).capacity, Some(1024));
}

#[test]
fn memory_stays_within_twice_that_of_a_cache_that_has_just_filled() {
    let held_after = |keys: usize| {
        let cache = build!(memoize(1000));
        let text = decorate!(&cache => |key: &str| key.repeat(10));
        allocation_counter::measure(|| (0..keys).for_each(|n| _ = text(&format!("{n:08}"))))
            .bytes_current
    };
    let (full, churned, later) = (held_after(1000), held_after(10_000), held_after(50_000));
    assert!(churned.max(later) < 2 * full, "{full} bytes grew to {churned} and {later}");
}

#[test]
fn an_answer_expires() {
    decorate!(memoize(ttl = Duration::from_secs(10), clock = FakeClock::now) as SLOW =>
        fn slow(n: u8) {
            FakeClock::advance(60);
            note(n.to_string());
        }
    );
    slow(1);
    FakeClock::advance(9);
    slow(1);
    assert_eq!(counts(&SLOW), (1, 1, 1));
    FakeClock::advance(1);
    assert_eq!(SLOW.stats().size, 0);
    slow(1);
    assert_eq!((notes().len(), counts(&SLOW)), (2, (1, 2, 1)));
    FakeClock::advance(10);
    assert!(!SLOW.remove((1_u8,)));
}

#[test]
fn expired_answers_do_not_pile_up_in_an_unbounded_cache() {
    let id = decorate!(memoize(None, Duration::from_secs(1), FakeClock::now) => |n: u32| n);
    let held = allocation_counter::measure(|| {
        for n in 0..10_000 {
            id(n);
            FakeClock::advance(1);
        }
    });
    assert!(held.bytes_current < 20_000, "{} bytes", held.bytes_current);
}

#[test]
fn one_entry_can_be_removed() {
    decorate!(memoize as TAG => fn tag(name: String, n: i32) { note(format!("{name}{n}")) });
    let call_both = || [1, 2].map(|n| tag("a".into(), n));
    call_both();
    assert!(TAG.remove(("a", &1)) && !TAG.remove((String::from("a"), &1)));
    call_both();
    assert_eq!(notes(), ["a1", "a2", "a1"]);
}

#[test]
fn nested_borrows_are_keys_and_a_hit_allocates_nothing() {
    static SHARED: LazyLock<memoize> = LazyLock::new(|| build!(memoize));
    decorate!(&SHARED => fn size(a: &[&str], b: Cow<'_, str>, c: &&str, d: [&[u8]; 1]) -> usize {
        a.concat().len() + b.len() + c.len() + d[0].len()
    });
    decorate!(memoize { all } => async fn count(all: Vec<&str>, _n: f32) -> usize { all.len() });
    let text = String::from("ab");
    let call = |first| size(&[first, &text], text.as_str().into(), &&*text, [text.as_bytes()]);
    assert_eq!([call(&text), call("")], [10, 8]);
    assert_eq!(allocation_counter::measure(|| assert_eq!(call("ab"), 10)).count_total, 0);
    assert_eq!((counts(&SHARED), block_on(common::send(count(vec![&text], 0.5)))), ((1, 2, 2), 1));
}

#[test]
fn remove_takes_any_type_that_hashes_alike() {
    #[derive(Clone, Hash, PartialEq, Eq)]
    struct Id(u64);
    decorate!(memoize as FIND => fn find(_id: Id, _name: Arc<str>, _tags: &[&str], _n: i64) {});
    find(Id(7), "a".into(), &["b"], -1);
    assert!(FIND.remove((7_u32, &String::from("a"), &vec![String::from("b")], -1_i8)));
    assert_eq!(FIND.stats().size, 0);
}

#[test]
fn a_handle_names_the_types_when_remove_cannot_have_found_its_key() {
    decorate!(memoize_ok as OPEN => fn open(_path: &Path) -> Result<(), ()> { Ok(()) });
    assert!(!OPEN.remove((1_u8,)) && open(Path::new("a/b")).is_ok());
    assert_eq!(
        panic_message(|| OPEN.remove(("a/b",))),
        "`remove` was given `(alloc::string::String,)`, but the keys are `(std::path::PathBuf,)`"
    );
    assert!(!OPEN.remove((Path::new("c"),)) && OPEN.remove((Path::new("a/b"),)));

    decorate!(memoize as ANY => fn any<T: Clone + Hash + Eq + Send + Sync + 'static>(_key: T) {});
    any(1_u8);
    assert!(!ANY.remove(("not called yet",)));
}

#[test]
fn memoize_ok_keeps_no_error() {
    struct NotClone;
    decorate!(memoize_ok as SYNC => fn even(n: u8) -> Result<u8, NotClone> {
        if n % 2 == 0 { Ok(n) } else { Err(NotClone) }
    });
    decorate!(memoize_ok(capacity = 5) as ASYNC => async fn odd(n: u8) -> Result<u8, NotClone> {
        even(n + 1)
    });
    for n in [1, 1, 2, 2] {
        assert_eq!(block_on(odd(n)).ok(), (n == 1).then_some(2));
    }
    assert_eq!((counts(&ASYNC), counts(&SYNC)), ((1, 3, 1), (0, 3, 1)));
    assert!(ASYNC.is::<memoize>());
}

#[test]
fn the_hook_can_be_called_by_hand() {
    let cache = build!(memoize);
    let call = |(key, answer)| cache.call(|_| answer, (key,), Context::default());
    assert_eq!([("a", 1), ("a", 2), ("b", 3)].map(call), [1, 1, 3]);
}

#[test]
fn a_senseless_option_panics_on_first_use() {
    decorate!(memoize(capacity = 0) => fn no_room() {});
    decorate!(memoize_ok(ttl = Duration::ZERO) => fn no_time() -> Result<(), ()> { Ok(()) });
    assert!(panic_message(|| build!(memoize_ok(stale = Duration::MAX))).contains("needs a `ttl`"));
    assert!(panic_message(no_room).starts_with("`memoize` or `memoize_ok`: `capacity`"));
    assert!(panic_message(no_time).starts_with("`memoize` or `memoize_ok`: `ttl`"));
}
