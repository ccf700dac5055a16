use decorum::{builtin::span, decorate};

struct Users;

decorate!(span { id } => impl Users {
    fn get(&self, id: u8) -> u8 { id }
    fn count(&self) -> u8 { 1 }
});

fn main() {}
