//! Cleans up and checks a function's input before the function sees it.

use decorum::{decorate, decorator};

decorator! {
    /// Trims the argument and puts it in lower case.
    struct normalised;
    call(&self, f, (text,): (&str,)) { f((&text.trim().to_lowercase(),)) }
}

decorator! {
    /// Refuses an argument that breaks a rule.
    struct ensure { rule: fn(&str) -> bool, otherwise: &'static str }
    call<T>(&self, f, (text,): (&str,), cx) -> Result<T, String> {
        if (self.rule)(text) {
            return f((text,));
        }
        let parameter = cx.argument_names().next().unwrap_or_default();
        Err(format!("{parameter} {}", self.otherwise))
    }
}

decorate!(
    #[with(
        normalised { email },
        ensure(|email| email.contains('@'), "has no @") { email },
        ensure(|name| !name.is_empty(), "is empty") { name },
    )]
    fn register(name: &str, email: &str) -> Result<String, String> {
        Ok(format!("welcome, {name} <{email}>"))
    }
);

fn main() {
    for (name, email) in [("Ada", "  Ada@Example.org "), ("", "ada@example.org"), ("Ada", "ada")] {
        println!("{name:?}, {email:?}: {:?}", register(name, email));
    }
}
