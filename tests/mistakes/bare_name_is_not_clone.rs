use decorum::{builtin::timed, decorate};

struct Path<T>(T);
struct Permit;

decorate!(timed { permit } => fn show(Path(permit): Path<Permit>) -> Permit { permit });

fn main() {}
