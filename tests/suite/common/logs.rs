//! Subscribers that write to the notes.

use super::{note, notes};
use std::io;
use std::sync::Mutex;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::util::SubscriberInitExt;

pub struct Notes;

impl io::Write for Notes {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        note(String::from_utf8_lossy(line).trim());
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Callsites keep their interest for the whole process, so subscribers take turns.
pub fn under<T>(subscriber: impl SubscriberInitExt, run: impl FnOnce() -> T) -> T {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    let _default = subscriber.set_default();
    run()
}

/// The events and the ends of spans, with their fields' types, and without times or targets.
pub fn json_of(run: impl FnOnce()) -> Vec<String> {
    let subscriber = tracing_subscriber::fmt().json().with_span_events(FmtSpan::CLOSE);
    under(subscriber.without_time().with_target(false).with_writer(|| Notes).finish(), run);
    notes()
}
