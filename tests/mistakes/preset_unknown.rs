use decorum::{builtin::retry, decorator};

decorator! { struct patient: retry(tries = 5); }

fn main() {}
