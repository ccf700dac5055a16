//! Declares a decorator with an option, and applies it.

use decorum::{decorate, decorator};

decorator! {
    /// Says it again.
    struct repeat { times: usize = 2 }
    call(&self, f, args) -> String { vec![f(args); self.times].join(" ") }
}

decorate!(repeat => fn parrot(word: &str) -> String { word.to_owned() });
decorate!(repeat(times = 3) => fn cheer() -> String { "hooray".to_owned() });

fn main() {
    println!("{}", parrot("hello")); // hello hello
    println!("{}", cheer()); // hooray hooray hooray
}
