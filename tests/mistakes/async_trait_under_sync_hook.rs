use decorum::{decorate, decorator};
use macro_rules_attribute::apply;

decorator! {
    struct pass;
    call(&self, f, args) { f(args) }
}

#[async_trait::async_trait]
trait Lamp {
    #[apply(decorate!)]
    #[with(pass)]
    async fn light(&self) {}
}

fn main() {}
