use decorum::{decorate, decorator};

decorator! {
    struct shout;
    async call(&self, f, args) -> String { f(args).await.to_uppercase() }
}

decorate!(shout => async fn one() -> u8 { 1 });

fn main() {}
