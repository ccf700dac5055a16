use decorum::decorate;

decorate!(decorum::Decorum fn greet() {});

fn main() {}
