//! What another attribute macro sees of a decorated function.
#![cfg(feature = "tracing")]

use crate::common::{block_on, logs::json_of, note, notes, pass, twice};
use decorum::decorate;
use macro_rules_attribute::apply;
use tracing::{info, instrument};

#[derive(Clone, Debug)]
struct State<T>(T);

#[derive(Clone, Debug)]
struct Login {
    user: &'static str,
    password: &'static str,
}

const LOGIN: Login = Login { user: "ada", password: "secret" };

/// Writes the function twice under `#[instrument]`: as it is, and decorated.
macro_rules! twins {
    ($($function:tt)*) => {
        mod plain {
            use super::*;
            $($function)*
        }
        mod decorated {
            use super::*;
            decorate!(pass, pass => $($function)*);
        }
    };
}

twins! {
    #[instrument(skip(db), fields(size = db.len()))]
    pub async fn handle(
        State(db): State<Vec<u8>>, State((id, mut page)): State<(u8, u8)>, mut text: &str, n: u8,
    ) {
        (page, text) = (page + n, text.trim());
        info!(id, page, text, first = db[0]);
    }

    #[instrument(skip(password))]
    pub fn whole(Login { user: name, password }: Login, count: u8) {
        info!(size = name.len() + password.len(), count);
    }
}

#[test]
fn instrument_logs_the_same_of_names_and_whole_patterns() {
    let expected = json_of(|| block_on(plain::handle(State(vec![1]), State((2, 3)), " a", 4)));
    let found = json_of(|| block_on(decorated::handle(State(vec![1]), State((2, 3)), " a", 4)));
    assert!(expected.concat().contains(r#""n":4"#), "{expected:?}");
    assert_eq!(found, expected);
    assert_eq!(json_of(|| decorated::whole(LOGIN, 1)), json_of(|| plain::whole(LOGIN, 1)));
}

#[test]
fn instrument_logs_nothing_of_a_pattern_that_leaves_something_out() {
    decorate!(pass =>
        #[cfg_attr(all(), instrument)]
        fn enter(Login { user, .. }: Login, _: Login, &(n, _): &(u8, &str), ref all: u8) {
            info!("{user} {n} {all}");
        }
    );
    let log = json_of(|| enter(LOGIN, LOGIN, &(1, "secret"), 2)).concat();
    assert!(log.contains("ada 1 2") && !log.contains("secret"), "{log}");
}

#[test]
fn a_parameters_attribute_reaches_the_other_macro_and_nothing_else() {
    macro_rules! with_default {
        ($(#[$other:meta])* fn $name:ident(#[default = $value:expr] $parameter:ident: $type:ty $(,)?) $body:block) => {
            fn $name() {
                let $parameter: $type = $value;
                $body
            }
        };
    }
    decorate!(twice => #[apply(with_default!)] fn greet(#[default = "ada"] name: &str) { note(name) });
    greet();
    assert_eq!(notes(), ["ada", "ada"]);
}
