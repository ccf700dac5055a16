//! A registry of commands.
//!
//! This uses inventory. A layer is built on first use, so it cannot register a function that nobody has
//! called. Submit its handle, which has the function's name and doc and the layer's options.
#![allow(
    unexpected_cfgs,
    reason = "`inventory::submit!` names a target that only new compilers know"
)]

use decorum::{Handle, decorate, decorator};

decorator! { struct command { hidden: bool = false } }

struct Command(&'static Handle<command>, fn() -> String);

inventory::collect!(Command);

decorate!(command as GREET =>
    /// Says hello.
    fn greet() -> String { "hello".to_owned() }
);
inventory::submit!(Command(&GREET, greet));

fn main() {
    let mut commands = inventory::iter::<Command>();
    let Command(about, run) = commands.find(|it| it.0.name() == "greet").unwrap();
    assert_eq!((about.doc(), about.hidden, &*run()), ("Says hello.", false, "hello"));
}
