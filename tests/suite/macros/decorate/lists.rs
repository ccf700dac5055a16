//! Argument lists, which say what one layer sees of a call.

use crate::common::{Noisy, block_on, note, notes, pass, pause, send, twice};
use decorum::{Context, DebugArgs, build, decorate, decorator};
use std::cell::Cell;
use std::sync::Mutex;

decorator! {
    struct shown;
    async? call<A: DebugArgs>(&self, f, args: A, cx) {
        let shown: Vec<_> = cx.named(&args).map(|(name, it)| format!("{name}={it:?}")).collect();
        assert!(cx.argument_names().count() == shown.len());
        note(shown.join(" "));
        f!(args)
    }
}

decorator! {
    struct plus { n: u8 }
    async? call(&self, f, (n,): (u8,)) { f!((n + self.n,)) }
}

fn counted<T>(what: &str, value: T) -> T {
    note(what);
    value
}

#[derive(Debug)]
struct Form<T>(T);

#[test]
fn the_body_gets_what_a_hook_passes_for_a_name_and_never_a_computed_value() {
    decorate!(plus(1) { b }, plus(10) { a }, plus(100) { a: a }, shown =>
        fn pair(a: u8, text: String, b: u8) -> (u8, String, u8) { (a, text, b) }
    );
    decorate!(plus(1) { b }, plus(2) { b } => async fn later(a: &str, b: u8) -> (&str, u8) { (a, b) });
    assert_eq!(pair(1, "t".into(), 2), (11, "t".into(), 3));
    assert_eq!(notes(), [r#"a=11 text="t" b=3"#]);
    assert_eq!(block_on(send(later("a", 1))), ("a", 4));
}

#[test]
fn a_value_can_read_the_receiver_skipped_parameters_and_bindings() {
    struct Shop(u8);
    impl Shop {
        decorate!(shown { shop: self.0, pin, first, size: items.len(), r#type }, shown {}, shown =>
            fn buy(
                &mut self, #[skip] pin: u16, Form(mut items): Form<Vec<u8>>,
                #[skip] (first, _): (char, char), r#type: u8,
            ) -> usize {
                items.push(r#type);
                items.len() + usize::from(pin) + first.len_utf8()
            }
        );
    }
    assert_eq!(Shop(7).buy(10, Form(vec![0]), ('a', 'b'), 3), 13);
    assert_eq!(
        notes(),
        ["shop=7 pin=10 first='a' size=1 type=3", "", "Form(mut items)=Form([0]) type=3"]
    );
}

#[test]
fn only_a_list_with_self_gives_the_receiver() {
    struct User(u8);
    decorator! {
        struct of_user;
        call(&self, f, args, cx: Context<&User>) -> u8 { f(args) + cx.receiver().0 }
    }
    decorator! {
        struct of_nobody;
        call(&self, f, args, _cx: Context<()>) { f(args) }
    }
    impl User {
        decorate!(of_user { n, self }, of_nobody { n } => fn age(&self, n: u8) -> u8 { n });
        decorate!(of_user { self }, of_nobody => fn hidden(#[skip] &self) -> u8 { 0 });
    }
    assert_eq!((User(30).age(1), User(30).hidden()), (31, 30));
}

#[test]
fn readings_are_taken_once_in_order_from_the_callers_arguments() {
    decorate!(
        plus(1) { n } if counted("guard 1", true), twice,
        shown { n: counted("value 2", n) } if counted("guard 2", n == 1),
        shown { never: counted("value 3", 0) } if counted("guard 3", false) =>
        async fn run(n: u8) { note(format!("body {n}")) }
    );
    let call = run(1);
    assert_eq!(notes(), [""; 0]);
    block_on(send(call));
    let once = ["n=1", "body 2"];
    assert_eq!(notes(), [&["guard 1", "guard 2", "value 2", "guard 3"], &once[..], &once].concat());
}

#[test]
fn a_lock_that_one_value_takes_is_free_for_the_next() {
    decorate!(shown { a: *n.try_lock().unwrap(), b: *n.try_lock().unwrap() } if n.lock().is_ok() =>
        fn read(n: &Mutex<u8>) -> u8 { *n.try_lock().unwrap() }
    );
    assert_eq!((read(&Mutex::new(1)), notes()), (1, vec!["a=1 b=1".to_owned()]));
}

#[test]
fn what_goes_round_a_rerun_is_not_cloned() {
    struct Connection(Cell<u8>);
    decorate!(twice { n } => fn send_sync(to: Connection, log: &mut Vec<u8>, n: u8) {
        log.push(to.0.replace(n));
    });
    decorate!(twice { n } => async fn send_later(to: Connection, log: &mut Vec<u8>, n: u8) {
        pause().await;
        log.push(to.0.replace(n));
    });
    decorate!(pass, twice { n }, pass => async fn seen(log: &mut Vec<u8>, n: u8) {
        pause().await;
        log.push(n);
    });
    decorate!(twice { n } if n > 0 => async fn guarded(log: &mut Vec<u8>, n: u8) { log.push(n) });
    let mut log = Vec::new();
    send_sync(Connection(0.into()), &mut log, 1);
    block_on(send(send_later(Connection(0.into()), &mut log, 2)));
    block_on(send(seen(&mut log, 3)));
    block_on(send(guarded(&mut log, 0)));
    block_on(send(guarded(&mut log, 4)));
    assert_eq!(log, [0, 1, 0, 2, 3, 3, 0, 4, 4]);
}

#[test]
fn several_owned_values_go_round_a_rerun_and_drop_in_their_order() {
    struct Owner(Noisy);
    impl Owner {
        decorate!(pass {}, twice { n } => fn run(&self, a: Noisy, n: u8, b: Noisy) {
            note(format!("{}{n}{}{}", a.0, b.0, self.0.0));
        });
        decorate!(pass {}, twice { n } => async fn later(self, a: Noisy, n: u8, b: Noisy) {
            pause().await;
            note(format!("{}{n}{}{}", a.0, b.0, self.0.0));
        });
        fn plain(self, _a: Noisy, _n: u8, _b: Noisy) {
            note("a1bs");
            note("a1bs");
        }
    }
    Owner(Noisy("s")).plain(Noisy("a"), 1, Noisy("b"));
    let plain = notes();
    Owner(Noisy("s")).run(Noisy("a"), 1, Noisy("b"));
    assert_eq!(notes(), plain);
    block_on(send(Owner(Noisy("s")).later(Noisy("a"), 1, Noisy("b"))));
    assert_eq!(notes(), plain);
}

#[test]
fn parameters_drop_in_their_order_whatever_is_listed() {
    decorate!(pass { _c, _b }, pass { _d } => fn four(_a: Noisy, _b: Noisy, _c: Noisy, _d: Noisy) {});
    four(Noisy("a"), Noisy("b"), Noisy("c"), Noisy("d"));
    assert_eq!(notes(), ["d", "c", "b", "a"]);
}

#[test]
fn every_layer_has_the_same_function() {
    decorator! {
        struct compared;
        call(&self, f, args, cx) -> bool { f(args) && cx.function() == WHOLE.function() }
    }
    decorate!(compared { b }, compared as WHOLE => fn both(a: bool, b: bool) -> bool { a && b });
    assert!(both(true, true));
}

#[test]
fn names_allocate_nothing_and_are_blank_in_a_call_by_hand() {
    decorator! {
        struct letters;
        call<A: DebugArgs>(&self, _f, args: A, cx) -> String {
            let mut count = 0;
            let allocations = allocation_counter::measure(|| count = cx.named(&args).count());
            assert_eq!(allocations.count_total, 0);
            cx.named(&args).map(|(name, _)| name).collect::<String>() + &count.to_string()
        }
    }
    let closure = decorate!(letters => |a: u8, #[skip] _b: u8, c: u8| (a + c).to_string());
    assert_eq!(closure(1, 2, 3), "ac2");
    assert_eq!(build!(letters).call(|_| String::new(), (1, 2), Context::default()), "__2");
}

#[test]
fn dots_stand_for_each_named_parameter_that_is_not_skipped_or_listed() {
    decorate!(shown { password: "***", size: user.len(), r#id, .. }, plus(1) { id }, shown { .. } =>
        fn log_in(
            user: String, r#password: &str, #[skip] (_a, _b): (u8, u8), _: u8, #[skip] _pin: u8,
            #[cfg(any())] gone: Missing, id: u8, r#type: char,
        ) -> String {
            format!("{user}{password}{id}{type}")
        }
    );
    assert_eq!(log_in("a".into(), "b", (0, 0), 0, 0, 1, 't'), "ab2t");
    assert_eq!(
        notes(),
        [
            r#"password="***" size=1 id=1 user="a" type='t'"#,
            r#"user="a" password="b" id=2 type='t'"#
        ]
    );
}

#[test]
fn dots_work_with_a_rerun_a_guard_and_an_entry_that_a_macro_wrote() {
    macro_rules! hiding {
        ($($function:tt)*) => { decorate!(twice { .. } if true, shown { pin: 0, .., } => $($function)*); };
    }
    hiding!(
        async fn open(mut door: String, pin: u16) -> usize {
            door.push('!');
            door.len() + usize::from(pin)
        }
    );
    assert_eq!(block_on(send(open("a".into(), 7))), 9);
    assert_eq!(notes(), [r#"pin=0 door="a""#; 2]);
}

#[test]
fn dots_leave_the_grouping_of_another_macros_expression_alone() {
    macro_rules! make {
        ($type:ty, $module:ident, $sum:expr) => {
            decorate!(pass { .. }, pass { n: 1, .. } => fn double(n: $type) -> $type {
                let unchanged = stringify!([<a b>]).contains('<');
                $sum * $module::convert::identity(n) * <$type>::from(unchanged)
            });
        };
    }
    make!(u8, std, 1 + 2);
    assert_eq!(double(2), 6);
}
