//! `Function::path()`.

use crate::common::{block_on, note, notes};
use async_trait::async_trait;
use decorum::{decorate, decorator};
use macro_rules_attribute::apply;

decorator! {
    struct path;
    async? call(&self, _f, _args, cx) -> &'static str {
        let mut path = "";
        assert_eq!(allocation_counter::measure(|| path = cx.function().path()).count_total, 0);
        path
    }
}

decorator! {
    struct announced;
    wraps(&self, function) { note(function.path()); }
}

struct Users;
struct Shelf<T>(T);

trait Store {
    decorate!(path => fn provided(&self) -> &'static str { "" });

    fn get(&self) -> &'static str;
}

#[async_trait]
trait Remote {
    async fn fetch(&self) -> &'static str;
}

decorate!(path => impl Users {
    fn get(&self) -> &'static str { "" }
    async fn open() -> &'static str { "" }
});

decorate!(announced, path {} => impl Store for Users {
    fn get(&self) -> &'static str { "" }
});

#[async_trait]
#[apply(decorate!)]
#[with(path)]
impl Remote for Users {
    async fn fetch(&self) -> &'static str {
        ""
    }
}

#[test]
fn methods_of_one_name_are_told_apart() {
    assert_eq!(
        [Users.get(), block_on(Users::open())],
        ["suite::paths::Users::get", "suite::paths::Users::open"]
    );
    assert_eq!(Store::get(&Users), "<suite::paths::Users as suite::paths::Store>::get");
    assert_eq!(notes(), ["<suite::paths::Users as suite::paths::Store>::get"]);
    assert_eq!(Users.provided(), "suite::paths::Store::provided");
    assert_eq!(block_on(Users.fetch()), "<suite::paths::Users as suite::paths::Remote>::fetch");
}

decorate!(announced as FREE, path => fn r#type<T>(_: T) -> &'static str { "" });

impl<T> Shelf<T> {
    decorate!(announced as Self::TAKE, path => async fn take(&self) -> &'static str { "" });
}

#[test]
fn a_handle_and_its_wraps_hook_get_what_a_call_hook_gets() {
    decorate!(announced as INNER, path => fn inner() -> &'static str { "" });
    let in_closure = || {
        decorate!(announced as DEEP, path => fn deep() -> &'static str { "" });
        (deep(), DEEP.function().path())
    };
    let pairs = [
        (r#type(0), FREE.function().path()),
        (block_on(Shelf(0).take()), Shelf::<u8>::TAKE.function().path()),
        (inner(), INNER.function().path()),
        in_closure(),
    ];
    assert_eq!(pairs.map(|pair| pair.0), pairs.map(|pair| pair.1));
    assert_eq!(notes(), pairs.map(|pair| pair.0));
    assert_eq!(pairs[1].0, "suite::paths::Shelf<_>::take");
}

#[test]
fn a_closure_and_an_async_block_have_the_path_of_the_function_around_them() {
    async fn around() -> [&'static str; 2] {
        [decorate!(path => || "")(), async { decorate!(path => async { "" }).await }.await]
    }
    assert!(block_on(around()).iter().all(|path| path.ends_with("_around_them::around")));
}
