use decorum::{Decorum, decorate};

struct Lamp;

decorate!(Decorum => impl Lamp {
    const fn new() -> Self { Self }
});

fn main() {}
