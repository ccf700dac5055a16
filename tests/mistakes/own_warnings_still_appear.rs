#![deny(warnings)]

use decorum::decorate;

decorate!(decorum::Decorum =>
    fn sum(first: u8, unused: u8, mut never_changed: u8, (left, right): (u8, u8)) -> u8 {
        let spare = 1;
        first + never_changed + left
    }
);

decorate!(decorum::Decorum => async fn idle(unused: u8) {});
decorate!(decorum::Decorum => #[must_use] fn answer() -> u8 { 42 });
decorate!(decorum::Decorum => #[deprecated] fn old() {});

fn main() {
    answer();
    old();
}
