//! A layer changes nothing that the rest of the program logs, whatever the subscriber filters by.

use crate::common;
use crate::common::logs::{Notes, json_of, under};
use crate::common::{block_on, note, notes};
use decorum::builtin::{log_err, log_err_debug, log_ok, log_ret, span, span_err, trace};
use decorum::{decorate, decorator};
use std::error::Error;
use std::fmt::Debug;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use tracing::field::{Field, Visit};
use tracing::{Level, Subscriber, instrument, span::Attributes, span::Id};
use tracing_subscriber::filter::{LevelFilter, dynamic_filter_fn};
use tracing_subscriber::fmt::{self, format::FmtSpan};
use tracing_subscriber::layer::{Context, Layer, SubscriberExt};
use tracing_subscriber::registry::LookupSpan;
use tracing_subscriber::{EnvFilter, registry};

decorator! {
    /// Stands for a cache or a check, which may not run the layers inside it.
    struct odd_only;
    call(&self, f, (id,): (u8,)) -> Result<(), u8> {
        tracing::warn!("checked");
        if id % 2 == 1 { f((id,)) } else { Ok(()) }
    }
}

type Work = fn(u8) -> Result<(), u8>;

/// The same work under `#[instrument]`, and then under each of our layers.
fn each_way() -> [Work; 4] {
    #[instrument(level = "debug", fields(%id))]
    fn inner(id: u8) -> Result<(), u8> {
        Ok(())
    }
    decorate!(
        #[with(odd_only)]
        fn peer(id: u8) -> Result<(), u8> {
            inner(id)
        }

        #[with(odd_only, span(Level::DEBUG) { %id })]
        fn with_span(id: u8) -> Result<(), u8> {
            Ok(())
        }

        #[with(odd_only, span_err(Level::DEBUG) { %id }, log_err(level = Level::DEBUG) { %id })]
        fn with_span_err(id: u8) -> Result<(), u8> {
            Ok(())
        }

        #[with(odd_only, trace(Level::DEBUG) { %id })]
        fn with_trace(id: u8) -> Result<(), u8> {
            Ok(())
        }
    );
    [peer, with_span, with_span_err, with_trace]
}

fn console<S: Subscriber + for<'a> LookupSpan<'a>>() -> impl Layer<S> {
    fmt::layer().with_span_events(FmtSpan::NEW).with_writer(|| Notes)
}

/// Asserts how many spans and events the console shows for twenty calls, each way.
fn assert_shown<S: Subscriber + Send + Sync>(subscriber: fn() -> S, expected: [usize; 3]) {
    for (way, work) in each_way().into_iter().enumerate() {
        under(subscriber(), || {
            let _outer = tracing::info_span!("outer").entered();
            notes();
            (0..20).for_each(|id| (_ = work(id), tracing::error!("afterwards")).1);
        });
        let lines = notes();
        let count = |word| lines.iter().filter(|line| line.ends_with(word)).count();
        assert_eq!(["new", "checked", "afterwards"].map(count), expected, "way {way}");
    }
}

#[test]
fn a_console_beside_a_more_talkative_file_loses_nothing() {
    let subscriber = || {
        let file = fmt::layer().with_writer(std::io::sink).with_filter(LevelFilter::DEBUG);
        registry().with(console().with_filter(LevelFilter::INFO)).with(file)
    };
    assert_shown(subscriber, [0, 20, 20]);
}

#[test]
fn a_sampler_is_asked_once_for_each_span() {
    let subscriber = || {
        let asked = AtomicUsize::new(0);
        registry().with(console()).with(dynamic_filter_fn(move |about, _| {
            !about.is_span() || asked.fetch_add(1, Relaxed) % 2 == 0
        }))
    };
    assert_shown(subscriber, [5, 20, 20]);
}

#[test]
fn a_span_directive_reaches_the_spans_inside() {
    assert_shown(
        || registry().with(console()).with(EnvFilter::new("info,[outer]=debug")),
        [10, 20, 20],
    );

    decorate!(span(name = "outer") {}, span(Level::DEBUG, name = "inner") { %id } => fn both(id: u8) {});
    under(registry().with(console()).with(EnvFilter::new("info,[outer]=debug")), || both(1));
    assert!(notes()[1].contains("inner"));
}

#[test]
#[expect(deprecated, reason = "it warns of the bare name")]
fn a_log_layer_logs_its_fields_and_no_other_entry() {
    decorate!(
        log_ret { path, %tries, size: 1, ok = true }, log_ok { ?path }, log_err { %path, .. },
        log_err_debug { a.b = tries } =>
        async fn open(path: String, tries: u8) -> Result<u8, String> {
            if tries == 0 { Ok(0) } else { Err(path) }
        }
    );
    let lines =
        json_of(|| (0..2).for_each(|tries| _ = block_on(common::send(open("p".into(), tries)))));
    let fields = lines.iter().map(|line| line.split_once("fields\":").unwrap().1);
    assert_eq!(
        fields.collect::<Vec<_>>(),
        [
            r#"{"return":"0","path":"\"p\""}}"#,
            r#"{"return":"Ok(0)","tries":"0","ok":true}}"#,
            r#"{"error":"\"p\"","a.b":1}}"#,
            r#"{"error":"p","path":"p"}}"#,
            r#"{"return":"Err(\"p\")","tries":"1","ok":true}}"#,
        ]
    );
}

#[test]
fn a_log_layer_that_is_filtered_out_computes_no_field() {
    decorate!(log_ret(level = Level::TRACE) { n = { note("computed"); 1 } } => fn one() {});
    under(registry().with(console()).with(LevelFilter::INFO), one);
    assert_eq!(notes(), [""; 0]);
}

#[test]
fn an_error_in_a_field_keeps_its_own_texts() {
    struct Errors;
    impl Visit for Errors {
        fn record_error(&mut self, _: &Field, error: &(dyn Error + 'static)) {
            note(format!("{error} {error:?}"));
        }

        fn record_debug(&mut self, _: &Field, _: &dyn Debug) {}
    }
    impl<S: Subscriber> Layer<S> for Errors {
        fn on_new_span(&self, span: &Attributes<'_>, _: &Id, _: Context<'_, S>) {
            span.record(&mut Self);
        }
    }
    decorate!(span { error = error } => fn report(error: &(dyn Error + 'static)) {});
    let error = "x".parse::<u8>().unwrap_err();
    under(registry().with(Errors), || report(&error));
    assert_eq!(notes(), [format!("{error} {error:?}")]);
}
