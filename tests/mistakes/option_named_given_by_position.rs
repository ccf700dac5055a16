use decorum::{decorate, decorator};

decorator! { struct tag { #[named] name: u8 = 0 } }

decorate!(tag(1) => fn one() {});

fn main() {}
