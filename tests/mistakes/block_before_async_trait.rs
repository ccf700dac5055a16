use decorum::{Decorum, decorate};

decorate!(Decorum =>
    #[async_trait::async_trait]
    trait Lamp {
        async fn light(&self) {}
    }
);

fn main() {}
