use decorum::decorator;

decorator! {
    struct twice;
    call(&self, f, (): ()) {
        f(());
        f(())
    }
}

fn main() {}
