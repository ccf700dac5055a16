use decorum::{Decorum, decorate};

decorate!(Decorum => fn open_generics<T);
decorate!(Decorum => fn no_body<T>(t: T));
decorate!(Decorum => fn no_type(n) {});
decorate!(Decorum => fn no_list -> u8 { 1 });
decorate!(Decorum => fn semicolon_then_more(); 1);
decorate!(Decorum => 1 + 1);
decorate!(Decorum => async 1);
decorate!(Decorum => extern "C" 1);
decorate!(Decorum => impl Open;);
decorate!(Decorum => #[inline] #[with(Decorum)] impl Marked {});
decorate!(Decorum =>);
decorate!(Decorum => fn nested_impl() -> impl Fn() -> impl Copy { || 1 });

fn main() {}
