use decorum::{decorate, decorator};

decorator! {
    struct first_two;
    call<A, I: Iterator>(&self, f: impl FnOnce(A) -> I, args: A) -> impl Iterator<Item = I::Item> {
        f(args).take(2)
    }
}

decorate!(first_two => fn numbers() -> impl Iterator<Item = u8> { 0..9 });

fn main() {}
