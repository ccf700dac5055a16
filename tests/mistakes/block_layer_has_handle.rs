use decorum::{Decorum, decorate};

struct Lamp;

decorate!(Decorum as LAMP => impl Lamp {
    fn light(&self) {}
});

fn main() {}
