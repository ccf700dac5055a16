//! Runs each generated program, and compares what its layers note with what the model expects.

use std::cell::RefCell;
use std::future::Future;
use std::sync::LazyLock;

thread_local!(static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) });

fn note(text: &str) {
    NOTES.with_borrow_mut(|notes| notes.push(text.to_owned()));
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    crate::twins::run(future).unwrap()
}

mod checks {
    use super::note;
    use renamed::{decorator, DebugArgs};
    use std::marker::PhantomData;

    pub trait Role {
        const NAME: &'static str;
    }

    pub struct Owner;
    pub struct Member;
    pub struct Audit;

    macro_rules! roles {
        ($($role:ty => $name:literal),*) => {
            $(impl Role for $role { const NAME: &'static str = $name; })*
        };
    }

    roles!(Owner => "owner", Member => "member", Vec<Vec<Owner>> => "owners", Audit => "audit");

    decorator! {
        pub struct check<R: Role> { number: u8, role: PhantomData<fn(R)> = PhantomData }
        async? call<A: DebugArgs>(&self, f, args: A, cx) {
            let tag = format!("{}{}", R::NAME, self.number);
            let shown = |line, (name, value)| format!("{} {}={:?}", line, name, value);
            note(&cx.named(&args).fold(tag.clone(), shown));
            let result = f!(args);
            note(&format!("/{}", tag));
            result
        }
    }

    decorator! { pub struct audit: check<Audit>; }
}

static SHARED: LazyLock<checks::audit> = LazyLock::new(|| renamed::build!(checks::audit(0)));

#[allow(unused, deprecated, clippy::all, reason = "random code, with functions that get no layer")]
mod generated {
    use super::{checks::*, *};
    use macro_rules_attribute::apply;
    use renamed::{build, decorate};
    use std::sync::Arc;

    include!(concat!(env!("OUT_DIR"), "/model.rs"));
}

#[test]
fn each_function_runs_the_layers_that_the_model_gives_it() {
    let mut compared = 0;
    for &(source, check, expected) in generated::PROGRAMS {
        check();
        assert_eq!(NOTES.take(), expected, "{}", source);
        compared += expected.len();
    }
    assert!(compared > 10 * generated::PROGRAMS.len(), "only {} notes", compared);
}
