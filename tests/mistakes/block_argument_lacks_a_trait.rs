use decorum::{builtin::span, decorate};

struct Users;

decorate!(span => impl Users {
    fn by_id(_id: u8) {}
    fn merge_with(_other: &Users) {}
});

fn main() {}
