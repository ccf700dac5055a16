fn main() {
    let _closure = decorum::decorate!(decorum::Decorum -> u8 => || 1);
}
