//! A child's new defaults for its parent's options, and options that are given by name only.

use decorum::{Decorum, build, decorate, decorator};

decorator! {
    struct padded<T: Clone> {
        fill: T,
        #[named]
        #[into]
        label: String = "none".into(),
        width: usize = 1,
    }
}

impl padded<char> {
    fn values(&self) -> (char, usize, String) {
        (self.fill, self.width, self.label.clone())
    }
}

decorator! { struct dotted: padded::<char>('.', width = 4); }
decorator! { struct wide: dotted(width = 8, label = "wide") { lines: u8 = 1 } }
decorator! { struct dashed: dotted('-'); }

#[test]
fn a_preset_is_a_default_that_a_use_can_set() {
    assert_eq!(build!(dotted).values(), ('.', 4, "none".into()));
    assert_eq!(build!(dotted('*', 2)).values(), ('*', 2, "none".into()));
    assert_eq!(build!(dashed(label = "own")).values(), ('-', 4, "own".into()));
    assert_eq!(build!(wide).values(), ('.', 8, "wide".into()));
    assert_eq!(build!(wide(2, '+', 3)).values(), ('+', 3, "wide".into()));
}

#[test]
fn a_preset_that_is_overridden_is_not_evaluated() {
    fn unavailable<T>() -> T {
        panic!("evaluated")
    }
    decorator! { struct lazy: padded<u8>(unavailable(), width = unavailable()); }
    assert_eq!(build!(lazy(fill = 1, width = 2)).width, 2);
}

#[test]
fn a_preset_counts_for_a_bare_layer_and_for_assigned() {
    decorator! { struct anonymous: Decorum(assigned = None); }
    decorate!(dotted as DOTTED, anonymous as ANONYMOUS => fn one() -> u8 { 1 });
    assert_eq!((one(), DOTTED.fill, ANONYMOUS.name()), (1, '.', "anonymous"));
}
