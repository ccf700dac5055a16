use decorum::decorate;

decorate!(decorum::Decorum => #[with(decorum::Decorum)] fn greet() {});

fn main() {}
