use decorum::decorate;

struct Plain;

decorate!(Plain => fn greet() {});

fn main() {}
