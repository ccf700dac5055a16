use decorum::decorate;

decorate!(decorum::Decorum => #[cfg_attr(all(), inline, track_caller)] fn check() {});

fn main() {}
