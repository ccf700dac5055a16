use decorum::{Decorum, decorate};

fn main() {
    let _future = decorate!(Decorum as HANDLE => async { 1 });
}
