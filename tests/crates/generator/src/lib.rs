//! Writes random functions, each with a decorated twin, for `editions/twins.rs` to compare, and
//! random programs with the layers that must run, for `editions/model.rs`.

mod async_blocks;
mod drops;
mod grammar;
mod layers;
mod model;
mod reruns;

pub use model::programs;

use fastrand::Rng;
use grammar::{ATTRIBUTES, OUTPUTS, PARAMETERS, RECEIVERS};
use layers::Names;

/// The source of `count` pairs, and of the table `TWINS` that lists them.
pub fn twins(seed: u64, count: usize) -> String {
    let mut rng = Rng::with_seed(seed);
    let (mut modules, mut table) = (String::new(), String::new());
    for index in 0..count {
        let make = match index % 8 {
            0 => async_blocks::random,
            1 => reruns::random,
            2 | 3 => drops::random,
            _ => random,
        };
        let Twins { plain, decorated, call } = make(&mut rng);
        for (kind, source) in [("plain", &plain), ("decorated", &decorated)] {
            modules += &format!(
                "mod {kind}_{index} {{ use super::*;\n\
                 #[derive(Debug)]\n\
                 struct Subject {{ left: Noisy, right: Noisy, layer: &'static own }}\n\
                 impl Subject {{ fn layer(&self) -> &'static own {{ self.layer }} }}\n\
                 {source}\n\
                 pub fn check() {{ {call} }} }}\n"
            );
        }
        table += &format!("({decorated:?}, plain_{index}::check, decorated_{index}::check),\n");
    }
    format!("{modules}pub const TWINS: &[(&str, fn(), fn())] = &[\n{table}];\n")
}

/// Two `impl`s, and the statement that calls either.
struct Twins {
    plain: String,
    decorated: String,
    call: String,
}

/// A function under layers that change nothing.
fn random(rng: &mut Rng) -> Twins {
    let is_async = rng.bool();
    let output = pick(rng, OUTPUTS);
    let receiver = rng.bool().then(|| pick(rng, RECEIVERS));
    let others: Vec<_> = (0..rng.usize(..6)).map(|_| pick(rng, PARAMETERS)).collect();
    let mut names = Names { inside: output.inside(), ..Names::default() };

    let (mut generics, mut declared, mut values) = (Vec::new(), Vec::new(), Vec::new());
    let mut statements = vec![
        r#"let local = Noisy("local");"#.to_owned(),
        "maybe_panic(line!());".to_owned(),
        output.exits.to_owned(),
    ];
    for (position, parameter) in receiver.into_iter().chain(others).enumerate() {
        let named = |text: &str| text.replace('$', &position.to_string());
        let skip = if rng.u8(..4) == 0 { "#[skip] " } else { "" };
        declared.push(format!("{skip}{}", named(parameter.declared)));
        let name = named(if parameter.declared.contains("self") { "self" } else { "p$" });
        let binding = parameter.declared.trim_start_matches("mut ").trim_start_matches("r#");
        // A name that is no argument is cloned.
        let is_cloned = parameter.declared.contains("String");
        if name == "self" || is_cloned || (skip.is_empty() && binding.starts_with("p$:")) {
            names.bare.push(name.clone());
            if parameter.value.starts_with("&mut Noisy") {
                names.lendable.push(name.clone());
            }
        }
        if name == "self" || parameter.declared.ends_with("p$: Subject") {
            names.sources.push(format!("{name}.layer"));
        } else if parameter.declared.contains("l$") {
            names.sources.push(named("l$"));
        }
        if parameter.declared == "&self" {
            names.sources.push("self.layer()".to_owned());
        }
        let is_pattern = parameter.declared.split(": ").next().is_some_and(|head| {
            !head.starts_with('#') && (head.contains(['(', '[', '{']) || head.starts_with("ref "))
        });
        names.has_pattern |= is_pattern && skip.is_empty();
        if named(parameter.declared).contains(&name) && !binding.starts_with('_') {
            names.readable.push(name);
        }
        values.push(named(parameter.value));
        generics.extend(parameter.generic.map(named));
        statements.push(named(pick::<&str>(rng, parameter.uses)));
    }

    let call = format!("Subject::subject({})", values.join(", "));
    if is_async {
        statements.extend(vec!["pause().await;".to_owned(); rng.usize(..3)]);
    } else if output.can_recurse && generics.is_empty() {
        statements.push(format!("if recurse_once() {{ see(&{call}); }}"));
    }
    rng.shuffle(&mut statements);

    let function = format!(
        "{} {} fn subject{}({}) {} {{ {} {} {} }}",
        pick(rng, ATTRIBUTES),
        if is_async { "async" } else { "" },
        if generics.is_empty() { String::new() } else { format!("<{}>", generics.join(", ")) },
        declared.join(", "),
        output.declared,
        pick(rng, &["", "", "#![allow(unused)]"]),
        statements.join(" "),
        output.tail,
    );
    let call =
        if is_async { format!("see(&run(send({call})));") } else { format!("see(&{call});") };
    let layers = layers::stack(rng, &names);
    // Blanks in place of `#[skip]` keep the twins' columns equal.
    let plain = format!("impl Subject {{\n{} }}", function.replace("#[skip]", "       "));
    Twins { plain, decorated: layers::decorated_impl(rng, &layers, &function), call }
}

fn pick<'a, T>(rng: &mut Rng, choices: &'a [T]) -> &'a T {
    &choices[rng.usize(..choices.len())]
}
