//! What a handle's `remove` says of a key that it can never find.

use crate::common::panic_message;
use decorum::{builtin::memoize, decorate};

#[test]
fn a_list_of_integers_of_another_width_is_refused() {
    decorate!(memoize as SLICE => fn slice(ids: &[u64]) -> usize { ids.len() });
    decorate!(memoize as ARRAY => fn array(_name: &str, digest: [u8; 3]) -> u8 { digest[0] });
    _ = (slice(&[1, 2]), array("a", [1, 2, 3]));
    for remove in [
        || SLICE.remove((&[1, 2],)),
        || SLICE.remove((&vec![1_u32, 2],)),
        || SLICE.remove_starting_with((&[1, 2][..],)) > 0,
        || ARRAY.remove(("a", &[1, 2, 3])),
    ] {
        assert!(panic_message(remove).contains("but the keys are"));
    }
    assert!(SLICE.remove((&[1_u64, 2],)) && ARRAY.remove(("a", &vec![1_u8, 2, 3])));
}

struct Users;
struct View<'a>(&'a str);
struct Shelf<T>(T);

mod elsewhere {
    use super::*;

    impl Users {
        decorate!(memoize as pub Self::GET => pub fn get(id: u64) -> u64 { id });
    }

    impl<'a> View<'a> {
        decorate!(memoize { id } as pub Self::GET => pub fn get(&self, id: u64) -> usize {
            self.0.len() + id as usize
        });
    }

    impl<T: Clone + Eq + std::hash::Hash + Send + Sync + 'static> Shelf<T> {
        decorate!(memoize as pub Self::GET => pub fn get(_key: T) {});
    }
}

#[test]
fn the_types_are_checked_wherever_the_impl_stands_unless_it_has_type_parameters() {
    _ = (Users::get(1), View("").get(1), Shelf::get(1_u8));
    assert!(panic_message(|| Users::GET.remove(("1",))).contains("but the keys are"));
    assert!(panic_message(|| View::GET.remove(("1",))).contains("but the keys are"));
    assert!(!Shelf::<String>::GET.remove(("1",)));
}
