use decorum::{Decorum, decorate};

fn main() {
    let _ = decorate!(Decorum => move);
    let _ = decorate!(Decorum => move 1);
    let _ = decorate!(Decorum => |n);
    let _ = decorate!(Decorum => |n|);
    let _ = decorate!(Decorum => || 1; 2);
    let _ = decorate!(Decorum => async);
}
