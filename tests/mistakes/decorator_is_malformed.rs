use decorum::decorator;

decorator! { struct open_generics<T: Copy }
decorator! { struct no_end }
decorator! { struct open_where where u8: Copy }
decorator! { struct untyped_option { times } }
decorator! { impl }

fn main() {}
