use decorum::{build, decorate, decorator};
use std::sync::LazyLock;

decorator! { struct base; wraps(&mut self, _function) {} }
decorator! { struct child: base; }

static SHARED: LazyLock<child> = LazyLock::new(|| build!(child));

decorate!(&SHARED => fn greet() {});

fn main() {}
