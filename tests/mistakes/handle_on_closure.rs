use decorum::decorate;

fn main() {
    decorate!(decorum::Decorum as HANDLE => || 1)();
}
