use decorum::{builtin::retry, decorate, decorator};

decorator! { struct patient: retry(5, attempts = 5); }

decorate!(patient => fn dial() -> Result<(), ()> { Ok(()) });

fn main() {}
