use decorum::{Decorum, decorate};

decorate!(Decorum as ONE { n } => fn same(n: u8) -> u8 { n });

fn main() {}
