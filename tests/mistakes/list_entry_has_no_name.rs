use decorum::{Decorum, decorate};

decorate!(Decorum { text.len() } => fn size(text: &str) -> usize { text.len() });

fn main() {}
