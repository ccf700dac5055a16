use decorum::decorator;

decorator! { struct a; init(self) {} }
decorator! { struct b; wraps(&self) {} }
decorator! { struct c; uses_fields() {} }
decorator! { struct d; #[inline] async init(&mut self) {} }
decorator! { struct e; call(&self, f, args) }
decorator! { struct f; call<A {} }
decorator! { struct g; call {} }
decorator! { struct h; call(&self,) {} }
decorator! { struct i; call(&self, f, args:) {} }
decorator! { struct j; call(&self, f, args, cx, more) {} }
decorator! { struct k; call(&self, f: impl Into<u8>, args) {} }

fn main() {}
