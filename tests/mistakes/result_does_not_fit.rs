use decorum::{decorate, decorator};

decorator! {
    struct shout;
    call(&self, f, args) -> String { f(args).to_uppercase() }
}

decorate!(shout => fn one() -> u8 { 1 });

fn main() {}
