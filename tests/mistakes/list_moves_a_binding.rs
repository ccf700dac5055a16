use decorum::{Decorum, decorate};

decorate!(Decorum { name } => fn first((name, _): (String, u8)) -> String { name });

fn main() {}
