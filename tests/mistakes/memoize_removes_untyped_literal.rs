use decorum::{builtin::memoize, decorate};

decorate!(memoize as SQUARE => fn square(n: u64) -> u64 { n * n });

fn main() {
    SQUARE.remove((10,));
}
