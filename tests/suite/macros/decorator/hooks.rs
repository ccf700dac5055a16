//! Every way to write a hook, and to test one alone.

use crate::common;
use crate::common::{block_on, note, notes, pause};
use decorum::{Context, Decorator, Decorum, Function, build, decorate, decorator};
use std::fmt::{Debug, Display};

decorator! {
    struct verbose { tag: &'static str }
    call<A: Debug>(&self, f, args: A, cx) {
        note(format!("{} calls {}{args:?}", self.tag, cx.function().name()));
        f(args)
    }
    wraps(&self, function: &Function) { note(format!("{} wraps {}", self.tag, function.name())); }
    init(&mut self) { note(format!("{} init", self.tag)); }
}

#[test]
fn a_decorator_without_hooks_passes_both_kinds_through() {
    decorator! { struct nothing; }
    decorate!(nothing, Decorum => fn one() -> u8 { 1 });
    decorate!(nothing, Decorum => async fn two() -> u8 { 2 });
    assert_eq!((one(), block_on(two())), (1, 2));
}

#[test]
fn all_layers_are_built_once_before_the_first_hook_runs() {
    decorate!(verbose("a"), verbose("b") => fn id(n: u8) -> u8 { n });
    assert_eq!(notes(), [""; 0]);
    id(1);
    let built = ["a init", "a wraps id", "b init", "b wraps id"];
    assert_eq!(notes(), [&built[..], &["a calls id(1,)", "b calls id(1,)"]].concat());
    id(2);
    assert_eq!(notes(), ["a calls id(2,)", "b calls id(2,)"]);
}

#[test]
fn all_instantiations_of_a_generic_function_share_one_instance() {
    decorate!(verbose("v") => fn size<T>() -> usize { size_of::<T>() });
    assert_eq!((size::<u8>(), size::<u32>()), (1, 4));
    assert_eq!(notes(), ["v init", "v wraps size", "v calls size()", "v calls size()"]);
}

#[test]
fn wraps_can_put_something_in_the_functions_place() {
    decorator! {
        struct stub;
        state { stand_in: Option<Box<dyn Fn() -> String + Send + Sync>> = None }
        wraps(&mut self, function) {
            self.stand_in = Some(Box::new(move || format!("no {}", function.name())));
        }
        call(&self, _, _) -> String { self.stand_in.as_ref().unwrap()() }
    }
    decorate!(stub => fn launch() -> String { unreachable!() });
    assert_eq!(launch(), "no launch");
}

#[test]
fn a_hook_can_pass_borrows_of_its_own_locals() {
    decorator! {
        struct lowered;
        call(&self, f, (text,): (&str,)) -> usize { f((&text.to_lowercase(),)) + 100 }
    }
    struct Words(Vec<String>);
    impl Words {
        decorate!(lowered => fn add(&mut self, word: &str) -> usize {
            self.0.push(word.into());
            self.0.len()
        });
    }
    let mut words = Words(Vec::new());
    assert_eq!((words.add("ABC"), words.0), (101, vec!["abc".to_owned()]));
}

#[test]
fn an_async_hook_can_name_borrowed_argument_types() {
    decorator! {
        struct trimmed;
        async? call(&self, f, (text, parts, more): (&str, &[&str], Option<&&u8>)) {
            f!((text.trim(), &parts[1..], more))
        }
    }
    decorate!(trimmed => async fn join(text: &str, parts: &[&str], _n: Option<&&u8>) -> String {
        pause().await;
        parts.join(text)
    });
    assert_eq!(block_on(join(&String::from(" - "), &["a", "b", "c"], None)), "b-c");
}

#[test]
fn a_hook_takes_generics_and_where() {
    decorator! {
        struct noted;
        /// Has a doc and an attribute.
        #[allow(clippy::manual_inspect, reason = "shows that the attribute is kept")]
        call<'a, A: Into<Vec<u8>>, T, E,>(&self, f, mut args: (A, &'a str)) -> Result<T, E>
        where
            E: Display,
        {
            args.1 = args.1.trim();
            f(args).map_err(|error| { note(error.to_string()); error })
        }
    }
    decorate!(noted => fn fail(_bytes: String, why: &str) -> Result<(), &str> { Err(why) });
    assert_eq!(fail(String::new(), " late "), Err("late"));
    assert_eq!(notes(), ["late"]);
}

#[test]
fn a_hook_can_ask_for_more_of_f() {
    decorator! {
        struct detached;
        call<A: Send + 'static, R: Send + 'static>(&self, f: impl Send + 'static, args: A) -> R {
            std::thread::spawn(move || f(args)).join().unwrap()
        }
    }
    decorator! {
        struct scoped;
        call<F: Send, A: Send, R: Send>(&self, f: F, args: A) -> R {
            std::thread::scope(|scope| scope.spawn(|| f(args)).join().unwrap())
        }
    }
    decorator! {
        struct doubled;
        call<F, A: Copy>(&self, f: F, args: A) -> u8 where F: Fn(A) -> u8 { f(args) + f(args) }
    }
    decorate!(detached, scoped, verbose("v") => fn here() -> std::thread::ThreadId {
        std::thread::current().id()
    });
    decorate!(doubled, doubled => fn one() -> u8 { 1 });
    assert_ne!(here(), std::thread::current().id());
    assert_eq!(one(), 4);
}

#[tokio::test]
async fn an_async_hook_can_ask_for_more_of_the_future() {
    decorator! {
        struct spawned;
        async call<A, R, Fut>(&self, f: impl FnOnce(A) -> Fut, args: A) -> R
        where
            Fut: Future<Output = R> + Send + 'static,
            R: Send + 'static,
        {
            tokio::spawn(f(args)).await.unwrap()
        }
    }
    decorate!(spawned, common::pass => async fn task(_name: String) -> Option<tokio::task::Id> {
        tokio::task::try_id()
    });
    assert_eq!(tokio::task::try_id(), None);
    assert!(task(String::new()).await.is_some());
}

#[test]
fn a_sync_and_an_async_hook_stand_side_by_side() {
    decorator! {
        struct kind;
        async call(&self, f, args) -> String { f(args).await + " async" }
        call(&self, f, args) -> String { f(args) + " sync" }
    }
    decorate!(kind => fn first() -> String { "is".into() });
    decorate!(kind => async fn second() -> String { "is".into() });
    assert_eq!([first(), block_on(second())], ["is sync", "is async"]);
}

#[test]
fn the_context_has_only_a_shared_receiver_that_is_not_skipped() {
    decorator! {
        struct receiver;
        call<R>(&self, _f, _args, cx: Context<R>) -> &'static str {
            std::any::type_name_of_val(&cx)
        }
    }
    struct Unit;
    #[allow(clippy::needless_arbitrary_self_type, reason = "the spelling is tested")]
    impl Unit {
        decorate!(receiver => fn none() -> &'static str { "" });
        decorate!(receiver => fn shared(&self) -> &'static str { "" });
        decorate!(receiver => fn typed(self: &Self) -> &'static str { "" });
        decorate!(receiver => fn skipped(#[skip] &self) -> &'static str { "" });
        decorate!(receiver => fn skipped_unique(#[skip] &mut self) -> &'static str { "" });
        decorate!(receiver => fn unique(&mut self) -> &'static str { "" });
        decorate!(receiver => fn owned(self) -> &'static str { "" });
    }
    let unit = std::any::type_name::<Context>();
    assert_eq!([Unit::none(), Unit.skipped(), Unit.skipped_unique()], [unit; 3]);
    assert_eq!([Unit.shared(), Unit.typed()], [std::any::type_name::<Context<&Unit>>(); 2]);
    assert!(Unit.unique().contains("OpaqueReceiver") && Unit.owned().contains("OpaqueReceiver"));
}

#[test]
fn hooks_can_be_called_by_hand() {
    let mut decorator = build!(verbose("v"));
    decorator.wraps(Context::default().function());
    assert_eq!(decorator.call(|(a, b)| a + b, (1, 2), Context::default()), 3);
    assert_eq!(notes(), ["v init", "v wraps {unnamed}", "v calls {unnamed}(1, 2)"]);

    let twice = build!(common::twice);
    let run = twice.call_async(
        |(n,): (u8,)| async move { note(n.to_string()) },
        (7,),
        Context::default(),
    );
    block_on(run);
    assert_eq!(notes(), ["7", "7"]);
}

#[test]
fn a_hook_that_sends_f_to_a_thread_can_be_an_inner_layer() {
    decorator! {
        struct on_thread;
        call<A: Send + 'static, R: Send + 'static>(&self, f: impl Send + 'static, args: A) -> R {
            std::thread::spawn(|| f(args)).join().unwrap()
        }
    }
    decorate!(common::tagged("outer"), common::pass {}, on_thread { n } =>
        fn check(n: usize, password: String) -> bool { password.len() > n }
    );
    assert!(check(1, "ab".into()));
}

#[test]
fn a_hook_may_take_a_unique_borrow_of_a_type_with_a_lifetime() {
    use std::fmt::{Display, Formatter, Result};
    struct Shown(fn(&mut Formatter<'_>) -> Result);
    impl Display for Shown {
        fn fmt(&self, to: &mut Formatter<'_>) -> Result {
            self.0(to)
        }
    }
    struct Transaction<'c>(&'c mut Vec<u8>);
    decorator! {
        struct marked;
        async? call(&self, f, (to, n): (&mut Transaction<'_>, &u8)) { to.0.push(*n); f!((to, n)) }
    }
    decorator! {
        struct bracketed;
        call(&self, f, (to,): (&mut Formatter<'_>,)) -> Result {
            to.write_str("[")?;
            f((&mut *to,))?;
            to.write_str("]")
        }
    }
    decorate!(marked =>
        fn now(to: &mut Transaction<'_>, n: &u8) { to.0.push(n + 1) }
        async fn later(to: &mut Transaction<'_>, n: &u8) { to.0.push(n + 2) }
    );
    decorate!(bracketed => fn show(to: &mut Formatter<'_>) -> Result { to.write_str("a") });
    let mut log = Vec::new();
    now(&mut Transaction(&mut log), &1);
    common::block_on(common::send(later(&mut Transaction(&mut log), &5)));
    assert_eq!((log, Shown(show).to_string()), (vec![1, 2, 5, 7], "[a]".into()));
}
