//! Functions under a layer that runs them twice. The plain twin spells out the rule for reruns.

use crate::{Twins, pick};
use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Copy,
    Owned,
    Unique,
}

/// A type, a value of it, and its kind. Each has a method `grow`.
const TYPES: &[(&str, &str, Kind)] = &[
    ("u8", "0", Kind::Copy),
    ("Byte", "0", Kind::Copy),
    ("core::primitive::u8", "0", Kind::Copy),
    ("[u8; 1]", "[0]", Kind::Copy),
    ("Vec<u8>", "vec![]", Kind::Owned),
    ("Bytes", "vec![]", Kind::Owned),
    ("&mut Vec<u8>", "&mut vec![]", Kind::Unique),
    ("Unique<'_, Bytes>", "&mut vec![]", Kind::Unique),
];

#[derive(Clone, Copy, PartialEq)]
enum SeenBy {
    Rerunning,
    Inner,
    Nobody,
}

pub fn random(rng: &mut Rng) -> Twins {
    let has_lists = rng.bool();
    let (mut plain, mut marked, mut values) = (Vec::new(), Vec::new(), Vec::new());
    let (mut outer, mut inner) = (Vec::new(), Vec::new());
    let (mut afresh, mut body) = (String::new(), String::new());
    for position in 0..rng.usize(1..6) {
        let (spelled, value, kind) = *pick(rng, TYPES);
        let name = format!("{}p{position}", pick(rng, &["", "r#"]));
        let seen_by = match *pick(rng, &[SeenBy::Rerunning, SeenBy::Inner, SeenBy::Nobody]) {
            SeenBy::Rerunning if kind == Kind::Unique => SeenBy::Nobody,
            SeenBy::Inner if !has_lists => SeenBy::Nobody,
            seen_by => seen_by,
        };
        match seen_by {
            SeenBy::Rerunning => outer.push(name.clone()),
            SeenBy::Inner => inner.push(name.clone()),
            SeenBy::Nobody => {}
        }
        if kind == Kind::Copy || (kind == Kind::Owned && seen_by != SeenBy::Nobody) {
            afresh += &format!("let mut {name} = {name}.clone(); ");
        }
        body += &format!("{name}.grow(); see(&{name}); ");
        let skip = if seen_by == SeenBy::Nobody && !has_lists { "#[skip]" } else { "" };
        plain.push(format!("mut {name}: {spelled}"));
        marked.push(format!("{skip} mut {name}: {spelled}"));
        values.push(value);
    }

    let list = |names: &[String]| match has_lists {
        true => format!("{{ {} }}", names.join(", ")),
        false => String::new(),
    };
    let mut layers = vec![format!("{} {}", pick(rng, &["twice", "(&TWICE)"]), list(&outer))];
    if !inner.is_empty() || rng.bool() {
        layers.push(format!("pass {}", list(&inner)));
    }
    if rng.bool() {
        layers.insert(rng.usize(..=layers.len()), format!("pass {}", list(&[])));
    }

    let mut call = format!("Subject::subject({})", values.join(", "));
    let kind = *pick(rng, &["", "async"]);
    if kind == "async" {
        body += "pause().await;";
        call = format!("run(send({call}))");
    }
    let (plain, marked, layers) = (plain.join(", "), marked.join(", "), layers.join(", "));
    Twins {
        plain: format!(
            "impl Subject {{ {kind} fn subject({plain}) {{ for _ in 0..2 {{ {afresh}{body} }} }} }}"
        ),
        decorated: format!(
            "impl Subject {{ decorate!({layers} => {kind} fn subject({marked}) {{ {body} }}); }}"
        ),
        call: format!("see(&{call});"),
    }
}
