use decorum::decorate;

decorate!(decorum::Decorum =>
    fn double(n: u8) -> u8 {
        let twice: u8 = "two";
        n * twice
    }
);

fn main() {}
