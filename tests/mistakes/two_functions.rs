use decorum::decorate;

decorate!(decorum::Decorum => fn first() {} fn second() {});

fn main() {}
