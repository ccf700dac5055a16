use decorum::{Context, decorate, decorator};

struct Counter(u8);

decorator! { struct shown; call(&self, f, args, _cx: Context<&Counter>) { f(args) } }

impl Counter {
    decorate!(shown => fn add(&mut self) { self.0 += 1 });
}

fn main() {}
