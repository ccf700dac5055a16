//! Random stacks of layers, and the ways to put one on a function.

use crate::grammar::{GUARDS, LAYERS};
use crate::pick;
use fastrand::Rng;

/// What a function's lists can name.
#[derive(Default)]
pub struct Names {
    /// `self`, the arguments that have a plain name, and other names that are `Clone`.
    pub bare: Vec<String>,
    /// All that an expression can read.
    pub readable: Vec<String>,
    /// The bare names of a `&mut Noisy`.
    pub lendable: Vec<String>,
    /// What `in` can find an `own` in.
    pub sources: Vec<String>,
    /// Whether a parameter is a pattern, beside which `..` is refused.
    pub has_pattern: bool,
    /// Whether it is an async block, where `..` stands for nothing.
    pub is_block: bool,
    /// The function's return type, if `-> Type` can spell it.
    pub inside: Option<&'static str>,
}

/// A third of the stacks have no lists, and a third have one on every layer.
pub fn stack(rng: &mut Rng, names: &Names) -> Vec<String> {
    let listed_in_two = rng.u8(..3);
    let mut layer = || {
        let (decorator, is_listed) = (*pick(rng, LAYERS), rng.u8(..2) < listed_in_two);
        let list = if is_listed { list(rng, names) } else { String::new() };
        let guard = if listed_in_two > 0 { *pick(rng, GUARDS) } else { "" };
        let place = match rng.u8(..12) {
            0 => " in (Arc::new(renamed::build!(own)))".to_owned(),
            1..5 if !names.sources.is_empty() => format!(" in {}", pick(rng, &names.sources)),
            _ => String::new(),
        };
        if !names.is_block && !is_listed && rng.u8(..6) == 0 {
            format!("span{guard}")
        } else if !names.lendable.is_empty() && rng.bool() {
            format!("lend {{ &mut {} }}{guard}", pick(rng, &names.lendable))
        } else {
            format!("{}{list}{place}{guard}", if place.is_empty() { decorator } else { "own" })
        }
    };
    let layers = [layer(), layer(), layer()];
    let mut layers = layers[..rng.usize(1..4)].to_vec();
    // One layer changes the result's type, and one further out changes it back.
    if let Some(inside) = names.inside.filter(|_| rng.u8(..4) == 0) {
        let inner = rng.usize(..=layers.len());
        layers.insert(inner, format!("wrap {} -> {inside}", pick(rng, &["", "{}"])));
        let outer = rng.usize(..=inner);
        layers.insert(outer, format!("unwrap -> Wrapper<{inside}>"));
    }
    layers
}

fn list(rng: &mut Rng, names: &Names) -> String {
    let sign = *pick(rng, &[":", "=", "= ?"]);
    let size = |name: &String| format!("size_{name} {sign} size_of_val(&{name})");
    let computed = names.readable.iter().map(size);
    let mut entries: Vec<String> = names.bare.iter().cloned().chain(computed).collect();
    entries.retain(|_| rng.u8(..3) == 0);
    rng.shuffle(&mut entries);
    if !names.has_pattern && !names.is_block && rng.u8(..4) == 0 {
        entries.push("..".to_owned());
    }
    format!(" {{ {} }}", entries.join(", "))
}

/// An `impl` with the function, which starts a line so that the twins' columns are equal.
pub fn decorated_impl(rng: &mut Rng, layers: &[String], function: &str) -> String {
    let (outer, own) = layers.split_at(rng.usize(..=layers.len()));
    let (all, outer, own) = (layers.join(", "), outer.join(", "), own.join(", "));
    let with = |layers: &str| match layers {
        "" => String::new(),
        _ => format!("#[with({layers})]"),
    };
    match rng.u8(..4) {
        0 => format!("impl Subject {{ decorate! {{ {}\n{function} }} }}", with(&all)),
        1 => {
            // The search for an item's start goes by its place in the block.
            let constant = |n| format!("const C{n}: Door<{{ true }}> = Door {{ 0: {n} }}; ");
            let before: String = (0..rng.usize(..60)).map(constant).collect();
            let after = "#[skip] const fn other() {}";
            let (outer, own) = match rng.bool() {
                false => (with(&outer), with(&own)),
                true => {
                    (with(&format!("twice, {outer}")), format!("#[skip(twice)] {}", with(&own)))
                }
            };
            format!("decorate! {{ {outer} impl Subject {{ {before} {own}\n{function} {after} }} }}")
        }
        _ => format!("impl Subject {{ decorate! {{ {all} =>\n{function} }} }}"),
    }
}
