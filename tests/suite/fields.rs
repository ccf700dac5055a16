//! Fields in a list, for a decorator that is not built in.
#![cfg(feature = "std")]

use crate::common::{block_on, note, notes, pause, send, twice};
use decorum::{DebugArgs, Field, decorate, decorator};

decorator! {
    struct shown { on: bool = true }
    uses_fields(&self, _cx) -> bool { self.on }
    async? call<A: DebugArgs>(&self, f, args: A, cx) {
        cx.named(&args).for_each(|(name, value)| note(format!("{name}={value:?}")));
        f!(args)
    }
}

#[derive(Debug)]
struct Shop {
    name: String,
    floor: Option<u8>,
}

fn shop() -> Shop {
    Shop { name: "a".into(), floor: Some(2) }
}

#[test]
fn each_spelling_has_its_name_and_its_text() {
    decorate!(shown { n, %shop.name, ?shop.floor, a.b.c = shop.floor, r#type = ?shop.name, on = true }
        => fn close(shop: Shop, n: u8) -> (Shop, u8) { (shop, n) }
    );
    close(shop(), 1);
    assert_eq!(
        notes(),
        ["n=1", "shop.name=a", "shop.floor=Some(2)", "a.b.c=2", "type=\"a\"", "on=true"]
    );
}

decorate!(twice {}, shown { %self.name, loud = %end.to_uppercase().as_str() } => impl Shop {
    async fn extend(&mut self, end: String) { pause().await; self.name += &end }
});

#[test]
fn a_field_borrows_anything_and_is_computed_once_at_the_start() {
    let mut shop = shop();
    block_on(send(shop.extend("b".into())));
    assert_eq!(
        (&*shop.name, notes().join(" ")),
        ("abb", "self.name=a loud=B self.name=a loud=B".into())
    );
}

#[test]
fn a_field_that_will_not_be_used_is_not_computed() {
    decorator! { struct quiet: shown(false); }
    decorate!(quiet { first = all[0], size: all.len() }, shown { first = all[0] } if false =>
        fn count(all: &[u8]) -> usize { all.len() }
    );
    assert_eq!((count(&[]), notes().join(" ")), (0, "first= size=0".into()));
}

#[test]
fn any_decorator_can_read_a_fields_value_with_its_type() {
    decorator! {
        struct typed;
        call<A: Into<[Field; 8]>>(&self, _f, args: A) -> String {
            format!("{:?}", args.into().each_ref().map(Field::value))
        }
    }
    decorate!(typed { a = -1_i8, b = shop.floor, c = 0.5, d = true, e = shop.name, %shop.name, f = 1_u128, g = None::<u8> } =>
        fn all(shop: &Shop) -> String { String::new() }
    );
    let expected =
        r#"[I64(-1), U64(2), F64(0.5), Bool(true), Str("a"), Text("a"), U128(1), Empty]"#;
    assert_eq!(all(&shop()), expected);
}
