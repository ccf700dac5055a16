//! Makes a `tracing` callsite for each function at run time.
//!
//! `span!` would make one for all functions, with this module as its target and one fixed name.

use crate::Function;
use crate::builtin::lock;
use std::boxed::Box;
use std::collections::HashMap;
use std::fmt::Debug;
use std::sync::{LazyLock, Mutex, OnceLock};
use tracing::level_filters::{LevelFilter, STATIC_MAX_LEVEL};
use tracing::{Level, Metadata, Span, Value, field};
use tracing_core::{Callsite, Interest, Kind};

type Place = (&'static Function, Level);

/// The callsites of one instance of `trace`.
#[derive(Debug, Default)]
pub struct Callsites {
    /// Most instances have one function, and so need no lock.
    first: OnceLock<(Place, &'static Metadata<'static>)>,
}

impl Callsites {
    pub fn span(&self, function: &'static Function, level: Level, arguments: &dyn Debug) -> Span {
        if level > STATIC_MAX_LEVEL || level > LevelFilter::current() {
            return Span::none();
        }
        let metadata = self.metadata((function, level));
        if !tracing::dispatcher::get_default(|subscriber| subscriber.enabled(metadata)) {
            return Span::none();
        }
        let (name, arguments) = (metadata.name(), field::debug(arguments));
        let values: [Option<&dyn Value>; 3] = [Some(&name), Some(&arguments), None];
        // Hidden from its docs, but `span!` expands to it, so `tracing-core` 0.1 cannot drop it.
        Span::new(metadata, &metadata.fields().value_set_all(&values))
    }

    fn metadata(&self, place: Place) -> &'static Metadata<'static> {
        let (first, metadata) = *self.first.get_or_init(|| (place, registered(place)));
        if std::ptr::eq(first.0, place.0) && first.1 == place.1 {
            metadata
        } else {
            registered(place)
        }
    }
}

/// `tracing` wants callsites to live for ever. Sharing them bounds the leak, however often a
/// closure is decorated.
fn registered(place: Place) -> &'static Metadata<'static> {
    static ALL: LazyLock<Mutex<HashMap<Place, &FunctionCallsite>>> = LazyLock::new(Mutex::default);
    let callsite = *lock(&ALL).entry(place).or_insert_with(|| FunctionCallsite::leak(place));
    callsite.registration.get_or_init(|| tracing_core::callsite::register(callsite));
    callsite.described()
}

struct FunctionCallsite {
    /// Set right after the callsite is made, since it points back to it.
    metadata: OnceLock<Metadata<'static>>,
    registration: OnceLock<()>,
}

impl FunctionCallsite {
    fn leak((function, level): Place) -> &'static Self {
        let callsite: &'static Self =
            Box::leak(Box::new(Self { metadata: OnceLock::new(), registration: OnceLock::new() }));
        let identifier = tracing_core::identify_callsite!(callsite);
        callsite.metadata.get_or_init(|| {
            Metadata::new(
                function.name(),
                function.module_path(),
                level,
                Some(function.file()),
                Some(function.line()),
                Some(function.module_path()),
                field::FieldSet::new(&["function", "arguments", "result"], identifier),
                Kind::SPAN,
            )
        });
        callsite
    }

    fn described(&self) -> &Metadata<'static> {
        self.metadata.get().expect("set before the callsite is shared")
    }
}

impl Callsite for FunctionCallsite {
    /// Nothing to remember: `span` asks the subscriber each time.
    fn set_interest(&self, _: Interest) {}

    fn metadata(&self) -> &Metadata<'_> {
        self.described()
    }
}
