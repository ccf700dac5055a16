use decorum::{build, builtin::retry, decorate};

fn main() {
    let policy = build!(retry);
    let _future = decorate!(&policy => async { Ok::<(), ()>(()) });
}
