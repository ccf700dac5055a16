use decorum::{builtin::retry_if, decorate};

struct Api;

decorate!(retry_if::<u8>(|_| true) => impl Api {
    #[skip(retry_if::<u16>)]
    fn get() -> Result<(), u8> { Ok(()) }
});

fn main() {}
