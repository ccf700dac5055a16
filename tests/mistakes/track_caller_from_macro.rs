use decorum::decorate;

macro_rules! checker {
    (#[$attribute:meta]) => {
        decorate!(decorum::Decorum => #[$attribute] fn check() {});
    };
}

checker!(#[track_caller]);

fn main() {}
