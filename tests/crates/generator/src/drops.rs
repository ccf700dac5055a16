//! Functions whose parameters must drop in their order, and be cloned by nobody, under layers that
//! could upset that: one that may rerun, one that does not run the function, one whose guard is
//! false, and one that asks more of `f`.

use crate::{Twins, pick};
use fastrand::Rng;

const SUBJECT: &str = r#"Subject { left: Noisy("l"), right: Noisy("r"), layer: &OWN }"#;

/// A receiver, and what makes one of `$`.
const RECEIVERS: &[(&str, &str)] = &[
    ("", ""),
    ("self,", "$,"),
    ("mut self,", "$,"),
    ("self: Arc<Self>,", "Arc::new($),"),
    ("&mut self,", "&mut $,"),
];

#[derive(Clone, Copy, PartialEq)]
enum Hook {
    MayRerun,
    Refuses,
    IsOff,
    NeedsStatic,
}

pub fn random(rng: &mut Rng) -> Twins {
    let hook = *pick(rng, &[Hook::MayRerun, Hook::Refuses, Hook::IsOff, Hook::NeedsStatic]);
    let is_async = hook != Hook::NeedsStatic && rng.bool();
    let receivers = if hook == Hook::NeedsStatic { &RECEIVERS[..4] } else { RECEIVERS };
    let (receiver, made) = *pick(rng, receivers);

    let mut parameters = vec![("id: u8".to_owned(), "1".to_owned())];
    let mut body = String::new();
    for position in 0..rng.usize(1..5) {
        let changes = rng.bool();
        // A layer that is off passes all on, so another layer may see what could be cloned.
        let (kind, skip) = match hook {
            Hook::IsOff if rng.bool() => ("Twin", ""),
            _ => ("Noisy", "#[skip]"),
        };
        let declared = format!("{skip} {} p{position}: {kind}", if changes { "mut" } else { "" });
        let value = format!(r#"Noisy("{position}").into()"#);
        // Under a layer that reruns, what the layers see drops first, so here it comes last.
        parameters.insert(
            if skip.is_empty() { parameters.len() } else { rng.usize(..2) },
            (declared, value),
        );
        body += &match rng.u8(..3) {
            0 if changes => format!(r#"p{position} = Noisy("new {position}").into();"#),
            1 => format!("see(&p{position});"),
            _ => String::new(),
        };
    }
    body += if is_async { "pause().await; maybe_panic(line!());" } else { "maybe_panic(line!());" };

    let layer = match hook {
        Hook::MayRerun => *pick(rng, &["again", "again { id }", "(&AGAIN) {}"]),
        Hook::Refuses => *pick(rng, &["refuse", "refuse { id }"]),
        Hook::IsOff => *pick(rng, &["twice { id } if id > 1", "twice if id > 1"]),
        Hook::NeedsStatic => *pick(rng, &["needs_static", "needs_static { id }"]),
    };
    let layers =
        pick(rng, &["$", "pass, $", "$, pass", "count { id }, $, pass"]).replace('$', layer);

    let (declared, values): (Vec<_>, Vec<_>) = parameters.into_iter().unzip();
    let kind = if is_async { "async" } else { "" };
    let signature = format!("{kind} fn subject({receiver} {})", declared.join(", "));
    let plain_body = if hook == Hook::Refuses { "" } else { &body };
    let call = format!("Subject::subject({} {})", made.replace('$', SUBJECT), values.join(", "));
    Twins {
        plain: format!(
            "impl Subject {{ {}\n{{ {plain_body} }} }}",
            signature.replace("#[skip]", "")
        ),
        decorated: format!("impl Subject {{ decorate!({layers} => {signature}\n{{ {body} }}); }}"),
        call: if is_async { format!("see(&run(send({call})));") } else { format!("{call};") },
    }
}
