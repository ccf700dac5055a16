use decorum::{Decorum, build, decorate};

decorate!(Decorum as a::b::HANDLE => fn long_handle() {});
decorate!(Decorum as Other::HANDLE => fn foreign_handle() {});
decorate!(Decorum { &mut missing } => fn lent_name_is_unknown() {});
decorate!(Decorum { (1 + 1) } => fn entry_without_a_name() {});
decorate!(Decorum { 1 + 1 } => fn expression_without_a_name() {});
decorate!((1)(2) => fn no_decorator() {});
decorate!({ n } => fn only_a_list(n: u8) {});
decorate!(Decorum { range.start } => fn field_without_a_name(range: std::ops::Range<u8>) {});
decorate!((&self.timer) {} => fn instance_in_self(unseen: String) {});
decorate!(1 => fn literal() {});
decorate!(#[cfg(all())]);

fn main() {
    let _ = build!(Decorum, Decorum);
}
