use decorum::{builtin::timed, decorate, decorator};

decorator! {
    struct status;
    call<A, E>(&self, f: impl FnOnce(A) -> Result<(), E>, args: A) -> i32 { f(args).map_or(-1, |()| 0) }
}

decorate!(status, timed => fn open(port: i32) -> i32 { u16::try_from(port).map(drop) });

fn main() {}
