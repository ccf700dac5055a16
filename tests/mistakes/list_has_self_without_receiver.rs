use decorum::{Decorum, decorate};

decorate!(Decorum { self } => fn free() {});

fn main() {}
