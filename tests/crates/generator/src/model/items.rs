//! Functions in blocks and nested macros, and the layers that each must get.

use super::layer::{self, FRAGMENTS, HANDED_IN, Layer};
use crate::pick;
use fastrand::Rng;

#[derive(Default)]
pub struct Program {
    pub source: String,
    pub calls: String,
    pub notes: Vec<String>,
}

struct Writer<'a> {
    rng: &'a mut Rng,
    program: Program,
    functions: usize,
    is_handed_in: bool,
}

/// Where an item stands.
#[derive(Clone, Default)]
struct Place {
    /// The layers that it gets from the blocks around it.
    layers: Vec<Layer>,
    /// Those that a `#[skip(..)]` may name, which include any that an outer one has taken away.
    named: Vec<Layer>,
    in_impl: bool,
    depth: u8,
}

pub fn random(rng: &mut Rng) -> Program {
    let is_handed_in = rng.bool();
    let mut writer = Writer { rng, program: Program::default(), functions: 0, is_handed_in };
    let mut source = writer.invocation(&Place::default());
    if is_handed_in {
        source =
            format!("macro_rules! make {{ ({FRAGMENTS}) => {{ {source} }} }} make!({HANDED_IN});");
    }
    Program { source, ..writer.program }
}

impl Writer<'_> {
    /// A `decorate!` with layers before `=>`, or with none.
    fn invocation(&mut self, outside: &Place) -> String {
        let mut place = Place { depth: outside.depth + 1, ..outside.clone() };
        let mut head = String::new();
        if self.rng.bool() {
            head = format!("{} =>", self.stack(false, &mut place));
        }
        // A lone item after `=>` takes no attributes of ours, and a lone one without needs some.
        let items = if self.rng.u8(..4) > 0 {
            let first = self.member(&place, false);
            first
                + &(0..self.rng.usize(1..3)).map(|_| self.member(&place, true)).collect::<String>()
        } else if head.is_empty() {
            format!("#[with({})] {}", self.stack(false, &mut place), self.item(&place))
        } else {
            self.item(&place)
        };
        format!("decorate!({head} {items});\n")
    }

    /// One of several items, with its `#[skip]` and `#[with(..)]`.
    fn member(&mut self, outside: &Place, may_nest: bool) -> String {
        let mut place = outside.clone();
        if may_nest && place.depth < 3 && self.rng.u8(..4) == 0 {
            return self.invocation(&place);
        }
        let (mut skips, mut withs) = (Vec::new(), Vec::new());
        for _ in 0..self.rng.usize(..3) {
            let mut after = place.clone();
            let skip = if outside.named.is_empty() || self.rng.u8(..4) == 0 {
                (after.layers, after.named) = (Vec::new(), Vec::new());
                "skip".to_owned()
            } else {
                let names: Vec<String> = (0..self.rng.usize(1..3))
                    .map(|_| {
                        pick(self.rng, &outside.named).skip(
                            self.rng,
                            self.is_handed_in,
                            &mut after.layers,
                        )
                    })
                    .collect();
                format!("skip({})", names.join(", "))
            };
            skips.push(self.conditional(&skip, &mut place, after));
        }
        let mut has_own = false;
        for _ in 0..self.rng.usize(..3) {
            let (mut after, before) = (place.clone(), place.named.len());
            let with = format!("with({})", self.stack(false, &mut after));
            withs.push(self.conditional(&with, &mut place, after));
            has_own |= place.named.len() > before;
        }
        // The two kinds stand in any order, and mean the same.
        let mut attributes = if self.rng.bool() { [skips, withs] } else { [withs, skips] }.concat();
        let other = match self.rng.u8(..6) {
            0 => "#[inline]",
            1 => "#[doc = \"Text.\"]",
            _ => "",
        };
        if may_nest && has_own && !self.is_handed_in && self.rng.u8(..4) == 0 {
            attributes.insert(0, "#[apply(decorate!)]".to_owned());
        }
        let item = self.item(&place);
        if item.contains("fn") && !item.starts_with("impl") {
            attributes.insert(self.rng.usize(..=attributes.len()), other.to_owned());
        }
        format!("{} {item}", attributes.join(" "))
    }

    /// Writes an attribute, perhaps in a `cfg_attr`. If it holds, `place` becomes `after`.
    fn conditional(&mut self, attribute: &str, place: &mut Place, after: Place) -> String {
        let written = match self.rng.u8(..6) {
            0 => return format!("#[cfg_attr(any(), {attribute})]"),
            1 => format!("#[cfg_attr(all(), {attribute})]"),
            _ => format!("#[{attribute}]"),
        };
        *place = after;
        written
    }

    /// Layers, which go inside those of `place`.
    fn stack(&mut self, on_async_block: bool, place: &mut Place) -> String {
        let layers: Vec<Layer> = (0..self.rng.usize(1..3))
            .map(|_| Layer::random(self.rng, on_async_block, self.is_handed_in))
            .collect();
        place.layers.extend(layers.clone());
        place.named.extend(layers.clone());
        layers.into_iter().map(|layer| layer.written).collect::<Vec<_>>().join(", ")
    }

    fn item(&mut self, place: &Place) -> String {
        if place.in_impl || self.rng.u8(..4) > 0 {
            return self.function(place);
        }
        let place = Place { in_impl: true, ..place.clone() };
        let members: String =
            (0..self.rng.usize(1..3)).map(|_| self.member(&place, true)).collect();
        format!("impl Api {{\n{members} }}\n")
    }

    fn function(&mut self, place: &Place) -> String {
        self.functions += 1;
        let name = format!("f{}", self.functions);
        let (mut body, mut notes) =
            (format!("note({name:?}); 7_u8"), layer::notes(&place.layers, &name));
        if self.rng.u8(..6) == 0 {
            let mut inside = Place::default();
            let layers = self.stack(true, &mut inside);
            body = format!("finish(decorate!({layers} => async move {{ {body} }}))");
            let middle = notes.len() / 2;
            notes.splice(middle..=middle, layer::notes(&inside.layers, &name));
        }
        let (kind, run) = *pick(self.rng, &[("", ""), ("", ""), ("async", "finish")]);
        let owner = if place.in_impl { "Api::" } else { "" };
        self.program.calls += &format!("assert_eq!({run}({owner}{name}(1, 2, 3)), 7); ");
        self.program.notes.extend(notes);
        // A function that no `decorate!` takes can have no `#[skip]` on a parameter.
        let skip = if place.named.is_empty() { "" } else { "#[skip]" };
        format!("{kind} fn {name}(a: u8, b: u8, {skip} c: u8) -> u8 {{ {body} }}\n")
    }
}
