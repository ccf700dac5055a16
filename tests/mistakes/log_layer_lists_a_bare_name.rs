#![deny(deprecated)]
use decorum::{builtin::log_err, decorate, decorator};

decorator! { struct warn_err: log_err(level = tracing::Level::WARN); }

decorate!(warn_err { %path, id } => fn open(path: &str, id: u8) -> Result<u8, String> { Ok(id) });

fn main() {}
