use decorum::{builtin::timed, decorate};

decorate!(timed { &user } => async fn show(user: String) -> usize { user.len() });

fn main() {}
