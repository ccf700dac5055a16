use decorum::{decorate, decorator};

decorator! {
    struct swap;
    call(&self, f, (a, b): (i32, i32)) { f((b, a)) }
}

decorate!(swap => fn length(text: &str) -> usize { text.len() });

fn main() {}
