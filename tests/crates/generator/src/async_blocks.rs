//! Async blocks that use the locals of the function around them.

use crate::layers::{self, Names};
use crate::{Twins, pick};
use fastrand::Rng;

/// What a block may do with the local `$`. Each names it, so that the plain twin captures it too.
const USES: &[&str] = &["see(&$);", "drop($);", "if when(Branch) { drop($); }", "let moved = $;"];

pub fn random(rng: &mut Rng) -> Twins {
    let locals: Vec<String> = (0..rng.usize(1..4)).map(|position| format!("p{position}")).collect();
    let declared: String =
        locals.iter().map(|name| format!(r#"let {name} = Noisy("{name}"); "#)).collect();
    let mut statements: Vec<String> =
        locals.iter().map(|name| pick(rng, USES).replace('$', name)).collect();
    statements.extend(
        ["pause().await;", "maybe_panic(line!());", "if when(Return) { return 0; }", "see(&text);"]
            .map(Into::into),
    );
    rng.shuffle(&mut statements);

    // A block takes its locals in the order in which it first names them, so a list names no other.
    let names = Names {
        bare: vec!["id".to_owned(), "text".to_owned()],
        is_block: true,
        readable: vec!["id".to_owned()],
        sources: vec!["source".to_owned()],
        inside: Some("usize"),
        ..Names::default()
    };
    let layers = layers::stack(rng, &names).join(", ");
    let (capture, statements) = (pick(rng, &["", "move"]), statements.join(" "));
    let block = format!("async {capture}\n{{ {statements} Noisy(\"temporary\").size() }}");
    let function = |block: &str| {
        format!(
            "fn subject(id: u8, text: String, source: &'static own) {{ {declared} see(&run(send({block}))); }}"
        )
    };
    Twins {
        plain: function(&block),
        decorated: function(&format!("decorate!({layers} => {block})")),
        call: "subject(1, 1.to_string(), &OWN);".to_owned(),
    }
}
