use decorum::decorate;

decorate!(decorum::Decorum =>
    fn name(n: u8) -> Option<String> {
        Some(n)
    }
);

fn main() {}
