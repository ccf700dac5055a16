decorum::decorator! {
    struct first_two;
    call(&self, f, args) -> impl Iterator<Item = u8> { f(args).take(2) }
}

fn main() {}
