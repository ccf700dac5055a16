use decorum::{builtin::memoize, decorate};

decorate!(memoize => fn half(n: f64) -> f64 { n / 2.0 });

fn main() {}
