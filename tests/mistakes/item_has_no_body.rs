use decorum::decorate;

trait Greet {
    decorate!(decorum::Decorum => fn greet(&self););
}

fn main() {}
