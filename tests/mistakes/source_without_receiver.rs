use decorum::decorate;

decorate!(decorum::builtin::memoize in self.cache => fn get() -> u8 { 1 });

fn main() {}
