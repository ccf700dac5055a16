//! Options, state, generic decorators and existing types.

use crate::common;
use decorum::{Assigned, Decorum, build, decorate, decorator};
use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

decorator! {
    /// Describes a route.
    #[derive(Debug, Clone, PartialEq)]
    struct route {
        path: &'static str,
        pub r#type: &'static str = "GET",
        /// May use the options before it.
        title: String = format!("{path} page"),
        #[into]
        timeout: Option<Duration> = None,
        #[cfg(any())]
        absent: NoSuchType,
    }
    state {
        segments: usize = path.matches('/').count(),
        pub(self) deep: bool = segments > 1,
    }
}

#[test]
fn options_come_by_default_position_or_name() {
    let by_default = build!(route("/a"));
    assert_eq!((by_default.r#type, &*by_default.title), ("GET", "/a page"));
    let by_position = build!(route("/a", "PUT", "A".into(),));
    assert_eq!((by_position.r#type, &*by_position.title), ("PUT", "A"));
    assert_eq!(build!(route(title = "A".into(), r#type = "PUT", r#path = "/a",)), by_position);
    assert_eq!(build!(route("/a", title = "A".into(), r#type = "PUT")), by_position);
}

#[test]
fn state_is_computed_from_the_options() {
    let route = build!(route("/a/b"));
    assert_eq!((route.segments, route.deep), (2, true));
}

#[test]
fn an_into_option_converts() {
    let second = Duration::from_secs(1);
    assert_eq!(build!(route("/", timeout = second)).timeout, Some(second));
    assert_eq!(build!(route("/", timeout = Some(second))).timeout, Some(second));
    assert_eq!(build!(route("/", timeout = None)).timeout, None);
}

#[test]
fn a_default_is_evaluated_only_when_needed() {
    decorator! { struct lazy { value: u8 = panic!("not needed") } }
    assert_eq!(build!(lazy(1)).value, 1);
}

#[test]
fn a_lone_option_may_be_a_callable_or_any_expression() {
    decorator! {
        struct then { adjust: fn(&str) -> usize }
        call(&self, f, args) -> String { (self.adjust)(&f(args)).to_string() }
    }
    decorator! { struct flag { on: bool } }
    decorate!(then(|text| text.len()) => fn text(text: &str) -> String { text.into() });
    decorate!(then(str::len) => fn by_path() -> String { "ab".into() });
    assert_eq!([text("abc"), by_path()], ["3", "2"]);
    let on = 1;
    assert!(build!(flag(on == 1)).on && build!(flag(HashMap::<u8, u8>::new().is_empty())).on);
}

#[test]
fn a_decorator_may_be_generic() {
    decorator! {
        struct fallback<T: Clone + Into<Option<T>> = u8> { value: T }
        call(&self, f, args) -> Option<T> { f(args).or(self.value.clone().into()) }
    }
    decorator! {
        struct window<'a, T, const N: usize> where T: Copy + 'a { items: &'a [T; N] }
        call(&self, f, args) -> usize { f(args) + self.items.len() }
    }
    decorator! { struct words: fallback<Vec<u8>>; }
    decorator! { struct same<T: Clone>: fallback<T>; }

    decorate!(fallback::<u8>(7) => fn byte() -> Option<u8> { None });
    decorate!(fallback(value = 8) => fn by_default() -> Option<u8> { None });
    decorate!(words(vec![1]) => fn bytes() -> Option<Vec<u8>> { None });
    decorate!(same::<Vec<u8>>(vec![2]) => fn inherited() -> Option<Vec<u8>> { None });
    assert_eq!((byte(), by_default()), (Some(7), Some(8)));
    assert_eq!((bytes(), inherited()), (Some(vec![1]), Some(vec![2])));

    let local = [Some(1), None];
    assert_eq!(decorate!(window::<Option<u8>, 2>(&local) => || 1)(), 3);

    fn or<T: Clone>(value: T) -> Option<T> {
        decorate!(fallback::<T>(value) => || None)()
    }
    assert_eq!(or("x"), Some("x"));
}

#[test]
fn an_existing_type_becomes_a_decorator() {
    #[derive(Default)]
    struct Meter {
        calls: AtomicUsize,
        function: &'static str,
    }
    #[derive(Default)]
    struct Idle<T>(T);
    decorator! {
        /// Counts.
        impl Meter;
        init(&mut self) { *self.calls.get_mut() = 10; }
        wraps(&mut self, function) { self.function = function.name(); }
        call(&self, f, args) { self.calls.fetch_add(1, Relaxed); f(args) }
    }
    decorator! { impl<T> Idle<T> where T: Default; }
    decorator! { struct child: Meter; }

    decorate!(Meter(assigned = false) as OWN, child as INHERITED, Idle::<u8> as IDLE =>
        fn run() {}
    );
    run();
    assert_eq!((OWN.calls.load(Relaxed), OWN.function), (11, "run"));
    assert_eq!((OWN.name(), OWN.doc()), ("Meter", "Counts."));
    assert_eq!((INHERITED.calls.load(Relaxed), IDLE.0), (11, 0));
    assert!(INHERITED.is::<Meter>() && OWN.is::<Decorum>());
}

#[test]
fn build_and_closures_accept_assigned_too() {
    assert_eq!(build!(route("/", assigned = Assigned::DOC)).path, "/");
    assert_eq!(decorate!(Decorum(assigned = None) => || 1)(), 1);
}

#[test]
fn a_cfg_covers_the_whole_decorator() {
    decorator! { #[derive(Debug)] #[cfg(any())] struct either: missing { n: u8 = 1 } }
    decorator! { #[cfg(all())] struct either { n: u8 = 2 } }
    assert_eq!(build!(either).n, 2);
}

#[test]
fn a_layer_is_there_only_when_its_cfg_holds() {
    decorator! {
        struct add { n: u8 }
        call(&self, f, args) -> u8 { f(args) + self.n }
    }
    decorate!(#[cfg(any())] missing(x) as GONE, #[cfg(all())] add(1) as KEPT =>
        fn one() -> u8 { 0 }
    );
    decorate!(add(2), #[cfg(all())] #[cfg(any())] add(4) => fn two() -> u8 { 0 });
    decorate!(
        #[with(#[cfg(any())] missing)]
        fn bare(#[skip] n: u8) -> u8 {
            n
        }
    );
    assert_eq!((one(), two(), bare(3)), (1, 2, 3));
    assert!(KEPT.function().decorators().eq(["add"]));
    assert_eq!(decorate!(#[cfg(any())] missing, #[cfg(all())] add(1) => |n: u8| n)(1), 2);
}

#[test]
fn an_option_of_a_method_may_have_a_self_of_its_own() {
    struct Dice;
    impl Dice {
        decorate!(common::tagged({
            use std::convert::{self, identity};
            struct Tag(&'static str);
            impl Tag { fn text(self) -> &'static str { self.0 } }
            convert::identity(identity(Tag("own")).text())
        }) => fn roll(&self) {});
    }
    Dice.roll();
    assert_eq!(common::notes(), ["own"]);
}
