use decorum::{decorate, decorator};

decorator! { struct route { path: &'static str } }

fn main() {
    decorate!(route => || 1)();
}
