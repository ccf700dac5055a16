use decorum::decorate;

decorate!(fn greet() {});

fn main() {}
