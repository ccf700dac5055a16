//! One layer: how it is written, whether a `#[skip(..)]` names it, and what it notes.

use crate::pick;
use fastrand::Rng;

/// A decorator as it is spelled: its path, its type arguments, and the name that it notes.
#[derive(Clone, Copy)]
struct Spelling(&'static str, &'static str, &'static str);

const SPELLINGS: &[Spelling] = &[
    Spelling("check", "::<Owner>", "owner"),
    Spelling("check", "::<Member>", "member"),
    Spelling("check", "::<Vec<Vec<Owner>>>", "owners"),
    Spelling("checks::check", "::<Owner>", "owner"),
    Spelling("audit", "", "audit"),
    Spelling("checks::audit", "", "audit"),
];

/// The fragments of the macro round each program, and what they stand for.
pub const FRAGMENTS: &str = "$owner:path, $audit:path, $member:ty";
pub const HANDED_IN: &str = "check::<Owner>, audit, Member";

/// Each function is called with `a` = 1, `b` = 2 and, skipped, `c` = 3. A list, and what it shows.
const LISTS: &[(&str, &str)] = &[
    ("{}", ""),
    ("{ b }", " b=2"),
    ("{ b, a }", " b=2 a=1"),
    ("{ c, sum: a + b }", " c=3 sum=3"),
    ("{ a = b }", " a=2"),
];

/// These are for functions only, since an async block has no parameters.
const OPEN_LISTS: &[(&str, &str)] =
    &[("{ .. }", " a=1 b=2"), ("{ b, .. }", " b=2 a=1"), ("{ a: 9, .. }", " a=9 b=2")];

#[derive(Clone)]
pub struct Layer {
    pub written: String,
    spelling: Spelling,
    tag: String,
    shown: &'static str,
    /// Whether its `cfg` and its guard hold.
    runs: bool,
}

impl Layer {
    /// `is_handed_in` says whether the macro's fragments are in sight.
    pub fn random(rng: &mut Rng, on_async_block: bool, is_handed_in: bool) -> Self {
        let (mut spelling, number) = (*pick(rng, SPELLINGS), rng.u8(1..));
        let name = spelling.written(rng, is_handed_in);
        let (list, shown) = match rng.u8(..3) {
            0 if !on_async_block => *pick(rng, OPEN_LISTS),
            1 => *pick(rng, LISTS),
            _ => ("", if on_async_block { "" } else { " a=1 b=2" }),
        };
        let (mut written, number) = match rng.u8(..8) {
            0 => {
                spelling = Spelling("SHARED", "", "audit");
                (format!("(&SHARED) {list}"), 0)
            }
            1 => (format!("{name} {list} in (Arc::new(build!({name}({number}))))"), number),
            _ => (format!("{name}({number}) {list}"), number),
        };
        let (end, passes) = match rng.u8(..8) {
            0 => ("if a == 1", true),
            1 => ("if c != 3", false),
            2 => (*pick(rng, &["-> u8", "-> _"]), true),
            _ => ("", true),
        };
        let (cfg, is_there) = match rng.u8(..8) {
            0 => ("#[cfg(all())]", true),
            1 => ("#[cfg(any())]", false),
            _ => ("", true),
        };
        written = format!("{cfg} {written} {end}");
        let tag = format!("{}{number}", spelling.2);
        Self { written, spelling, tag, shown, runs: passes && is_there }
    }

    /// A name for this layer in `#[skip(..)]`, and the layers that it leaves of `layers`.
    pub fn skip(&self, rng: &mut Rng, is_handed_in: bool, layers: &mut Vec<Self>) -> String {
        let Spelling(path, types, _) = self.spelling;
        let has_types = rng.bool();
        layers.retain(|other| other.spelling.0 != path || (has_types && other.spelling.1 != types));
        if has_types { self.spelling.written(rng, is_handed_in) } else { path.to_owned() }
    }
}

impl Spelling {
    fn written(self, rng: &mut Rng, is_handed_in: bool) -> String {
        match (self.0, self.1, is_handed_in && rng.bool()) {
            ("check", "::<Owner>", true) => "$owner".to_owned(),
            ("check", "::<Member>", true) => "check::<$member>".to_owned(),
            ("audit", _, true) => "$audit".to_owned(),
            (path, types, _) if rng.u8(..4) == 0 => {
                format!("{path}{}", types.replacen("::", "", 1))
            }
            (path, types, _) => format!("{path}{types}"),
        }
    }
}

/// The notes of one call: the first layer is the outermost.
pub fn notes(layers: &[Layer], function: &str) -> Vec<String> {
    let running = || layers.iter().filter(|layer| layer.runs);
    let starts = running().map(|layer| format!("{}{}", layer.tag, layer.shown));
    let ends = running().rev().map(|layer| format!("/{}", layer.tag));
    starts.chain([function.to_owned()]).chain(ends).collect()
}
