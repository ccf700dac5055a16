//! Makes a `tracing` callsite for each function at run time.
//!
//! `span!` would make one for all functions, with this module as its target and one fixed name.

use crate::Function;
use crate::builtin::growing_list::GrowingList;
use crate::builtin::lock;
use std::boxed::Box;
use std::collections::HashMap;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex, OnceLock};
use std::vec::Vec;
use std::{format, ptr};
use tracing::level_filters::{LevelFilter, STATIC_MAX_LEVEL};
use tracing::{Event, Level, Metadata, Span, Value, field};
use tracing_core::{Callsite, Interest, Kind};

const NEVER: u8 = 0;
const SOMETIMES: u8 = 1;
const ALWAYS: u8 = 2;

/// Whether any subscriber may want the level.
#[inline]
fn is_wanted(level: Level) -> bool {
    level <= STATIC_MAX_LEVEL && level <= LevelFilter::current()
}

/// All that tells one callsite from another.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Description {
    pub function: &'static Function,
    pub level: Level,
    /// A span's name, or `None` for an event.
    pub name: Option<&'static str>,
    pub target: &'static str,
    /// For each value that is offered its field's name, or `None` to leave it out.
    pub fields: Vec<Option<&'static str>>,
}

/// The callsites of one instance, by function.
#[derive(Debug, Default)]
pub struct Callsites(GrowingList<Known>);

#[derive(Debug)]
struct Known {
    function: &'static Function,
    level: Level,
    callsite: &'static FunctionCallsite,
}

impl Callsites {
    /// The function's callsite, if the subscriber wants it now.
    #[inline]
    pub fn enabled(
        &self,
        (function, level): (&'static Function, Level),
        describe: impl Fn() -> Description,
    ) -> Option<&'static FunctionCallsite> {
        if !is_wanted(level) {
            return None;
        }
        let callsite = match self.0.first() {
            Some(first) if first.is(function, level) => first.callsite,
            _ => self.find_or_add(function, level, describe),
        };
        callsite.is_enabled().then_some(callsite)
    }

    #[cold]
    #[inline(never)]
    fn find_or_add(
        &self,
        function: &'static Function,
        level: Level,
        describe: impl Fn() -> Description,
    ) -> &'static FunctionCallsite {
        self.0.find_or_add(
            |known| known.is(function, level).then_some(known.callsite),
            || Known { function, level, callsite: registered(describe()) },
        )
    }
}

impl Known {
    #[inline]
    fn is(&self, function: &'static Function, level: Level) -> bool {
        ptr::eq(self.function, function) && self.level == level
    }
}

/// `tracing` wants callsites to live for ever. Sharing them bounds the leak, however often a
/// closure is decorated.
fn registered(description: Description) -> &'static FunctionCallsite {
    static ALL: LazyLock<Mutex<HashMap<Description, &FunctionCallsite>>> =
        LazyLock::new(Mutex::default);
    let callsite = *lock(&ALL).entry(description).or_insert_with_key(FunctionCallsite::leak);
    callsite.registration.get_or_init(|| tracing_core::callsite::register(callsite));
    callsite
}

#[derive(Debug)]
pub struct FunctionCallsite {
    interest: AtomicU8,
    /// Set right after the callsite is made, since it points back to it.
    metadata: OnceLock<Metadata<'static>>,
    registration: OnceLock<()>,
    /// Which of the values that are offered have a field.
    shown: Vec<bool>,
}

impl FunctionCallsite {
    /// The most fields that one can have.
    pub const MOST_FIELDS: usize = 64;

    fn leak(description: &Description) -> &'static Self {
        let &Description { function, level, name, target, ref fields } = description;
        let callsite: &'static Self = Box::leak(Box::new(Self {
            interest: AtomicU8::new(SOMETIMES),
            metadata: OnceLock::new(),
            registration: OnceLock::new(),
            shown: fields.iter().map(Option::is_some).collect(),
        }));
        let names: Vec<&str> = fields.iter().copied().flatten().collect();
        let (file, line) = (function.file(), function.line());
        callsite.metadata.get_or_init(|| {
            Metadata::new(
                name.unwrap_or_else(|| format!("event {file}:{line}").leak()),
                target,
                level,
                Some(file),
                Some(line),
                Some(function.module_path()),
                field::FieldSet::new(names.leak(), tracing_core::identify_callsite!(callsite)),
                if name.is_some() { Kind::SPAN } else { Kind::EVENT },
            )
        });
        callsite
    }

    /// The interest comes first, as in `span!`: per-layer filters and span directives rely on that.
    #[inline]
    fn is_enabled(&self) -> bool {
        match self.interest.load(Relaxed) {
            NEVER => false,
            ALWAYS => true,
            _ => self.ask_subscriber(),
        }
    }

    #[inline(never)]
    fn ask_subscriber(&self) -> bool {
        tracing::dispatcher::get_default(|subscriber| subscriber.enabled(self.described()))
    }

    /// Fields that come after the values are left empty.
    pub fn span<'a>(&'static self, values: impl Iterator<Item = &'a dyn Value>) -> Span {
        let mut places: [Option<&dyn Value>; Self::MOST_FIELDS] = [None; _];
        let shown = values.zip(&self.shown).filter_map(|(value, shown)| shown.then_some(value));
        places.iter_mut().zip(shown).for_each(|(place, value)| *place = Some(value));
        let fields = self.described().fields();
        // `tracing` has no public way to make a `ValueSet`. This one is hidden from its docs, but
        // `span!` expands to it, so `tracing-core` 0.1 cannot drop it.
        Span::new(self.described(), &fields.value_set_all(&places[..fields.len()]))
    }

    pub fn event(&'static self, value: &dyn Value) {
        Event::dispatch(self.described(), &self.described().fields().value_set_all(&[Some(value)]));
    }

    fn described(&self) -> &Metadata<'static> {
        self.metadata.get().expect("set before the callsite is shared")
    }
}

impl Callsite for FunctionCallsite {
    fn set_interest(&self, interest: Interest) {
        let some = if interest.is_always() { ALWAYS } else { SOMETIMES };
        self.interest.store(if interest.is_never() { NEVER } else { some }, Relaxed);
    }

    fn metadata(&self) -> &Metadata<'_> {
        self.described()
    }
}
