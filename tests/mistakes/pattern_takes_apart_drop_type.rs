use decorum::{Decorum, decorate};

struct Ticket(u8);

impl Drop for Ticket {
    fn drop(&mut self) {}
}

decorate!(Decorum => #[tracing::instrument] fn punch(Ticket(n): Ticket) -> u8 { n });

fn main() {}
