use decorum::{builtin::span, decorate};

decorate!(span { text, first: text.get(..1) } => fn size(text: String) -> usize { text.len() });

fn main() {}
