//! Handlers as people write them for axum, whose extractors are patterns that own their values.
#![deny(warnings)]

use crate::common::logs::json_of;
use crate::common::{Noisy, block_on, note, notes, pass, send, twice};
use decorum::builtin::{memoize, span, span_err};
use decorum::{decorate, decorator};
use macro_rules_attribute::apply;

struct State<T>(T);
struct Path<T>(T);
struct App;

#[test]
fn a_span_asks_nothing_of_a_pattern() {
    decorator! { struct quiet: span(name = "quiet"); }
    struct Orders;
    #[async_trait::async_trait]
    trait Routes {
        async fn boxed(&self, state: State<App>, page: u8);
    }
    #[async_trait::async_trait]
    #[apply(decorate!)]
    #[with(span)]
    impl Routes for App {
        async fn boxed(&self, State(_app): State<App>, page: u8) {
            _ = page;
        }
    }
    decorate!(span => async fn lone(State(_app): State<App>, page: u8) { _ = page });
    decorate!(pass, quiet if page > 0, pass => fn guarded(_: App, page: u8) {});
    decorate!(span_err => impl Orders {
        #[rustfmt::skip]
        fn member(State(_app): State<App>, page: u8) -> Result<u8, u8> { Ok(page) }
    });
    decorate!(span, memoize => fn keyed([a, b]: [&str; 2], page: u8) -> usize {
        a.len() + b.len() + usize::from(page)
    });
    let spans = json_of(|| {
        block_on(send(lone(State(App), 2)));
        block_on(App.boxed(State(App), 2));
        guarded(App, 2);
        _ = (Orders::member(State(App), 2), keyed(["", "a"], 2));
        decorate!(span => |State(_app): State<App>, page: u8| page)(State(App), 2);
    });
    assert_eq!(spans.len(), 6);
    assert!(spans.iter().all(|span| span.contains(r#""span":{"page":2,"name":"#)), "{spans:?}");
}

#[test]
fn a_bare_name_is_cloned_and_the_body_keeps_it() {
    decorate!(span { name }, memoize { name } =>
        async fn bound(State(_app): State<App>, Path(name): Path<String>) -> String {
            note("ran");
            name
        }
    );
    decorate!(twice {}, memoize { name } if true => fn skipped(#[skip] name: String) -> String {
        note("ran");
        name.to_uppercase()
    });
    fn local(name: String) -> impl Future<Output = String> + Send + 'static {
        decorate!(memoize { name } => async move { note("ran"); name })
    }
    let names = || ["a", "b", "a"].map(String::from);
    assert_eq!(names().map(|name| block_on(send(bound(State(App), Path(name))))), names());
    assert_eq!(names().map(skipped), ["A", "B", "A"]);
    assert_eq!(names().map(|name| block_on(local(name))), names());
    assert_eq!(notes().len(), 6);
}

#[test]
fn a_local_that_is_not_clone_moves_to_the_hook() {
    decorator! {
        struct releases;
        async call(&self, f, (permit,): (Noisy,)) {
            drop(permit);
            f((Noisy("passed"),)).await
        }
    }
    let permit = Noisy("permit");
    block_on(decorate!(releases { permit } => async { note("body") }));
    assert_eq!(notes()[0], "permit");
}
