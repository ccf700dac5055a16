//! Writes random functions, each with a decorated twin, for `editions/twins.rs` to compare.

mod grammar;

use fastrand::Rng;
use grammar::{LAYERS, OUTPUTS, PARAMETERS, RECEIVERS};

/// The source of `count` pairs, and of the table `TWINS` that lists them.
pub fn twins(seed: u64, count: usize) -> String {
    let mut rng = Rng::with_seed(seed);
    let (mut modules, mut table) = (String::new(), String::new());
    for index in 0..count {
        let Case { function, call, layers } = Case::random(&mut rng);
        // Blanks in place of `#[skip]` keep the twins' columns equal.
        let plain = function.replace("#[skip]", "       ");
        let decorated = format!("decorate! {{ {layers} =>\n{function} }}");
        for (kind, source) in [("plain", &plain), ("decorated", &decorated)] {
            modules += &format!(
                "mod {kind}_{index} {{ use super::*;\n\
                 #[derive(Debug)] struct Subject {{ left: Noisy, right: Noisy }}\n\
                 impl Subject {{\n{source}\n}}\n\
                 pub fn check() {{ {call} }} }}\n"
            );
        }
        table += &format!("({decorated:?}, plain_{index}::check, decorated_{index}::check),\n");
    }
    format!("{modules}pub const TWINS: &[(&str, fn(), fn())] = &[\n{table}];\n")
}

struct Case {
    function: String,
    call: String,
    layers: String,
}

impl Case {
    fn random(rng: &mut Rng) -> Self {
        let is_async = rng.bool();
        let output = pick(rng, OUTPUTS);
        let receiver = rng.bool().then(|| pick(rng, RECEIVERS));
        let others: Vec<_> = (0..rng.usize(..6)).map(|_| pick(rng, PARAMETERS)).collect();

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
            "{} fn subject<{}>({}) {} {{ {} {} {} }}",
            if is_async { "async" } else { "" },
            generics.join(", "),
            declared.join(", "),
            output.declared,
            pick(rng, &["", "", "#![allow(unused)]"]),
            statements.join(" "),
            output.tail,
        );
        let call =
            if is_async { format!("see(&run(send({call})));") } else { format!("see(&{call});") };
        let layers: Vec<&str> = (0..rng.usize(1..4)).map(|_| *pick(rng, LAYERS)).collect();
        Self { function, call, layers: layers.join(", ") }
    }
}

fn pick<'a, T>(rng: &mut Rng, choices: &'a [T]) -> &'a T {
    &choices[rng.usize(..choices.len())]
}
