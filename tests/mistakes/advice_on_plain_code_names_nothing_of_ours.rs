decorum::decorate!(decorum::Decorum => fn decorated() {});

fn wrapped(n: u8) -> Option<u8> {
    n
}

fn main() {}
