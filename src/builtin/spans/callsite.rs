//! Makes a `tracing` callsite for each function at run time.
//!
//! `span!` would make one for all functions, with this module as its target and one fixed name.

use crate::Function;
use crate::builtin::growing_list::GrowingList;
use crate::builtin::lock;
use std::boxed::Box;
use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, OnceLock};
use std::vec::Vec;
use std::{format, ptr};
use tracing::level_filters::{LevelFilter, STATIC_MAX_LEVEL};
use tracing::{Event, Level, Metadata, Span, Value, field};
use tracing_core::callsite::DefaultCallsite;
use tracing_core::{Callsite, Interest, Kind};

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
    /// The function's callsite, if the subscriber wants it now. The span or event must follow at
    /// once: a per-layer filter keeps its answer for whatever the thread logs next.
    #[inline]
    pub fn enabled(
        &self,
        site: (&'static Function, Level),
        describe: impl Fn() -> Description,
    ) -> Option<&'static FunctionCallsite> {
        self.find(site, describe).filter(|callsite| callsite.is_enabled())
    }

    /// Whether the subscriber may want the callsite, as far as is known without asking it.
    #[inline]
    pub fn may_be_enabled(
        &self,
        site: (&'static Function, Level),
        describe: impl Fn() -> Description,
    ) -> bool {
        self.find(site, describe).is_some_and(FunctionCallsite::may_be_enabled)
    }

    /// The same for a caller that cannot describe the callsite, which may not be made yet.
    #[inline]
    pub fn is_ruled_out(&self, function: &'static Function, level: Level) -> bool {
        !is_wanted(level)
            || (self.0.iter().find(|known| known.is(function, level)))
                .is_some_and(|known| !known.callsite.may_be_enabled())
    }

    #[inline]
    fn find(
        &self,
        (function, level): (&'static Function, Level),
        describe: impl Fn() -> Description,
    ) -> Option<&'static FunctionCallsite> {
        if !is_wanted(level) {
            return None;
        }
        Some(match self.0.first() {
            Some(first) if first.is(function, level) => first.callsite,
            _ => self.find_or_add(function, level, describe),
        })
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
            || Known { function, level, callsite: shared(describe()) },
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
fn shared(description: Description) -> &'static FunctionCallsite {
    static ALL: LazyLock<Mutex<HashMap<Description, &FunctionCallsite>>> =
        LazyLock::new(Mutex::default);
    lock(&ALL).entry(description).or_insert_with_key(FunctionCallsite::leak)
}

/// What the metadata points back to. A `DefaultCallsite` cannot be that, as it needs the metadata
/// first.
#[derive(Default)]
struct Identity(OnceLock<Metadata<'static>>);

impl Callsite for Identity {
    fn set_interest(&self, _: Interest) {}

    fn metadata(&self) -> &Metadata<'_> {
        self.0.get().expect("set before the callsite is shared")
    }
}

#[derive(Debug)]
pub struct FunctionCallsite {
    /// It registers itself on first use with no lock held, so a subscriber may call the function.
    interest: DefaultCallsite,
    metadata: &'static Metadata<'static>,
    /// Which of the values that are offered have a field.
    shown: Vec<bool>,
}

impl FunctionCallsite {
    /// The most fields that one can have.
    pub const MOST_FIELDS: usize = 64;

    fn leak(description: &Description) -> &'static Self {
        let &Description { function, level, name, target, ref fields } = description;
        let identity: &'static Identity = Box::leak(Box::default());
        let names: Vec<&str> = fields.iter().copied().flatten().map(without_raw_words).collect();
        let (file, line) = (function.file(), function.line());
        let metadata = identity.0.get_or_init(|| {
            Metadata::new(
                name.unwrap_or_else(|| format!("event {file}:{line}").leak()),
                target,
                level,
                Some(file),
                Some(line),
                Some(function.module_path()),
                field::FieldSet::new(names.leak(), tracing_core::identify_callsite!(identity)),
                if name.is_some() { Kind::SPAN } else { Kind::EVENT },
            )
        });
        let shown = fields.iter().map(Option::is_some).collect();
        Box::leak(Box::new(Self { interest: DefaultCallsite::new(metadata), metadata, shown }))
    }

    #[inline]
    fn may_be_enabled(&'static self) -> bool {
        !self.interest.interest().is_never()
    }

    /// The interest comes first, as in `span!`: per-layer filters and span directives rely on that.
    #[inline]
    fn is_enabled(&'static self) -> bool {
        let interest = self.interest.interest();
        !interest.is_never() && (interest.is_always() || self.ask_subscriber())
    }

    #[inline(never)]
    fn ask_subscriber(&self) -> bool {
        tracing::dispatcher::get_default(|subscriber| subscriber.enabled(self.metadata))
    }

    pub fn span<'a>(&'static self, values: impl Iterator<Item = &'a dyn Value>) -> Span {
        self.with_values(values, |values| Span::new(self.metadata, values))
    }

    pub fn event<'a>(&'static self, values: impl Iterator<Item = &'a dyn Value>) {
        self.with_values(values, |values| Event::dispatch(self.metadata, values));
    }

    /// Fields that come after the values are left empty.
    fn with_values<'a, R>(
        &self,
        values: impl Iterator<Item = &'a dyn Value>,
        record: impl FnOnce(&field::ValueSet<'_>) -> R,
    ) -> R {
        let mut places = [None::<&dyn Value>; Self::MOST_FIELDS];
        let shown = values.zip(&self.shown).filter_map(|(value, shown)| shown.then_some(value));
        places.iter_mut().zip(shown).for_each(|(place, value)| *place = Some(value));
        let fields = self.metadata.fields();
        // `tracing` has no public way to make a `ValueSet`. This one is hidden from its docs, but
        // `span!` expands to it, so `tracing-core` 0.1 cannot drop it.
        record(&fields.value_set_all(&places[..fields.len()]))
    }
}

/// `tracing` calls the field `user.r#type` by the name `user.type`.
fn without_raw_words(name: &'static str) -> &'static str {
    if name.contains("r#") { name.replace("r#", "").leak() } else { name }
}
