//! `trace`, as a real subscriber sees it.

use crate::common::logs::{Notes, under};
use crate::common::{block_on, note, notes, pause};
use decorum::builtin::trace;
use decorum::{build, decorate};
use std::fmt;
use tracing::{Level, info};
use tracing_subscriber::fmt::format::FmtSpan;

fn logged<T>(filter: &str, run: impl FnOnce() -> T) -> Vec<String> {
    let subscriber = tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_span_events(FmtSpan::CLOSE)
        .with_writer(|| Notes)
        .with_ansi(false)
        .without_time()
        .finish();
    under(subscriber, run);
    notes()
}

#[test]
fn a_span_has_the_function_its_arguments_and_its_result() {
    struct Door;
    impl Door {
        decorate!(trace(Level::WARN) => fn open(&mut self, who: &str, #[skip] _code: u32) -> bool {
            info!("inside");
            who == "ada"
        });
    }
    assert_eq!(
        logged("info", || Door.open("ada", 1234)),
        [
            r#"INFO open{function="open" arguments=("ada",)}: suite::builtin::spans::trace: inside"#,
            r#"WARN open{function="open" arguments=("ada",) result=true}: suite::builtin::spans::trace: close"#,
        ]
    );
}

#[test]
fn an_async_call_is_in_its_span_only_while_it_is_polled() {
    decorate!(trace => async fn step(n: u8) { pause().await; info!("step {n}") });
    let outside = async {
        pause().await;
        info!("outside");
    };
    let mut lines = logged("info", || block_on(async { tokio::join!(step(1), outside, step(2)) }));
    lines.sort();
    assert_eq!(
        lines,
        [
            r#"INFO step{function="step" arguments=(1,) result=()}: suite::builtin::spans::trace: close"#,
            r#"INFO step{function="step" arguments=(1,)}: suite::builtin::spans::trace: step 1"#,
            r#"INFO step{function="step" arguments=(2,) result=()}: suite::builtin::spans::trace: close"#,
            r#"INFO step{function="step" arguments=(2,)}: suite::builtin::spans::trace: step 2"#,
            "INFO suite::builtin::spans::trace: outside",
        ]
    );
}

#[test]
fn nothing_is_formatted_for_a_span_that_is_filtered_out() {
    struct Loud;
    impl fmt::Debug for Loud {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            note("formatted");
            Ok(())
        }
    }
    decorate!(trace(Level::DEBUG) => fn id(value: Loud) -> Loud { value });
    decorate!(trace(Level::DEBUG) => async fn later(value: Loud) -> Loud { value });
    let run = || (id(Loud), block_on(later(Loud)));
    let formatted = |filter| logged(filter, run).iter().filter(|line| *line == "formatted").count();
    assert_eq!(
        ["info", "other=debug", "suite::builtin::spans::trace=debug"].map(formatted),
        [0, 0, 4]
    );
    assert_eq!(formatted("[later]=debug"), 2);
}

#[test]
fn functions_that_share_an_instance_keep_their_own_names() {
    static SHARED: std::sync::LazyLock<trace> = std::sync::LazyLock::new(|| build!(trace));
    decorate!(&SHARED => fn inner() {});
    decorate!(&SHARED => fn outer() { inner() });
    let lines = logged("info", outer);
    assert!(
        lines[0].starts_with(r#"INFO outer{function="outer" arguments=()}:inner{"#),
        "{lines:?}"
    );
}

#[tokio::test]
async fn a_traced_future_can_be_spawned() {
    decorate!(trace => async fn read(text: &str, cell: std::cell::Cell<u8>) -> usize {
        pause().await;
        text.len() + usize::from(cell.get())
    });
    let task = tokio::spawn(async { read(&String::from("ab"), 1.into()).await });
    assert_eq!(task.await.unwrap(), 3);
}
