use decorum::{builtin::timed, decorate};

struct Parser(u8);

impl Parser {
    decorate!(timed { &mut self } => fn next(&mut self) { self.0 += 1 });
}

fn main() {}
