use decorum::{decorate, decorator};

decorator! { struct route { path: &'static str } }
decorator! { struct page: route { title: &'static str } }

decorate!(page(title = "Home") => fn greet() {});

fn main() {}
