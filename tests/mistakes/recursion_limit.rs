#![recursion_limit = "16"]
use decorum::{Decorum, decorate};

decorate!(Decorum { a }, Decorum { a } => fn one(a: u8) -> u8 { a });

fn main() {}
