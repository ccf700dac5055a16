use decorum::{decorate, decorator};

decorator! {
    struct announced;
    wraps(&self, function) { println!("{}", function.name()) }
}

struct Client { layer: announced }

impl Client {
    decorate!(announced in self.layer => fn get(&self) -> u8 { 1 });
}

fn main() {}
