use decorum::{Decorum, decorate};

struct Lamp;

decorate!(Decorum => impl Lamp {
    fn light(&self) {}

    async fn watts(&self) -> u8 {
        "nine"
    }
});

fn main() {}
