use decorum::{Decorum, decorate};

struct Lamp;

decorate!(Decorum => impl Lamp {
    #[track_caller]
    fn check(&self) {}
});

fn main() {}
