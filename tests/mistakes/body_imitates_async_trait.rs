use decorum::{Decorum, decorate};
use std::pin::Pin;

const PAIR: (u8, u8) = (1, 2);

decorate!(Decorum =>
    fn sum<'async_trait>(n: u8) -> Pin<Box<dyn Future<Output = ()> + 'async_trait>> {
        Box::pin(async move {
            let (a, b) = PAIR;
            let _: () = { assert!(a < b) };
        })
    }
);

fn main() {}
