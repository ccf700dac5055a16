//! Layers whose instance is a field of `self`.

mod common;

use async_trait::async_trait;
use common::{block_on, note, notes, pass, pause, send, tagged, twice};
use decorum::{DebugArgs, build, decorate, decorator};
use macro_rules_attribute::apply;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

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
