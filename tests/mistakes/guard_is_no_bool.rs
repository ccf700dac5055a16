use decorum::{Decorum, decorate};

decorate!(Decorum if n => fn same(n: u8) -> u8 { n });

fn main() {}
