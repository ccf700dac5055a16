use decorum::decorator;

decorator! {
    struct child { parent: u8 }
}

fn main() {}
