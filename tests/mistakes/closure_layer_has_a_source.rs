use decorum::{Decorum, decorate};

struct App {
    timer: Decorum,
}

impl App {
    fn run(&self, timer: Decorum) {
        let _ = decorate!(Decorum, Decorum in timer => || 1);
        let _ = decorate!(Decorum in self.timer => || 1);
    }
}

fn main() {}
