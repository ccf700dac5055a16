//! Layers whose instance is found with `in`.

use crate::common::{block_on, note, notes, pass, pause, send, tagged, twice};
use async_trait::async_trait;
use decorum::{DebugArgs, build, decorate, decorator};
use macro_rules_attribute::apply;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, RwLock};

decorator! {
    struct counted;
    state { calls: AtomicU32 = AtomicU32::new(0) }
    async? call<A: DebugArgs>(&self, f, args: A, cx) {
        self.calls.fetch_add(1, Relaxed);
        cx.named(&args).for_each(|(name, value)| note(format!("{name}={value:?}")));
        f!(args)
    }
}

struct Holder<P> {
    layer: P,
    n: u8,
}

#[test]
fn each_object_has_its_own_options_behind_any_pointer() {
    struct Holder<P> {
        layer: P,
    }
    macro_rules! through {
        ($($type:ty = $make:expr),*) => {$(
            decorate!(tagged in self.layer => impl Holder<$type> {
                fn get(&self) -> u8 { 1 }
            });
            for tag in ["a", "b"] {
                let holder = Holder::<$type> { layer: $make(build!(tagged(tag))) };
                assert_eq!((holder.get(), notes()), (1, vec![tag.to_owned()]));
            }
        )*};
    }
    through!(tagged = std::convert::identity, Box<tagged> = Box::new, Rc<tagged> = Rc::new);
}

decorate!(counted in self.layer => impl Holder<Arc<counted>> {
    fn bump(&mut self) -> &mut u8 { self.n += 1; &mut self.n }
    async fn later(&mut self) { pause().await; self.n += 1 }
    fn finish(self) -> u8 { drop(self.layer); self.n }
    fn shared(self: Arc<Self>) -> u8 { self.n }
});

#[test]
fn a_unique_or_owned_receiver_clones_the_pointer_and_keeps_the_state() {
    let layer = Arc::new(build!(counted));
    let mut holder = Holder { layer: Arc::clone(&layer), n: 0 };
    *holder.bump() += 1;
    block_on(send(holder.later()));
    assert_eq!(holder.finish(), 3);
    assert_eq!(Arc::new(Holder { layer: Arc::clone(&layer), n: 7 }).shared(), 7);
    assert_eq!((layer.calls.load(Relaxed), Arc::strong_count(&layer)), (4, 1));
}

#[test]
fn a_nested_field_can_rerun_the_body() {
    struct Outer<'a>(Holder<&'a twice>);
    decorate!(twice in self.0.layer, pass => impl Outer<'_> {
        fn add(&mut self, mut by: u8) { by += 1; self.0.n += by }
    });
    let layer = build!(twice);
    let mut outer = Outer(Holder { layer: &layer, n: 0 });
    outer.add(1);
    assert_eq!(outer.0.n, 4);
}

#[tokio::test]
async fn it_takes_a_list_and_a_guard_under_async_trait_in_a_spawned_task() {
    #[async_trait]
    trait Greeter {
        async fn greet(&self, id: u8, name: String) -> String;
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(counted { id, size = name.len() } in self.layer if id > self.n)]
    impl Greeter for Holder<counted> {
        async fn greet(&self, id: u8, name: String) -> String {
            name + &id.to_string()
        }
    }
    let holder = Holder { layer: build!(counted), n: 1 };
    let task =
        async move { [holder.greet(1, "a".into()).await, holder.greet(2, "bc".into()).await] };
    assert_eq!(tokio::spawn(task).await.unwrap(), ["a1", "bc2"]);
    assert_eq!(notes(), ["id=2", "size=2"]);
}

struct State<T>(T);

struct App {
    hosts: [tagged; 2],
    shared: Arc<tagged>,
}

impl App {
    fn new() -> Arc<Self> {
        let hosts = ["first", "second"].map(|tag| build!(tagged(tag)));
        Arc::new(Self { hosts, shared: Arc::new(build!(tagged("shared"))) })
    }

    fn layer_for(&self, host: &str) -> &tagged {
        note("found");
        &self.hosts[host.len()]
    }
}

#[test]
fn a_source_starts_at_a_parameter_or_a_binding_and_the_body_may_consume_it() {
    decorate!(
        #[with(tagged in app.layer_for(&host), tagged {} in app.shared)]
        async fn owned(State(app): State<Arc<App>>, host: String) -> String {
            drop(app);
            host
        }

        #[with(tagged in app.layer_for(host))]
        fn borrowed<'a>(app: &App, host: &'a str) -> &'a str {
            host
        }

        #[with(tagged in app.shared)]
        fn by_value(#[skip] app: App) -> App {
            app
        }

        #[with(tagged in (Arc::new(build!(tagged(tag)))))]
        fn from_an_argument(tag: &'static str) {}
    );
    assert_eq!(block_on(send(owned(State(App::new()), "a".into()))), "a");
    assert_eq!(borrowed(&App::new(), ""), "");
    by_value(Arc::into_inner(App::new()).unwrap());
    from_an_argument("given");
    assert_eq!(notes(), ["found", "second", "shared", "found", "first", "shared", "given"]);
}

#[test]
fn a_source_is_evaluated_once_at_the_start_whatever_the_guard_and_the_reruns() {
    decorate!(twice {}, tagged {} in app.layer_for("") if on =>
        async fn run(app: Arc<App>, on: bool) { note("body") }
    );
    let call = run(App::new(), false);
    assert_eq!(notes(), [""; 0]);
    block_on(send(call));
    block_on(run(App::new(), true));
    assert_eq!(notes(), ["found", "body", "body", "found", "first", "body", "first", "body"]);
}

#[test]
fn a_lock_that_a_source_takes_is_free_in_the_body() {
    struct Client(RwLock<Arc<tagged>>);
    decorate!(tagged in self.0.read().unwrap().clone() => impl Client {
        async fn reload(&mut self) {
            pause().await;
            *self.0.try_write().unwrap() = Arc::new(build!(tagged("new")));
        }
    });
    let mut client = Client(RwLock::new(Arc::new(build!(tagged("old")))));
    (0..2).for_each(|_| block_on(send(client.reload())));
    assert_eq!(notes(), ["old", "new"]);
}

#[test]
fn a_parameter_is_a_source_under_async_trait_and_beside_a_lending_layer() {
    decorator! {
        struct lends;
        async call<R>(&self, f: impl AsyncFnOnce((&mut String,)) -> R, (_,): (&mut String,)) -> R {
            f((&mut String::from("lent"),)).await
        }
    }
    #[async_trait]
    trait Handler {
        async fn handle(&self, app: Arc<App>, layer: &lends, text: &mut String) -> String;
    }
    #[async_trait]
    #[apply(decorate!)]
    #[with(tagged { .. } in app.shared, #[cfg(any())] gone in nowhere, lends { &mut text } in layer)]
    impl Handler for () {
        async fn handle(&self, app: Arc<App>, layer: &lends, text: &mut String) -> String {
            text.clone()
        }
    }
    assert_eq!(block_on(().handle(App::new(), &build!(lends), &mut String::new())), "lent");
    assert_eq!(notes(), ["shared"]);
}
