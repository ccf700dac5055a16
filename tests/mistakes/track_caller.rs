use decorum::decorate;

decorate!(decorum::Decorum => #[inline] #[track_caller] fn check() {});

fn main() {}
