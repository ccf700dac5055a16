decorum::decorate!(decorum::Decorum => fn decorated() {});

fn unknown(_: PhantomData<u8>, _: &dyn Deref<Target = u8>, _: Output) {
    identity(0);
}

fn main() {}
