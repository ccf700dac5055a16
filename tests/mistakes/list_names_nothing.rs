use decorum::{Decorum, decorate};

decorate!(Decorum { usr } => fn greet(user: u8) -> u8 { user });

fn main() {}
