//! `span` and `span_err` beside `#[instrument]`, and all three spans under filters.

use crate::common;
use crate::common::logs::{Notes, json_of};
use crate::common::{block_on, notes, pause, send};
use decorum::builtin::{log_err, log_err_debug, log_ok, log_ret, span, span_err, trace};
use decorum::{Context, build, decorate};
use std::num::{NonZeroU8, Wrapping};
use std::sync::LazyLock;
use tracing::{Level, Span, field::Empty, info, instrument};
use tracing_subscriber::{EnvFilter, fmt, prelude::*};

/// Asserts that a call logs the same under a layer and under an attribute.
macro_rules! same_as {
    ([$($layer:tt)*] #[$($attribute:tt)*] { $($function:tt)* } $call:expr) => {{
        let ours = {
            decorate!($($layer)* => $($function)*);
            json_of(|| _ = $call)
        };
        #[$($attribute)*]
        $($function)*
        assert!(!ours.is_empty());
        assert_eq!(ours, json_of(|| _ = $call));
    }};
}

#[test]
fn fields_have_the_types_that_instrument_gives_them() {
    same_as!([span] #[instrument] {
        #[allow(clippy::too_many_arguments, clippy::ptr_arg, reason = "one of each kind")]
        #[allow(unused_variables, reason = "they are only logged")]
        fn all(
            a: i8, b: &u128, c: f32, d: bool, e: &str, f: String, g: &String, h: &mut u8,
            i: NonZeroU8, j: Wrapping<i32>, k: Option<u8>, l: &[u8], m: char, r#type: (),
        ) {
            info!("inside");
        }
    } all(
        -1, &2, 0.5, true, "e", "f".into(), &"g".into(), &mut 3,
        NonZeroU8::MIN, Wrapping(4), Some(5), &[6], 'm', (),
    ));
}

#[test]
fn options_and_lists_do_what_instruments_arguments_do() {
    same_as!(
        [span(Level::WARN, name = "Door::open", target = "doors", fields = &["code", "result"])
            { size: who.len(), code }]
        #[instrument(level = "warn", name = "Door::open", target = "doors", skip(who),
            fields(size = who.len(), code = Empty, result = Empty))]
        { fn open(who: &str, code: u8) { Span::current().record("result", code); } }
        open("ada", 7)
    );
}

#[test]
fn an_error_is_an_event_in_the_span() {
    same_as!([span_err] #[instrument(err)] {
        fn parse(text: &str) -> Result<u8, std::num::ParseIntError> { text.parse() }
    } (parse("1"), parse("x")));
    same_as!([span_err(Level::TRACE)] #[instrument(err, level = "trace")] {
        async fn fail(why: &str) -> Result<(), &str> { pause().await; Err(why) }
    } block_on(send(fail("shut"))));
}

#[test]
fn a_pattern_gets_no_field() {
    decorate!(span => fn enter((user, _): (&str, &str), _: &str, n: u8) { info!("{user}{n}") });
    let log = json_of(|| enter(("ada", "secret"), "secret", 1)).concat();
    assert!(log.contains(r#""n":1"#) && !log.contains("secret"), "{log}");
}

#[test]
fn functions_that_share_an_instance_keep_their_own_fields() {
    static SHARED: LazyLock<span> = LazyLock::new(|| build!(span));
    decorate!(&SHARED => fn inner(b: u8) { info!("{b}") } fn outer(a: u8) { inner(a + 1) });
    let log = json_of(|| outer(1)).concat();
    assert!(log.contains(r#"[{"a":1,"name":"outer"},{"b":2,"name":"inner"}]"#), "{log}");
    assert_eq!(SHARED.call(|(n,)| n, (1,), Context::default()), 1);
}

#[test]
fn thirty_two_arguments() {
    macro_rules! wide {
        ($($name:ident)*) => {
            decorate!(span, trace =>
                #[allow(clippy::too_many_arguments, reason = "their number is tested")]
                fn wide($($name: u8),*) { info!(sum = 0 $(+ $name)*) }
            );
            json_of(|| wide($(stringify!($name).len() as u8),*)).concat()
        };
    }
    let log = {
        wide! { a b c d e f g h i j k l m n o p q r s t u v w x y z a1 b1 c1 d1 e1 last }
    };
    assert!(log.contains(r#""last":4"#) && log.contains("1, 2, 2, 2, 2, 2, 4)"), "{log}");
}

#[test]
fn a_span_that_a_layer_rejects_is_not_current_and_a_directive_finds_one() {
    fn body() {
        Span::current().record("seen", true);
        tracing::debug!("detail");
    }
    decorate!(span(Level::DEBUG) => fn first() { body() });
    decorate!(span_err(Level::DEBUG) => fn second() -> Result<(), u8> { body(); Ok(()) });
    decorate!(trace(Level::DEBUG) => fn third() { body() });
    let logged = |filter: &str, call: fn()| {
        let layer = fmt::layer().with_ansi(false).without_time().with_writer(|| Notes);
        let subscriber =
            tracing_subscriber::registry().with(layer.with_filter(EnvFilter::new(filter)));
        common::logs::under(subscriber, || {
            tracing::info_span!("request", seen = Empty).in_scope(|| (call(), info!("done")));
        });
        notes().concat()
    };
    for (name, call) in [("first", first as fn()), ("second", || _ = second()), ("third", third)] {
        assert_eq!(
            logged("info,other=debug", call),
            "INFO request{seen=true}: suite::builtin::spans::span: done"
        );
        assert!(logged(&format!("[{name}]=debug"), call).contains("detail"));
    }
}

#[test]
fn fields_are_logged_as_instrument_logs_them() {
    same_as!([span { a.b = text.len(), %text, ?n, none = None::<u8>, some = Some(1.5), late = Empty, d = display(&text) }]
        #[instrument(skip_all, fields(a.b = text.len(), %text, ?n, none = None::<u8>, some = Some(1.5), late = Empty, d = display(&text)))]
        { async fn f(text: String, n: i8) { Span::current().record("late", true); drop((text, n)) } }
        block_on(send(f("a\"".into(), -1))));
}

#[test]
fn results_and_errors_are_logged_as_instrument_logs_them() {
    for n in [0, 1] {
        same_as!([span, log_ret] #[instrument(ret)]
            { fn f(n: u8) -> Option<u8> { n.checked_sub(1) } } f(n));
        same_as!([span, log_ok, log_err] #[instrument(ret, err)]
            { async fn f(n: u8) -> Result<u8, String> { n.checked_sub(1).ok_or("low".into()) } }
            block_on(f(n)));
        same_as!([span, log_err_debug(level = Level::WARN)] #[instrument(err(Debug, level = "warn"))]
            { fn f(n: u8) -> Result<u8, &'static str> { n.checked_sub(1).ok_or("low") } } f(n));
    }
}

#[test]
fn a_span_that_is_filtered_out_computes_no_field_and_its_error_is_still_logged() {
    decorate!(span(Level::TRACE) { first = all[0] }, log_err =>
        fn sum(all: &[u8]) -> Result<u8, u8> { all.first().copied().ok_or(42) }
    );
    let subscriber = fmt().with_ansi(false).without_time().with_writer(|| Notes).finish();
    assert_eq!(common::logs::under(subscriber, || sum(&[])), Err(42));
    assert_eq!(notes(), [format!("ERROR {}: error=42", module_path!())]);
}

#[test]
fn an_async_call_enters_its_span_as_often_as_instruments_does() {
    decorate!(span => async fn ours() { pause().await });
    #[instrument]
    async fn theirs() {
        pause().await
    }
    let count = |run: fn()| {
        let subscriber = fmt().with_span_events(fmt::format::FmtSpan::ACTIVE);
        common::logs::under(subscriber.with_writer(|| Notes).finish(), run);
        notes().len()
    };
    assert_eq!(count(|| block_on(ours())), count(|| block_on(theirs())));
}
