use decorum::{builtin::memoize, decorate};

async fn show(name: String) -> usize {
    decorate!(memoize { name } => async { name.len() }).await + name.len()
}

fn main() {}
