decorum::decorate!(#[with(decorum::Decorum)] #[skip(retry)] fn charge() {});

fn main() {}
