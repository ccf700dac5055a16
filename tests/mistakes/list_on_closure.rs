use decorum::{Decorum, decorate};

fn run() {
    decorate!(Decorum { n } => |n: u8| n);
}

fn main() {}
